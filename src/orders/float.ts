import { checkNumberArgument, checkOptions } from '../core/arguments';
import { orderOf } from '../core/comparator';
import { asValueError, mustBe } from '../core/errors';
import { compareDoubles } from '../core/sign';
import type { Comparator, Ordering } from '../core/types';

/** The absolute tolerance that `epsilon` uses by default, `1e-15`. */
export const EPSILON = 1e-15;

/** The rounding error of a sum grows with its size. This covers sums of some dozens of numbers. */
const DEFAULT_RELATIVE = 1e-14;

/**
 * The tolerance of `epsilon`. Two numbers tie if they are within either bound. The defaults are 0.
 */
export interface Tolerance {
  /** The largest difference between two numbers that tie. */
  absolute?: number | undefined;
  /**
   * The largest difference between two numbers that tie, as a fraction of the larger absolute
   * value.
   */
  relative?: number | undefined;
}

/**
 * Sorts numbers, and treats two as equal if they differ by at most the tolerance. Without one, it
 * ignores rounding errors: up to `EPSILON`, or a relative `1e-14` that is less than 1. Zero or a
 * negative tolerance means `EPSILON`. For an exact order, pass `{ absolute: 0 }`.
 *
 * These ties are not transitive. If many values are close together, the result of the built-in
 * `sort` can depend on the input order. To avoid that, use this library's `toSorted`, or `rounded`.
 *
 * @throws {RangeError} If the tolerance is `NaN`.
 * @example
 * epsilon(0.005)(0.1 + 0.2, 0.3); // => 0
 */
export function epsilon(tolerance?: number | Tolerance): Comparator<number> {
  const isDefault = tolerance === undefined;
  const [absolute, relative] = isDefault ? [EPSILON, DEFAULT_RELATIVE] : boundsOf(tolerance);
  // By default, whole numbers such as ids and timestamps never tie, however large they are.
  const isTooWide = (gap: number): boolean => isDefault && gap >= 1;
  const compare = (a: number, b: number): Ordering => {
    const larger = Math.max(Math.abs(a), Math.abs(b));
    const gap = Math.abs(a - b);
    const isClose = larger < Infinity && (gap <= absolute || gap <= relative * larger);
    return isClose && !isTooWide(gap) ? 0 : compareDoubles(a, b);
  };
  return orderOf<number, number>({
    kind: 'epsilon',
    prepare: checkNumber,
    compare,
    shortcut: (a, b) =>
      typeof a === 'number' && typeof b === 'number' ? compare(a, b) : undefined,
    hasTolerance: true,
  });
}

/**
 * Sorts numbers, and treats two as equal if `Math.round(value / step)` is the same for both. These
 * ties are transitive, but two close values that round to different steps do not tie.
 *
 * @throws {RangeError} If `step` is not a positive, finite number.
 * @example
 * rounded(0.01)(19.991, 19.994); // => 0
 */
export function rounded(step: number): Comparator<number> {
  checkNumberArgument('step', step, 'a finite number above 0', step > 0 && step < Infinity);
  return orderOf<number, number>({
    kind: 'rounded',
    settings: [step],
    prepare: (value) => Math.round(checkNumber(value) / step),
    compare: compareDoubles,
    usesDefaultOrder: true,
  });
}

function boundsOf(tolerance: number | Tolerance): [absolute: number, relative: number] {
  if (typeof tolerance !== 'object') {
    checkNumberArgument('tolerance', tolerance, 'a number', !Number.isNaN(tolerance));
    return [tolerance > 0 ? tolerance : EPSILON, 0];
  }
  checkOptions('tolerance', tolerance, ['absolute', 'relative']);
  const { absolute = 0, relative = 0 } = tolerance;
  checkNumberArgument('absolute', absolute, 'a number, 0 or more', absolute >= 0);
  checkNumberArgument('relative', relative, 'a number, 0 or more', relative >= 0);
  return [absolute, relative];
}

function checkNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  throw asValueError(mustBe('A value', 'a number (use decimal() for strings and bigints)', value));
}
