// Three everyday orders, in every place where an order runs.
import { by, epsilon, explain, max, min, rank, time, top, toSorted } from 'thenwise';
import { compile } from 'thenwise/compile';
import { cursorOf, paginate, parseSort, toSql } from 'thenwise/query';
import { expectSameRows } from '../support/lists';
import { expectRefusal, pagesOf } from '../support/query';

const favourites = rank(['NO'], { unlisted: 'missing' });

// Each list of values is in the expected order. Missing values tie, so `id` decides among them.
describe.each([
  ['newest first', by('k', time(), 'desc'), ['2031-03-05', '2031-03-04T09:00Z'], [null, '']],
  ['newest first, as a later key', by('no').thenBy('k', time(), 'DESC'), [2, 1], [null]],
  ['a direction after no order', by('k', undefined, 'desc'), [2, 1], [null]],
  ['NaN last', by('k', { missing: [NaN] }), [18, 22], [NaN, null, NaN]],
  ['NaN last, descending', by('k', { missing: [NaN], direction: 'desc' }), [22, 18], [NaN, null]],
  ['blanks last', by('k', { missing: ['', 'n/a'] }), ['a', 'z'], ['n/a', '', null, 'n/a']],
  ['0 also matches -0', by('k', { missing: [0] }), [-1, 0n, 1], [-0, 0]],
  ['text that time cannot read', by('k', { using: time(), missing: ['n/a'] }), [1, 2], ['n/a']],
  ['a key function', by((row) => row.k, { missing: [-1], name: 'k' }), [-2, 0], [-1, null]],
  ['a nested chain', by('k', { using: by('length'), missing: ['?'] }), ['', 'ab'], ['?', null]],
  ['favourites first', by('k', favourites), ['NO'], ['DE', null, 'CH']],
])('%s', (_, first, present, missing) => {
  const order = first.thenBy('id');
  const values = [...present, ...missing];
  // Enough rows for the column sort, and for the comparator to get hot.
  const expected = values.flatMap((k, at) =>
    Array.from({ length: 200 }, (_, copy) => ({ k, id: at * 200 + copy })),
  );
  const rows = expected.map((_, at) => expected[(at * 397) % expected.length]);

  test('sorts', () => {
    expectSameRows(rows.toSorted(order), expected);
    expectSameRows(rows.toSorted(compile(order)), expected);
    expectSameRows(toSorted(rows, order), expected);
    expectSameRows(top(rows, 450, order), expected.slice(0, 450));
  });

  test('min and max skip the missing values', () => {
    expect([min(rows, first).k, max(rows, first).k]).toEqual([present[0], present.at(-1)]);
  });

  test('nullsFirst moves the missing values', () => {
    const count = present.length * 200;
    const moved = [...expected.slice(count), ...expected.slice(0, count)];
    expectSameRows(toSorted(rows, order.nullsFirst()), moved);
  });

  test('pages', () => expectSameRows(pagesOf(rows, order, 90).flat(), expected));
});

test('missing values never reach the order, also under a tolerance', () => {
  const order = by('k', { using: epsilon(0.1), missing: ['n/a'] });
  expect(toSorted([{ k: 'n/a' }, { k: 2 }, { k: 1 }], order).map(({ k }) => k)).toEqual([
    1,
    2,
    'n/a',
  ]);
});

test('a later change to the list does not change the order', () => {
  const missing = [1];
  const order = by('k', { missing });
  missing.pop();
  expect(order({ k: 1 }, { k: 2 })).toBe(1);
});

test('explain shows a missing value as the row has it', () => {
  expect(explain({ k: NaN }, { k: 1 }, by('k', { missing: [NaN] }))).toEqual({
    result: 1,
    key: 'k',
    values: [NaN, 1],
  });
});

test('parseSort keeps the list when it changes the direction', () => {
  const order = parseSort('-k', { k: by('k', { missing: ['z'] }) });
  expect([{ k: 'z' }, { k: 'a' }, { k: 'b' }].sort(order).map(({ k }) => k)).toEqual([
    'b',
    'a',
    'z',
  ]);
});

test('a cursor is tied to the options missing and unlisted, but only if they are given', () => {
  const row = { k: 'NO' };
  expect(cursorOf(row, by('k', { missing: undefined }))).toBe(cursorOf(row, by('k')));
  expect(cursorOf({ k: 1 }, by('k', time(), 'desc'))).toBe(
    cursorOf({ k: 1 }, by('k', { using: time(), direction: 'desc' })),
  );
  for (const [made, used] of [
    [by('k'), by('k', { missing: [''] })],
    [by('k', { missing: [NaN] }), by('k', { missing: [''] })],
    [by('k', rank(['NO'])), by('k', favourites)],
  ]) {
    const after = cursorOf(row, made);
    expectRefusal(() => paginate([], used, { limit: 1, after }), 'cursor_mismatch');
  }
});

test('SQL follows a direction, and refuses missing and unlisted by name', () => {
  const orderBy = (order) =>
    toSql(order, { dialect: 'postgres', table: 't' }).orderBy.replaceAll('"t".', '');
  expect(orderBy(by('due', time(), 'desc'))).toBe('"due" DESC NULLS LAST');
  expect(() => orderBy(by('age', { missing: [NaN] }))).toThrow(/key age.*option missing/);
  expect(() => orderBy(by('code', favourites))).toThrow(/key code.*unlisted: 'missing'/);
});
