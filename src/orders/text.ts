import { checkOptions } from '../core/arguments';
import { orderOf } from '../core/comparator';
import { compareValues } from '../core/default-order';
import { asValueError, mustBe } from '../core/errors';
import { isArray } from '../core/kinds';
import type { TextComparator } from '../core/types';
import { collationOf } from './collation';
import { withAsciiDigits } from './digits';
import type { Locale } from './locale';
import { givenOptions } from './settings';

const COLLATOR_OPTIONS = [
  'caseFirst',
  'collation',
  'ignorePunctuation',
  'localeMatcher',
  'numeric',
  'sensitivity',
  'usage',
] as const;

/**
 * Sorts text alphabetically, using an `Intl.Collator`. The default locale is `'en'`, regardless of
 * the machine's settings. `text('system')` uses the locale of the machine or browser, as
 * `localeCompare` does. For a language that the user chose, add a fallback:
 * `text([lang ?? 'system', 'en'])`.
 *
 * It fits a key of type `string` or `string | number`. Under `strict`, a `number` key does not
 * compile. At run time, a number is compared as the string it converts to. If the column may hold
 * numbers or dates, use `auto`.
 *
 * @throws {RangeError} If the engine does not support the locale.
 * @example
 * ['mango', 'Plum', 'apple'].sort(text()); // => ['apple', 'mango', 'Plum']
 */
export function text(locale: Locale = 'en', options: Intl.CollatorOptions = {}): TextComparator {
  checkOptions('The options of text', options, COLLATOR_OPTIONS);
  const { tag, isNumeric, compare, normalize } = collationOf(locale, options, 'text');
  return orderOf<string, string>({
    kind: 'text',
    settings: [tag, ...givenOptions(options, COLLATOR_OPTIONS)],
    // `compare` converts digits where it must, but a sort prepares each value only once.
    prepare: isNumeric ? (value) => withAsciiDigits(toText(value)) : toText,
    approximateText: (value) => value.toLowerCase(),
    normalize,
    compare,
    shortcut: (a, b) =>
      typeof a === 'string' && typeof b === 'string' ? compare(a, b) : undefined,
  });
}

/**
 * Sorts like `text`, but ignores letter case. Accents still count. The default locale is `'en'`,
 * and `'system'` is that of the machine or browser.
 *
 * @throws {RangeError} If the engine does not support the locale.
 * @example
 * ignoreCase()('Résumé', 'RÉSUMÉ'); // => 0
 */
export function ignoreCase(locale?: Locale): TextComparator {
  return text(locale, { sensitivity: 'accent' });
}

/**
 * Sorts like `text`, but compares the digits of any script as numbers. `R7` ties with `R007`. The
 * default locale is `'en'`, and `'system'` is that of the machine or browser.
 *
 * A point separates two numbers, as in a version. For amounts, use `decimal`, and for a column that
 * may hold anything, use `auto`.
 *
 * @throws {RangeError} If the engine does not support the locale.
 * @example
 * ['R10', 'R7'].sort(natural()); // => ['R7', 'R10']
 */
export function natural(locale?: Locale): TextComparator {
  return text(locale, { numeric: true });
}

/**
 * Sorts text by Unicode code point. This is the order of its UTF-8 bytes, which Go and a database's
 * binary collation use.
 *
 * It fits a key of type `string` or `string | number`. Under `strict`, a `number` key does not
 * compile. At run time, a number or bigint is compared as the string it converts to.
 *
 * @throws {TypeError} When comparing, if a value is not a string, number or bigint.
 * @example
 * ['🌲', 'Ａ', 'a'].sort(codePoints()); // => ['a', 'Ａ', '🌲']
 */
export function codePoints(): TextComparator {
  return orderOf<string, string>({
    kind: 'codePoints',
    prepare: (value) => inCodePointOrder(toText(value)),
    compare: compareValues,
    usesDefaultOrder: true,
  });
}

const PAIR_OR_FFFF = /[\ud800-\udbff][\udc00-\udfff]|\uffff/g;

/**
 * `<` compares code units. A code point above U+FFFF is a pair of units that starts at U+D800, so
 * `<` puts it too early, before U+E000. This puts the greatest unit, U+FFFF, in front of each pair.
 * A real U+FFFF is followed by the least unit, so that it stays ahead of them.
 */
function inCodePointOrder(value: string): string {
  return value.replace(PAIR_OR_FFFF, (found) =>
    found === '\uffff' ? '\uffff\0' : `\uffff${found}`,
  );
}

function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  const error = mustBe('A value', 'text', value);
  if (isArray(value)) error.message += '; for arrays of text, wrap the order in lexicographic(…)';
  throw asValueError(error);
}
