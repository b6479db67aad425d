// Counts a comparator's calls, and switches to a faster function once it is used heavily.
import { compareRows } from '../compare-rows';
import { link } from './link';
import type { Plan } from '../plan';
import type { RawComparator } from './steps';

/** Generating code takes as long as about this many calls, so a little-used order never pays for it. */
const CALLS_UNTIL_HOT = 3000;

/**
 * Creates a function that runs a plan. After many calls, it switches to the result of `whenHot`.
 */
export function warmingUp(plan: Plan, whenHot: () => RawComparator): RawComparator {
  let cold: RawComparator | undefined;
  let hot: RawComparator | undefined;
  let calls = 0;
  // Users hold on to this function, so it stays the same while the one behind it changes.
  // It compares `hot` with `undefined` because a test for truthiness is measurably slower.
  return (a, b) => {
    if (hot === undefined && ++calls === CALLS_UNTIL_HOT) hot = whenHot();
    if (a == null || b == null) return compareRows(plan, a, b);
    // With two call sites, the engine can inline the second, which only calls the shared step.
    return hot !== undefined ? hot(a, b) : (cold ??= link(plan, { isHot: false }))(a, b);
  };
}
