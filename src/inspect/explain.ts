import { compareKey } from '../core/compare-rows';
import { toPlan } from '../core/declare';
import { labelOf } from '../core/describe';
import { type Plan, valueKey } from '../core/plan';
import { compareMissing } from '../core/sign';
import type { CompareFn, Ordering } from '../core/types';

/** The result of `explain`. */
export interface Explanation {
  result: Ordering;
  /** The name of the key that decided, `'<row>'` if a row was missing, or `undefined` for a tie. */
  key: string | undefined;
  /** The value of that key in each row, or `undefined` for a tie. */
  values: [a: unknown, b: unknown] | undefined;
}

/**
 * Compares two rows, and reports which key decided the result and what its two values were.
 *
 * @example
 * const order = by('team').thenBy('score', 'desc');
 * explain({ team: 'a', score: 1 }, { team: 'a', score: 2 }, order).key; // => 'score'
 */
export function explain<A, B>(a: A, b: B, order: CompareFn<NonNullable<A | B>>): Explanation {
  return decide(toPlan(order), a, b, '<row>') ?? { result: 0, key: undefined, values: undefined };
}

function decide(plan: Plan, a: unknown, b: unknown, rowLabel: string): Explanation | undefined {
  if ((a == null || b == null) && !valueKey(plan)) {
    return decision(compareMissing(a, b, plan.nulls), rowLabel, a, b);
  }
  for (const key of plan.keys) {
    // The result shows a value as the row has it, also if the key lists it as missing.
    const { read, missing } = key;
    const [inA, inB] = read ? [read(a), read(b)] : [a, b];
    const [x, y] = [inA, inB].map((value) => (missing?.includes(value) ? null : value));
    const found = key.nested
      ? decide(key.nested, x, y, labelOf(key))
      : decision(compareKey(key, x, y), labelOf(key), inA, inB);
    if (found) return found;
  }
  return undefined;
}

function decision(result: Ordering, key: string, a: unknown, b: unknown): Explanation | undefined {
  return result ? { result, key, values: [a, b] } : undefined;
}
