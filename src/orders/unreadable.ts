// What `time` and `decimal` share: both read text, and may meet text that they cannot read.
import { oneOf } from '../core/arguments';
import { aboutValue, show } from '../core/errors';

/** What becomes of text that cannot be read: a `RangeError` (the default), or a missing value. */
export type Invalid = 'throw' | 'missing';

/**
 * Wraps a function that gives the value of trimmed text, or a sentence on why it has none.
 * Blank text is a missing value, and so is text for which the function gives `undefined`.
 */
export function textReader<Value>(
  what: string,
  invalid: Invalid | undefined,
  read: (text: string) => Value | string | undefined,
): (text: string) => Value | undefined {
  const forgives = oneOf('invalid', invalid, ['throw', 'missing']) === 'missing';
  return (text) => {
    const trimmed = text.trim();
    if (!trimmed) return undefined;
    const result = read(trimmed);
    if (typeof result !== 'string') return result;
    if (forgives) return undefined;
    throw aboutValue(new RangeError(`Cannot read ${show(text)} as ${what}: ${result}`));
  };
}
