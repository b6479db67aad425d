import fc from 'fast-check';
import { auto, by, compare, natural, toSorted } from 'thenwise';
import { cursorOf, paginate, toSql } from 'thenwise/query';
import { expectHelpersAgree } from '../support/helpers';
import { expectAscending, expectError, expectSameRows, ids, stableSort } from '../support/lists';

test.each([
  [[-20, -3, 1.25, 1.5, null]],
  [['amy', 'item 9', 'item 10', 'Zoe', null]],
  [[new Date('2031-03-07'), new Date('2031-03-10'), new Date('2031-04-01'), null]],
])('the column %j is in order', (values) => expectAscending(auto(), values));

test('kinds rank as in the default order, and strings inside arrays are collated too', () => {
  expectHelpersAgree(auto(), [
    [false],
    [NaN],
    [9, 9n],
    [10],
    ['9'],
    ['10'],
    ['R7', 'R007'],
    ['zoe'],
    [[2]],
    [['amy', ['v9']]],
    [['amy', ['v10']]],
    [['amy', null]],
    [['Zoe']],
    [new Date(5)],
    [null],
  ]);
});

test('two words compare as under natural, and any other pair as under compare', () => {
  const word = fc.string().map((text) => `${text}x`);
  const value = fc.oneof(word, fc.double(), fc.bigInt(), fc.boolean());
  const [order, ofText] = [auto(), natural()];
  fc.assert(
    fc.property(value, value, (a, b) => {
      const expected = typeof a === 'string' && typeof b === 'string' ? ofText : compare;
      expect(order(a, b)).toBe(expected(a, b));
    }),
  );
});

test('the locale decides, and an unsupported one is refused', () => {
  expect([auto()('ärt', 'zon'), auto(['xx', 'sv'])('ärt', 'zon')]).toEqual([-1, 1]);
  expectError(() => auto('xx'), RangeError, "auto(['xx', 'en'])");
});

test('values without a default order are refused', () => {
  const cycle = [];
  cycle.push(cycle);
  expectError(() => by('k', auto())({ k: {} }, { k: 'a' }), TypeError, /Key "k": No default order/);
  expectError(() => auto()(cycle, cycle), RangeError, /nested/);
});

test.each([20, 150, 3000])('toSorted agrees with the built-in sort on %i mixed rows', (size) => {
  const kinds = [(n) => `item ${n}`, (n) => `Item 0${n}`, (n) => -n / 4, (n) => [`v${n}`]];
  const rows = Array.from({ length: size }, (_, n) => ({ k: kinds[n % 4]((n * 7919) % 301) }));
  for (const order of [by('k', auto()), by((row) => row.k, auto(), 'desc')]) {
    expectSameRows(toSorted(rows, order), stableSort(rows, order));
  }
});

test('it pages in memory, and its cursors belong to its locale', () => {
  const order = by('k', auto()).thenBy('id');
  const rows = ['Zoe', 5, 'amy', new Date(5)].map((k, id) => ({ k, id }));
  const first = paginate(rows, order, { limit: 2 });
  const second = paginate(rows, order, { limit: 2, after: first.next });
  expect(ids([...first.items, ...second.items])).toEqual([1, 2, 0, 3]);

  const after = cursorOf(rows[0], by('k', auto('sv')).thenBy('id'));
  expect(() => paginate(rows, order, { limit: 2, after })).toThrow(/another sort order/);
});

test('in SQL it is an error that names the key', () => {
  const options = { dialect: 'postgres', columns: { k: { collate: 'C' } } };
  expectError(() => toSql(by('k', auto()), options), TypeError, /key k: it has an auto order/);
});
