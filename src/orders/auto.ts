import { orderOf } from '../core/comparator';
import { compareArrays, compareSimpleValues, compareValues, isArray } from '../core/default-order';
import type { Comparator, Ordering } from '../core/types';
import { collationOf } from './collation';
import type { Locale } from './locale';

/**
 * Sorts a column whose type is not known in advance, such as one that the user picks in a table.
 * Strings sort as under `natural`, also inside arrays. Numbers, dates and all other values use the
 * default order. The default locale is `'en'`, and `'system'` is that of the machine or browser.
 *
 * It does not parse strings, so `'-3'` comes before `'-12'`, and `'4.5'` before `'4.25'`. For
 * numbers and dates that are text, as in a CSV file, use `decimal` and `time`.
 *
 * @throws {RangeError} If the engine does not support the locale.
 * @throws {TypeError} When comparing, if a value has no default order.
 * @example
 * ['Zoe', 'item 10', 'amy', 'item 9'].sort(auto()); // => ['amy', 'item 9', 'item 10', 'Zoe']
 * [1.5, -3, -20].sort(auto()); // => [-20, -3, 1.5]
 */
export function auto(locale: Locale = 'en'): Comparator<unknown> {
  const { tag, compare: compareText } = collationOf(locale, { numeric: true }, 'auto');

  const shortcut = (a: unknown, b: unknown): Ordering | undefined =>
    typeof a === 'string' && typeof b === 'string' ? compareText(a, b) : compareSimpleValues(a, b);
  const compare = (a: unknown, b: unknown, depth = 0): Ordering =>
    shortcut(a, b) ??
    (isArray(a) && isArray(b) ? compareArrays(a, b, depth + 1, compare) : compareValues(a, b));

  return orderOf({
    kind: 'auto',
    settings: [tag],
    compare,
    shortcut,
    usesDefaultOrderExceptText: true,
    approximateText: (value) => (typeof value === 'string' ? value.toLowerCase() : ''),
  });
}
