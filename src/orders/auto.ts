import { orderOf } from '../core/comparator';
import { compareArrays, compareSimpleValues, compareValues, isArray } from '../core/default-order';
import type { Comparator, Ordering } from '../core/types';
import { collationOf } from './collation';
import type { Locale } from './locale';

/**
 * Sorts a column of any kind, such as one that the user picks in a table. Strings sort as under
 * `natural`, also inside arrays. Numbers, dates and all other values use the default order.
 *
 * @throws {RangeError} If the engine does not support the locale. The default is `'en'`.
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
