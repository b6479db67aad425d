// Ways to make a `Comparator` out of other people's functions.
import { checkFunction } from './arguments';
import type { Chain, Modifier } from './types';
import { comparator, orderOf } from './comparator';
import { toPlan } from './declare';
import { aboutValue, mustBe } from './errors';
import { refusingKeyFunction } from './functions';
import { joined, mirrored, placed } from './combine';
import type { Comparator, Ordering } from './types';

/**
 * Joins comparators: the first result that is not zero wins, and later ones are not called.
 * The first comparator places missing rows; a plain function never sees one. With no comparator,
 * everything ties. `chain(fn)` gives any function the fluent methods.
 */
export const chain = ((...fns: unknown[]) => comparator(joined(fns.map(toPlan)))) as Chain;

/** The exact mirror of any comparator, missing values included. Ties keep their input order. */
export const reversed = ((fn: unknown) => comparator(mirrored(toPlan(fn)))) as Modifier;

/** Any comparator, with missing rows and the missing values of all its keys first. */
export const nullsFirst = ((fn: unknown) => comparator(placed(toPlan(fn), -1))) as Modifier;

/** Any comparator, with missing rows and the missing values of all its keys last. */
export const nullsLast = ((fn: unknown) => comparator(placed(toPlan(fn), 1))) as Modifier;

/**
 * A comparator from a strict less-than. Two values tie when neither is less, and missing ones go
 * last. A result that is not a boolean is a `TypeError`.
 */
export function fromLess<T>(less: (a: T, b: T) => boolean): Comparator<T> {
  checkFunction('less', less);
  const checked = refusingKeyFunction(less);
  const isLess = (a: T, b: T): boolean => {
    const result = checked(a, b);
    if (typeof result === 'boolean') return result;
    throw aboutValue(mustBe('The result of a less-than', 'a boolean', result));
  };
  const compare = (a: T, b: T): Ordering => {
    if (isLess(a, b)) return -1;
    return isLess(b, a) ? 1 : 0;
  };
  return orderOf({ kind: 'custom', compare });
}
