import fc from 'fast-check';
import { by, chain, compare, decimal, lexicographic, max, natural, rank, rounded } from 'thenwise';
import { shortlex, time, unordered } from 'thenwise';
import { dirtyOrder, dirtyRow } from '../support/dirty';
import { expectHelpersAgree } from '../support/helpers';
import { stableSort } from '../support/lists';

// A case is an order, and groups of tied values that ascend under it. None is missing.
const cases = {
  default: [compare, [[false], [NaN], [1, 1n], ['a']]],
  time: [time(), [[0, '1970-01-01'], ['1970-01-01T00:00:00.0001Z'], [new Date(1)]]],
  rounded: [rounded(10), [[1, -2], [12], [19]]],
  decimal: [decimal(), [['-3'], ['2.50', 2.5], [10n]]],
  natural: [natural(), [['R7', 'R007'], ['R10']]],
  rank: [rank(['low', 'high']), [['low'], ['high'], ['else']]],
};

const wrap = (groups, make) => groups.map((group) => group.map(make));
const field = (k) => ({ k });
const absent = () => [{ k: null }, {}];

const combinators = {
  reversed: (order, groups) => [order.reversed(), groups.toReversed()],
  chain: (order, groups) => [chain(() => 0, order, order.reversed()), groups],
  plain: (order, groups) => [chain((a, b) => order(a, b) * 7), groups],
  name: (order, groups) => [by('k', order), wrap(groups, field)],
  function: (order, groups) => [by((row) => row[0], order), wrap(groups, (k) => [k])],
  descending: (order, groups) => [
    // A plain function hides the missing values inside it, which a direction would not move.
    by('k', { using: (a, b) => order(a, b), direction: 'desc' }),
    [...wrap(groups.toReversed(), field), absent()],
  ],
  nullsFirst: (order, groups) => [
    by('k', { using: order, nulls: 'first' }),
    [absent(), ...wrap(groups, field)],
  ],
  thenBy: (order, groups) => [
    by('team').thenBy('k', order),
    [1, 2].flatMap((team) => wrap(groups, (k) => ({ team, k }))),
  ],
  lexicographic: (order, groups) => [lexicographic(order), [[[]], ...wrap(groups, (k) => [k])]],
  shortlex: (order, groups) => [
    shortlex(order),
    [...wrap(groups, (k) => [k]), ...wrap(groups, (k) => [k, k])],
  ],
  unordered: (order, groups) => [unordered(order), wrap(groups, (k) => new Set([k]))],
};

function check([order, groups], depth) {
  const missing = [null, undefined];
  expectHelpersAgree(
    order,
    order(null, groups[0][0]) > 0 ? [...groups, missing] : [missing, ...groups],
  );
  // With a missing row among them, and seen from outside, where no value is missing.
  const rows = [null, ...groups.flat()];
  expect(max(rows, (a, b) => order(a, b))).toBe(groups.at(-1)[0]);
  if (depth)
    for (const combine of Object.values(combinators)) check(combine(order, groups), depth - 1);
}

test.each(Object.keys(cases))(
  'every helper follows %s through every combinator, two deep',
  (name) => {
    check(cases[name], 2);
  },
);

test('every helper agrees with a stable sort of dirty rows', () => {
  fc.assert(
    fc.property(dirtyOrder, fc.array(dirtyRow, { minLength: 1, maxLength: 12 }), (order, rows) => {
      const groups = [];
      for (const row of stableSort(rows, order)) {
        if (groups.length && order(groups.at(-1)[0], row) === 0) groups.at(-1).push(row);
        else groups.push([row]);
      }
      expectHelpersAgree(order, groups);
      const lifted = order.nullsFirst();
      expect(max(rows, order)).toBe(stableSort(rows, (a, b) => lifted(b, a))[0]);
    }),
  );
});
