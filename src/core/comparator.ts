// A plan as users meet it: a frozen function with methods.
// The one module that differs between the builds: `compile/runner.ts` on Node, and `./runner.ts`
// everywhere else. See `imports` in package.json.
import { runnerOf } from '#runner';
import { concatPlans, reversePlan, moveMissing } from './combine';
import { keyPlan, toPlan } from './declare';
import { describe } from './describe';
import { PLAN, type Plan, planOf, type ValueOrder, valuePlan } from './plan';
import type { Comparator, CompareFn } from './types';

/** Node, Deno and Bun print an object through this method. Elsewhere it is an unused property. */
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Gives a plan its function and its methods. `run` must be new, and agree with the plan. */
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

/** The comparator of bare values under an order. */
export function orderOf<T, Prepared>(order: ValueOrder<Prepared>): Comparator<T> {
  return comparator(valuePlan(order));
}

/** Anyone's comparator as a `Comparator`. One of ours comes back as it is, so it stays compiled. */
export function toComparator<T>(order: unknown): Comparator<T> {
  return planOf(order) ? (order as Comparator<T>) : comparator(toPlan(order));
}
