// What `time` and `decimal` share: both read text, and may meet text that they cannot read.
//
// In both folders, a function named `read…` returns a value, `null` for text that stands for a
// missing value, or an `Unreadable`. A function named `match…` tries one form, and returns
// `undefined` if the text does not have it.
import { oneOf } from '../core/arguments';
import { asValueError, show } from '../core/errors';

/**
 * What to do with text that cannot be read: throw a `RangeError` (the default), or treat it as
 * missing.
 */
export type Invalid = 'throw' | 'missing';

/** The result for text that cannot be read. */
export class Unreadable {
  constructor(readonly reason: string) {}
}

/**
 * Reads trimmed text. `isLenient` stands for `invalid: 'missing'`, under which unreadable text is a
 * missing value. The reader then need not work out the reason for a failure. It may also give another
 * result: `decimal` leaves Python's `nan` unread, so that it is missing.
 */
export type TextReader<Value> = (text: string, isLenient: boolean) => Value | Unreadable | null;

/** Wraps a reader, and applies the `invalid` option. Blank text is missing. */
export function textReader<Value>(
  what: string,
  invalid: Invalid | undefined,
  read: TextReader<Value>,
): (text: string) => Value | null {
  const isLenient = oneOf('invalid', invalid, ['throw', 'missing']) === 'missing';
  return (text) => {
    const trimmed = text.trim();
    if (!trimmed) return null;
    const result = read(trimmed, isLenient);
    if (!(result instanceof Unreadable)) return result;
    if (isLenient) return null;
    const advice = PLACEHOLDER.test(trimmed) ? placeholderAdvice(text) : '';
    throw asValueError(
      new RangeError(`Cannot read ${show(text)} as ${what}: ${result.reason}${advice}`),
    );
  };
}

/** Text without a digit, or a spreadsheet's error, such as `#DIV/0!`. */
const PLACEHOLDER = /^#|^\P{Nd}*$/u;

/** The `invalid` option is not suggested, because it would also hide real values. */
function placeholderAdvice(text: string): string {
  return `; if it is a placeholder, list it in the key's options: { missing: [${show(text)}] }`;
}
