import * as thenwise from 'thenwise';
import { expectSameRows } from './lists';

const { between, binarySearch, checkOrder, clamp, equalRange, explain, isSorted } = thenwise;
const { merge, min, top, toSorted } = thenwise;

const RELATIONS = {
  equal: (sign) => sign === 0,
  less: (sign) => sign < 0,
  lessOrEqual: (sign) => sign <= 0,
  greater: (sign) => sign > 0,
  greaterOrEqual: (sign) => sign >= 0,
};

/** Holds every helper to groups of tied rows that are known to ascend. */
export function expectHelpersAgree(order, groups) {
  const sorted = groups.flat();
  const ranks = groups.flatMap((group, rank) => group.map(() => rank));
  const forPairs = (fn) => sorted.map((a, i) => sorted.map((b, j) => fn(a, b, i, j)));
  const signs = forPairs((a, b, i, j) => Math.sign(ranks[i] - ranks[j]));
  // The groups backwards, but the rows of each in their order, which a stable sort must keep.
  const mixed = groups.toReversed().flat();

  expect(forPairs((a, b) => order(a, b))).toEqual(signs);
  expect(forPairs((a, b) => explain(a, b, order).result)).toEqual(signs);
  for (const [name, holds] of Object.entries(RELATIONS)) {
    expect(forPairs((a, b) => thenwise[name](a, b, order))).toEqual(signs.map((s) => s.map(holds)));
  }
  expect(checkOrder(mixed, order)).toEqual([]);
  expect([isSorted(sorted, order), isSorted(mixed, order)]).toEqual([true, groups.length < 2]);
  expect(min(mixed, order)).toBe(sorted[0]);
  expectSameRows(toSorted(mixed, order), sorted);
  for (const k of [1, 3, sorted.length + 1])
    expectSameRows(top(mixed, k, order), sorted.slice(0, k));

  const halves = [groups.flatMap((g) => g.slice(0, 1)), groups.flatMap((g) => g.slice(1))];
  expectSameRows([...merge(halves, order)], sorted);

  const ranges = ranks.map((rank) => [ranks.indexOf(rank), ranks.lastIndexOf(rank) + 1]);
  expect(sorted.map((row) => equalRange(sorted, row, order))).toEqual(ranges);
  expect(sorted.map((row) => binarySearch(sorted, row, order))).toEqual(
    ranges.map(([index]) => ({ index, found: true })),
  );

  const there = sorted.flatMap((row, i) => (row == null ? [] : [{ row, rank: ranks[i] }]));
  if (there.length < 3) return;
  const [low, high] = [there[1], there.at(-2)];
  expect(there.map(({ row }) => between(row, low.row, high.row, { order }))).toEqual(
    there.map(({ rank }) => rank >= low.rank && rank <= high.rank),
  );
  expectSameRows(
    there.map(({ row }) => clamp(row, low.row, high.row, order)),
    there.map((each) => (each.rank < low.rank ? low : each.rank > high.rank ? high : each).row),
  );
}
