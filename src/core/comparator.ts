// Turns a plan into what users see: a frozen function with methods.
//
// `#runner` is the only module that differs between the builds. It is `compile/runner.ts` on Node,
// and `./fast/runner.ts` everywhere else. See `imports` in package.json.
import { runnerOf } from '#runner';
import { concatPlans, reversePlan, moveMissing } from './combine';
import { keyPlan, toPlan } from './declare';
import { describe } from './describe';
import { PLAN, type Plan, planOf, type ValueOrder, valuePlan } from './plan';
import type { Comparator, CompareFn } from './types';

/** Node, Deno and Bun print an object through this method. Elsewhere it is an unused property. */
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Adds the plan and the methods to `run`, which must be a new function that follows the plan. */
export function comparator<T>(plan: Plan, run: CompareFn<unknown> = runnerOf(plan)): Comparator<T> {
  const order = run as CompareFn<unknown> & Record<PropertyKey, unknown>;
  order[PLAN] = plan;
  order.thenBy = (...args: [unknown]) => comparator(concatPlans([plan, keyPlan(...args)]));
  order.thenWith = (next: unknown) => comparator(concatPlans([plan, toPlan(next)]));
  order.reversed = () => comparator(reversePlan(plan));
  order.nullsFirst = () => comparator(moveMissing(plan, -1));
  order.nullsLast = () => comparator(moveMissing(plan, 1));
  order[INSPECT] = order.toString = () => describe(plan);
  return Object.freeze(order) as unknown as Comparator<T>;
}

/** Creates a comparator that compares its arguments themselves, such as `time()`. */
export function orderOf<T, Prepared>(order: ValueOrder<Prepared>): Comparator<T> {
  return comparator(valuePlan(order));
}

/**
 * Converts any function to a `Comparator`. One of ours is returned as it is, so it stays compiled.
 */
export function toComparator<T>(order: unknown): Comparator<T> {
  return planOf(order) ? (order as Comparator<T>) : comparator(toPlan(order));
}
