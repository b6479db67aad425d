import { orderOf } from '../../core/comparator';
import { compareArrays, compareSimpleValues, compareValues } from '../../core/default-order';
import { isArray, kindOf } from '../../core/kinds';
import type { Comparator, Ordering } from '../../core/types';
import { collationOf } from '../collation';
import type { Locale } from '../locale';
import { withNumerals } from './compare-text';
import { numeralFormOf } from './numeral-form';

/**
 * Sorts a column whose type is not known in advance, such as one that the user picks in a table.
 * Text that is wholly a number, such as `-3`, `$1,250` or `4.5%`, sorts by value. Other text sorts
 * as under `natural`. Numbers, dates and all other values use the default order. The default locale
 * is `'en'`, and `'system'` is that of the machine or browser.
 *
 * It reads no dates from text: use `time` for those, and `natural` for versions such as `1.10`.
 *
 * @throws {RangeError} If the engine does not support the locale.
 * @throws {TypeError} When comparing, if a value has no default order.
 * @example
 * ['Zoe', 'item 10', 'amy', 'item 9'].sort(auto()); // => ['amy', 'item 9', 'item 10', 'Zoe']
 * ['4.5', '-3', '4.25', '-12'].sort(auto()); // => ['-12', '-3', '4.25', '4.5']
 */
export function auto(locale: Locale = 'en'): Comparator<unknown> {
  const { tag, compare: collate, normalize } = collationOf(locale, { numeric: true }, 'auto');
  const compareText = withNumerals(collate, numeralFormOf(tag));

  const shortcut = (a: unknown, b: unknown): Ordering | undefined =>
    typeof a === 'string' && typeof b === 'string' ? compareText(a, b) : compareSimpleValues(a, b);
  const compare = (a: unknown, b: unknown, depth = 0): Ordering => {
    const result = shortcut(a, b);
    if (result !== undefined) return result;
    if (isArray(a) && isArray(b)) return compareArrays(a, b, depth + 1, compare);
    return kindOf(a) === kindOf(b) ? compareValues(a, b) : compareKinds(a, b);
  };

  return orderOf({
    kind: 'auto',
    settings: [tag],
    compare,
    shortcut,
    normalize,
    usesDefaultOrderExceptText: true,
    approximateText: (value) => (typeof value === 'string' ? value.toLowerCase() : ''),
  });
}

/** The column may hold anything, so a date beside a greater number is not an error here. */
function compareKinds(a: unknown, b: unknown): Ordering {
  // A value that has no order at all still throws.
  return compareValues(a, a) || compareValues(b, b) || (kindOf(a) < kindOf(b) ? -1 : 1);
}
