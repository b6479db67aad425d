import { compareKey, compareRows, readKey } from '../core/compare-rows';
import { toPlan } from '../core/declare';
import { labelOf } from '../core/describe';
import { isTestKey } from '../core/pin';
import { type Key, type Plan, valueKey } from '../core/plan';
import type { CompareFn, Ordering } from '../core/types';

/** The result of `explain`. */
export interface Explanation {
  result: Ordering;
  /**
   * The name of the key that decided, or `undefined` for a tie. It is `'<row>'` if a row was
   * missing, unless the order compares whole values, as a plain function does.
   */
  key: string | undefined;
  /**
   * The value of that key in each row, or `undefined` for a tie. For `firstIf` and `lastIf`, it is
   * whether the row passes the test.
   */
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
  const rows: Pair = [a, b];
  const found = decide(toPlan(order), rows, { label: '<row>', values: rows });
  return found ?? { result: 0, key: undefined, values: undefined };
}

type Pair = [a: unknown, b: unknown];

/** What to report: a label, and two values as the rows have them, even if they count as missing. */
interface Shown {
  readonly label: string;
  readonly values: Pair;
}

/** Finds the key at which `compareRows` stops. `outer` describes where the two rows came from. */
function decide(plan: Plan, [a, b]: Pair, outer: Shown): Explanation | undefined {
  if (a == null || b == null) {
    const onlyKey = valueKey(plan);
    const label = onlyKey ? labelOf(onlyKey) : outer.label;
    return decision(compareRows(plan, a, b), { ...outer, label });
  }
  for (const key of plan.keys) {
    const [[inA, x], [inB, y]] = [valuesOf(key, a), valuesOf(key, b)];
    const shown: Shown = { label: labelOf(key), values: [inA, inB] };
    const found = key.nested
      ? decide(key.nested, [x, y], shown)
      : decision(compareKey(key, x, y), shown);
    if (found) return found;
  }
  return undefined;
}

/**
 * The key's value as it is reported, and as it is compared, after its `missing` list is applied. A
 * key function runs once.
 */
function valuesOf(key: Key, row: unknown): [shown: unknown, compared: unknown] {
  const inRow = readKey({ ...key, missing: undefined }, row);
  return [isTestKey(key) ? !inRow : inRow, readKey({ ...key, read: undefined }, inRow)];
}

function decision(result: Ordering, { label, values }: Shown): Explanation | undefined {
  return result ? { result, key: label, values } : undefined;
}
