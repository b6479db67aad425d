// `min` and `top` for an order with a tolerance, such as `by('v', epsilon(0.005)).thenBy('id')`.
//
// A sort groups each value with the smallest one that it is close to, and the next key then orders
// the group. A later row can start a new group, so comparing each row with the best one so far is
// not enough. Instead, the rows that may still come first are kept, and the others are dropped.
import { runnerOf } from '#runner';
import { compareValues } from '../core/default-order';
import { hasTolerance, type Key, makeKey, type Plan, planOf } from '../core/plan';

type Compare = (a: unknown, b: unknown) => number;

/** Compares two rows by some keys. */
interface Level {
  readonly withTolerance: Compare;
  readonly exactly: Compare;
}

/** An order in levels. Each level but the last ends with a key that has a tolerance. */
export type Levels = readonly Level[];

const knownLevels = /* @__PURE__ */ new WeakMap<Plan, Levels>();

/** `undefined` if no key of the order has a tolerance. */
export function levelsOf(order: unknown): Levels | undefined {
  const plan = planOf(order);
  if (!plan?.keys.some(hasTolerance)) return undefined;
  if (!knownLevels.has(plan)) knownLevels.set(plan, splitIntoLevels(plan));
  return knownLevels.get(plan);
}

function splitIntoLevels({ keys, nulls }: Plan): Levels {
  const groups: Key[][] = [[]];
  for (const key of keys.flatMap(singleKeysOf)) {
    groups[groups.length - 1].push(key);
    if (hasTolerance(key)) groups.push([]);
  }
  return groups
    .filter((group) => group.length > 0)
    .map((group) => ({
      withTolerance: runnerOf({ keys: group, nulls }),
      exactly: runnerOf({ keys: group.map(withoutTolerance), nulls }),
    }));
}

/** Splits `by('a', by('b').thenBy('c'))` into `by('a', by('b'))` and `by('a', by('c'))`. */
function singleKeysOf(key: Key): Key[] {
  if (!key.nested) return [key];
  const { keys, nulls } = key.nested;
  return keys
    .flatMap(singleKeysOf)
    .map((inner) => makeKey({ ...key, nested: { keys: [inner], nulls } }));
}

function withoutTolerance(key: Key): Key {
  if (key.nested) {
    const keys = key.nested.keys.map(withoutTolerance);
    return makeKey({ ...key, nested: { ...key.nested, keys } });
  }
  if (!key.order.hasTolerance) return key;
  const { prepare } = key.order;
  return makeKey({ ...key, order: { kind: 'exact', prepare, compare: compareValues } });
}

/** With few rows, at least this many more are gathered before some are dropped again. */
export const MIN_EXTRA_ROWS = 16;

export function minWithTolerance<T>(rows: Iterable<T>, levels: Levels): T | undefined {
  const [{ withTolerance, exactly }] = levels;
  let gathered: T[] = [];
  let capacity = MIN_EXTRA_ROWS;
  let least: T | undefined;
  for (const row of rows) {
    const result = gathered.length > 0 ? withTolerance(row, least) : -1;
    if (result > 0) continue;
    if (result < 0) gathered = [];
    if (result < 0 || exactly(row, least) < 0) least = row;
    if (gathered.push(row) > capacity) {
      gathered = contendersOf(gathered, 1, levels);
      capacity = 2 * gathered.length + MIN_EXTRA_ROWS;
    }
  }
  return levels.reduce(firstGroupOf, gathered)[0];
}

function firstGroupOf<T>(rows: T[], { withTolerance, exactly }: Level): T[] {
  if (rows.length < 2) return rows;
  const least = rows.reduce((best, row) => (exactly(row, best) < 0 ? row : best));
  return rows.filter((row) => withTolerance(row, least) === 0);
}

/** Drops the rows that cannot be among the first `k`, whatever rows are added later. */
export function contendersOf<T>(rows: T[], k: number, levels: Levels): T[] {
  const keep = (indices: number[], depth: number): number[] => {
    if (indices.length <= k || depth === levels.length) return indices.slice(0, k);
    const { withTolerance, exactly } = levels[depth];
    indices.sort((a, b) => exactly(rows[a], rows[b]));
    const last = rows[indices[k - 1]];

    // Rows with equal values are always in one group, so the next level can choose among them.
    const runs: number[][] = [];
    for (const [place, index] of indices.entries()) {
      if (place >= k && withTolerance(last, rows[index]) !== 0) break;
      if (place === 0 || exactly(rows[indices[place - 1]], rows[index]) !== 0) runs.push([]);
      runs[runs.length - 1].push(index);
    }
    return runs.flatMap((run) => keep(run, depth + 1));
  };
  const kept = new Set(keep([...rows.keys()], 0));
  return rows.filter((_, index) => kept.has(index));
}
