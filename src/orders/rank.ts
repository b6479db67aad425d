import { checkIterable } from '../core/arguments';
import { orderOf } from '../core/comparator';
import { compareValues } from '../core/default-order';
import { mustBe, show } from '../core/errors';
import { compareNumbers } from '../core/sign';
import type { Comparator } from '../core/types';

/** The type of a listed value, and of the unlisted ones that may stand beside it. */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T;

/**
 * The listed order: `rank(['low', 'medium', 'high'])`. Values not listed follow, in the default
 * order. A duplicate in the list is a `RangeError`, and so is a missing value: `nulls` places those.
 */
export function rank<T>(values: Iterable<T>): Comparator<Widened<T>> {
  if (typeof values === 'string') throw mustBe('values', 'a list', values);
  checkIterable('values', values);
  const list = [...values];
  const places = new Map<unknown, number>();
  const objects: unknown[] = [];

  // A date or an array is found by its value too; any other object by its identity alone.
  const placeOf = (value: unknown): number | undefined =>
    places.get(identityOf(value)) ??
    (typeof value === 'object' ? places.get(objects.find((each) => ties(each, value))) : undefined);

  for (const value of list) {
    if (value == null) throw new RangeError('rank cannot list a missing value; use nulls');
    if (placeOf(value) !== undefined) throw new RangeError(`rank lists ${show(value)} twice`);
    places.set(identityOf(value), places.size);
    if (typeof value === 'object') objects.push(value);
  }

  return orderOf<Widened<T>, unknown>({
    kind: 'rank',
    settings: list,
    // In the default order, an array follows every number.
    prepare: (value) => placeOf(value) ?? [value],
    compare: compareValues,
    native: true,
  });
}

/** `1n` is `1`, as in the default order. */
function identityOf(value: unknown): unknown {
  const isExact = typeof value === 'bigint' && !compareNumbers(value, Number(value));
  return isExact ? Number(value) : value;
}

function ties(a: unknown, b: unknown): boolean {
  try {
    return compareValues(a, b) === 0;
  } catch {
    return false;
  }
}
