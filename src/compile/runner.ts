// `#runner` in the build for Node.
import { link, MAX_LINKED_KEYS } from '../core/fast/link';
import type { Plan } from '../core/plan';
import type { RawComparator } from '../core/fast/steps';
import { warmingUp } from '../core/fast/warm-up';
import { generateShared } from './generate';

/** A new function that runs a plan. Once it is hot, it generates its body. */
export function runnerOf(plan: Plan): RawComparator {
  let generated: RawComparator | undefined;
  const untilGenerated = warmingUp(plan, () => {
    // An engine does not optimise a very long function, so the loop is faster there.
    if (plan.keys.length <= MAX_LINKED_KEYS) generated = generateShared(plan);
    return generated ?? link(plan, { isHot: true });
  });
  // This runs in every comparison, so it does nothing else: generated code handles missing rows
  // itself. Even a test for truthiness, in place of `undefined`, is measurably slower.
  return (a, b) => (generated !== undefined ? generated(a, b) : untilGenerated(a, b));
}
