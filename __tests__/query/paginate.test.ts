import { Temporal } from '@js-temporal/polyfill';
import Decimal from 'decimal.js';
import { by, chain, compare, decimal, ignoreCase, rank, time } from 'thenwise';
import { cursorOf, paginate } from 'thenwise/query';
import { expectError, expectSameRows } from '../support/lists';
import { expectRefusal, pagesOf } from '../support/query';

const order = by('k');
const rowsOf = (...keys) => keys.map((k) => ({ k }));

test('a missing value gets its page', () => {
  expect(pagesOf(rowsOf(null, 15, 12), order, 2)).toEqual([rowsOf(12, 15), rowsOf(null)]);
});

test.each([
  [
    time({ unit: 'day', timeZone: 'Asia/Tokyo' }),
    [new Date(5), new Date(0), '1970-01-01T15:00Z', 'infinity'],
  ],
  [
    time({ timeZone: 'Asia/Tokyo' }),
    [
      Temporal.PlainDate.from('1970-01-01'),
      Temporal.PlainTime.from('08:00'),
      { seconds: 0, nanoseconds: 1 },
      { seconds: 0, nanoseconds: 2 },
    ],
  ],
  [
    time({ twoDigitYearsFrom: 1950 }),
    ['4-Mar-98', Temporal.PlainYearMonth.from('2031-03'), '4-Mar-31'],
  ],
  [decimal(), [new Decimal(NaN), '($4.00)', new Decimal('0.01'), '9%', new Decimal('1e400')]],
  [
    decimal({ locale: 'de' }),
    [new Decimal('1.234'), new Decimal('1.23400000000000000001'), '1.020 €'],
  ],
  [rank(['low', 'high'], { ignoreCase: true, unlisted: 'first' }), ['odd', 'LOW', ' low', 'High']],
])('the values and options of an order are paged (%#)', (how, values) => {
  const rows = values.map((k, id) => ({ k, id }));
  expectSameRows(pagesOf(rows.toReversed(), by('k', how).thenBy('id'), 1).flat(), rows);
});

test('mixed directions go on from the cursor', () => {
  const rows = [
    ['b', 5],
    ['a', 2],
    ['a', 9],
  ];
  const mixed = by(0).thenBy(1, 'desc');
  const { items } = paginate(rows, mixed, {
    limit: 5,
    after: cursorOf(['a', 9], mixed),
    before: null,
  });
  expect(items).toEqual([
    ['a', 2],
    ['b', 5],
  ]);
});

test('nested chains and missing rows have their places', () => {
  const rows = [...rowsOf({ x: 'A' }, { x: 'a' }, { x: 'B' }, {}, null), null];
  const nested = by('k', by('x', chain(ignoreCase(), compare)));
  expect(pagesOf(rows.toReversed(), nested, 1).flat()).toEqual(rows);
  expect(pagesOf(rows, nested.reversed(), 1).flat()).toEqual(rows.toReversed());
});

test('from an empty page, the way back loses no row', () => {
  const rows = rowsOf(1, 2);
  const end = paginate(rows, order, { limit: 5, after: cursorOf(rows[1], order) });
  expect(end).toMatchObject({ items: [], next: undefined });
  expect(paginate(rows, order, { limit: 5, before: end.previous }).items).toEqual(rows);
  const start = paginate(rows, order, { limit: 5, before: cursorOf(rows[0], order) });
  expect(start).toMatchObject({ items: [], previous: undefined });
  expect(paginate(rows, order, { limit: 5, after: start.next }).items).toEqual(rows);
  expect(paginate([], order, { limit: 1 })).toEqual({
    items: [],
    next: undefined,
    previous: undefined,
  });
});

test('ties inside a page keep their order, and ties across its edge are an error', () => {
  const rows = rowsOf(1, 1, 2, 2, 3);
  expectSameRows(pagesOf(rows, order, 2).flat(), rows);
  expectError(() => paginate(rows, order, { limit: 3 }), Error, /unique key/);
  expectError(
    () => paginate(rows, order, { limit: 1, before: cursorOf(rows[4], order) }),
    Error,
    /unique key/,
  );
  expectError(
    () => paginate(rows, order, { limit: 9, after: cursorOf(rows[0], order) }),
    Error,
    /unique key/,
  );
});

test.each([0, -1, 1.5, NaN, Infinity, '10', undefined])('the limit %p is refused', (limit) => {
  expectRefusal(() => paginate([], order, { limit }), 'invalid_limit');
});

test('two cursors are refused, and a misspelt option is an ordinary error', () => {
  const cursor = cursorOf({ k: 1 }, order);
  expectRefusal(
    () => paginate([], order, { limit: 1, after: cursor, before: cursor }),
    'conflicting_cursors',
  );
  expectError(() => paginate([], order, { limit: 1, cursor }), TypeError, /limit, maxLimit, after/);
});

describe('a cursor is issued only if it ties with its row after the round trip', () => {
  class Deadline extends Date {
    compareTo(other) {
      return other.getTime() - this.getTime();
    }
  }
  const buffers = rowsOf(Buffer.from('b'), Buffer.from('a'));

  test.each([
    [buffers, (a, b) => String(a).localeCompare(String(b))],
    [buffers, (a, b) => a.compare(b)],
    [rowsOf(new Deadline(1), new Deadline(2)), undefined],
  ])('else it is an error that names the key (%#)', (rows, using) => {
    expectError(() => paginate(rows, by('k', using), { limit: 1 }), TypeError, /"k".*does not tie/);
  });

  test('a Buffer pages under an order that looks at its bytes alone', () => {
    for (const using of [undefined, Buffer.compare]) {
      expectSameRows(pagesOf(buffers, by('k', using), 1).flat(), buffers.toReversed());
    }
  });
});
