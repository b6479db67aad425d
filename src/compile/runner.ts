// `#runner` in the build for Node.
import { link, MAX_LINKED_KEYS } from '../core/fast/link';
import type { Plan } from '../core/plan';
import type { RawComparator } from '../core/fast/steps';
import { warmingUp } from '../core/fast/warm-up';
import { generateShared } from './generate';

/** A new function that runs a plan. Once it is hot, it generates its body. */
export function runnerOf(plan: Plan): RawComparator {
  return warmingUp(plan, () => {
    // An engine does not optimise a very long function, so the loop is faster there.
    const generated = plan.keys.length <= MAX_LINKED_KEYS ? generateShared(plan) : undefined;
    return generated ?? link(plan, { isHot: true });
  });
}
