// `#runner` in the builds for browsers and workers, which must never generate code.
import { link } from './link';
import type { Plan } from '../plan';
import type { RawComparator } from './steps';
import { warmingUp } from './warm-up';

/** A new function that runs a plan. Once it is hot, its keys get their own copies of the step. */
export function runnerOf(plan: Plan): RawComparator {
  return warmingUp(plan, () => link(plan, { isHot: true }));
}
