// Compares strings as an `Intl.Collator` does. The text orders and `auto` share it.
import { signOf } from '../core/sign';
import type { Ordering } from '../core/types';
import { asciiComparer } from './ascii/comparer';
import { mayDifferInsideNumber, withAsciiDigits } from './digits';
import { intlService } from './intl';
import { type Locale, supportedLocale } from './locale';

export interface Collation {
  /** The locale that was chosen. */
  readonly tag: string;
  /** Whether it compares digits as numbers, because of an option or of the locale. */
  readonly isNumeric: boolean;
  readonly compare: (a: string, b: string) => Ordering;
  /** Does in advance what every comparison would do again: it can be slow on crafted text. */
  readonly normalize: (text: string) => string;
}

/** `caller` is the function that the error for an unsupported locale shows. */
export function collationOf(
  locale: Locale,
  options: Intl.CollatorOptions,
  caller: 'text' | 'auto',
): Collation {
  const Collator = intlService('Collator', 'Sorting with text, ignoreCase, natural or auto');
  const tag = supportedLocale(locale, Collator, (list) => `${caller}(${list})`);
  const collator = new Collator(tag, options);
  const collate = collator.compare;
  const resolved = collator.resolvedOptions();
  const compareAscii = asciiComparer(resolved);
  const isNumeric = resolved.numeric;
  // ICU skips the start that two strings share. If their digits are not ASCII, it can stop inside a
  // number, and compare only the rest of it. So in that case, such digits are converted first.
  const compareAny = isNumeric
    ? (a: string, b: string) =>
        mayDifferInsideNumber(a, b)
          ? collate(withAsciiDigits(a), withAsciiDigits(b))
          : collate(a, b)
    : collate;
  return {
    tag,
    isNumeric,
    normalize: (text) => (isNumeric ? withAsciiDigits(text) : text).normalize('NFD'),
    compare: (a, b) => (a === b ? 0 : (compareAscii?.(a, b) ?? signOf(compareAny(a, b)))),
  };
}
