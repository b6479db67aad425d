// Takes the place of `core/runner.ts` in the build for Node.
import { link, MAX_LINKED_KEYS, type Run } from '../core/link';
import type { Plan } from '../core/plan';
import { generateShared } from './generate';

/** Generating takes as long as about this many calls, so a little-used order never pays for it. */
const CALLS_UNTIL_HOT = 3000;

/** A new function that runs a plan, and that generates its body once it has been called often. */
export function runnerOf(plan: Plan): Run {
  let linked: Run | undefined;
  let calls = 0;
  let run: Run = (a, b) => {
    linked ??= link(plan);
    if (++calls === CALLS_UNTIL_HOT) {
      // An engine does not optimise a very long function, so the loop is faster there.
      run = (plan.keys.length <= MAX_LINKED_KEYS && generateShared(plan)) || linked;
    }
    return linked(a, b);
  };
  // Users hold on to this function, so it stays the same while the one behind it changes.
  return (a, b) => run(a, b);
}
