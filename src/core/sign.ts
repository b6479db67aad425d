import { aboutValue, mustBe } from './errors';
import type { Ordering } from './types';

/** Compares numbers and bigints exactly. `NaN` equals itself and is below every number. */
export function compareNumbers(a: number | bigint, b: number | bigint): Ordering {
  if (a < b) return -1;
  if (a > b) return 1;
  return (Number(a === a) - Number(b === b)) as Ordering;
}

/** Places two values of which at least one is missing. */
export function placeMissing(a: unknown, b: unknown, nulls: Ordering): Ordering {
  if (a != null) return (0 - nulls) as Ordering;
  return b != null ? nulls : 0;
}

/** The sign of what someone else's comparator returned. `NaN` is a tie, as in the built-in sort. */
export function signOf(result: unknown): Ordering {
  if (typeof result !== 'number' && typeof result !== 'bigint') {
    throw aboutValue(
      mustBe("A comparator's result", 'a number (see fromLess for booleans, by for a key)', result),
    );
  }
  if (result < 0) return -1;
  return result > 0 ? 1 : 0;
}
