import { Temporal } from '@js-temporal/polyfill';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { by, time } from 'thenwise';
import { cursorOf, paginate, toSql } from 'thenwise/query';
import { expectHelpersAgree } from '../support/helpers';
import { expectAscending, expectError, expectGroups } from '../support/lists';
import { expectShortcutAgrees } from '../support/numbers';

const seconds = time({ epoch: 'seconds' });

test('numbers, bigints and plain decimal text are counts, and other values are read as usual', () => {
  expectHelpersAgree(seconds, [
    [-Infinity],
    [-1.5, '-1.50', new Date(-1500)],
    [0, -0, '-0', 1e-10],
    [1e-7, '.0000001', { seconds: 0, nanos: 100 }],
    [0.1, '0.1', new Date(100)],
    ['2031', 2031n, ' +2031. '],
    ['20310304'],
    ['999999999'],
    ['2030-01-01T00:00Z'],
    [1930000000, 1930000000n, '2031-02-27T23:06:40Z'],
    ['1930000000.000200', 1930000000.0002],
    [Infinity, 'infinity'],
    [null],
  ]);
  expectGroups(seconds, [[0], [null, NaN, '']]);
});

test.each([
  ['seconds', 9],
  ['milliseconds', 6],
  ['microseconds', 3],
  ['nanoseconds', 0],
])('a count of %s is exact to the nanosecond', (epoch, places) => {
  const order = time({ epoch });
  const limit = 10n ** 21n;
  fc.assert(
    fc.property(fc.bigInt(-limit, limit), (ns) => {
      const digits = String(ns < 0n ? -ns : ns).padStart(10, '0');
      const point = digits.length - places;
      const text = `${ns < 0n ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`;
      const instants = [ns - 1n, ns, ns + 1n].map((each) => new Temporal.Instant(each));
      expect(instants.map((instant) => order(text, instant))).toEqual([1, 0, -1]);
    }),
  );
  expectGroups(order, [[-7, -7n, '-7', new Temporal.Instant(-7n * 10n ** BigInt(places))]]);
});

test.each(['seconds', 'milliseconds', 'microseconds', 'nanoseconds'])(
  'the shortcut for counts of %s agrees with the full reader',
  (epoch) => expectShortcutAgrees(time({ epoch, invalid: 'missing' })),
);

test('an object that prints as a number is a count, and another with a valueOf is a date', () => {
  expectHelpersAgree(seconds, [
    [new Date(5), { valueOf: () => 5 }],
    [5, Object(5), new Decimal(5)],
    [new Decimal('1930000000.000000001'), '1930000000.000000001'],
    [null],
  ]);
  expect(seconds(Object(NaN), null)).toBe(0);
  expectError(() => seconds([5], 5), TypeError, /A time must be/);
  expectError(() => seconds(Object.create(null), 5), TypeError, /A time must be/);
});

test('a date object is read as a date, even if it prints as a number', () => {
  const toString = () => '2031';
  const dates = [
    { valueOf: () => 5000 },
    { epochNanoseconds: 5n * 10n ** 9n },
    { seconds: 5, nanos: 0 },
  ];
  expectHelpersAgree(seconds, [
    [5, ...dates.map((date) => ({ ...date, toString }))],
    [2031, { toString }, { valueOf: () => 2031, toString }],
    [null],
  ]);
  expect(seconds({ valueOf: () => NaN, toString }, null)).toBe(0);
  expect(seconds(new Decimal(NaN), null)).toBe(0);

  const cursorAt = (at) => cursorOf({ at }, by('at', seconds));
  expect(cursorAt({ ...dates[0], toString })).toBe(cursorAt(dates[0]));
});

test('counts far beyond any date keep their order', () => {
  const most = 2n ** 63n - 1n;
  expectAscending(seconds, [-most, 1n - most, 0, most - 1n, most, 1e21, 1e300, 10n ** 400n]);
});

test('a unit applies to the instant that a count stands for', () => {
  const days = time({ epoch: 'seconds', unit: 'day' });
  expectGroups(days, [[0, 86_399], [86_400n, '1970-01-02 13:00'], [20 * 86_400]]);
});

test('without the option, a number is milliseconds, and the errors name the option', () => {
  expect(time()(1500, new Date(1500))).toBe(0);
  expectError(() => time()(1930000000n, 0), TypeError, /option epoch/);
  for (const text of ['1930000000', '1930000000.000200', '1930000000000200', '-86400']) {
    expectError(() => time()(text, 0), RangeError, /option epoch/);
  }
  expectError(() => time({ epoch: 'days' }), RangeError, /epoch must be 'seconds' or/);
  expectError(() => seconds('1e9', 0), RangeError, /Cannot read/);
});

test.each(['20310230', '20311301', '20310230080000'])('%s is a bad date, and no count', (text) => {
  expectError(() => time()(text, 0), RangeError, /there is no such day$/);
});

test.each([1930000000, '1930000000.000200', 1930000000n, Object(1930000000)])(
  'a cursor keeps the count %s',
  (at) => {
    const order = by('at', seconds);
    const after = cursorOf({ at }, order);
    const { values } = toSql(order, { dialect: 'postgres', table: 't', unique: ['at'], after });
    expect(values.map(String)).toEqual([String(at)]);
    const rows = [{ at: 1930000001 }, { at }, { at: 5 }];
    expect(paginate(rows, order, { limit: 5, after }).items).toEqual([rows[0]]);
    expect(() => paginate([], by('at', time()), { limit: 5, after })).toThrow(
      expect.objectContaining({ code: 'cursor_mismatch' }),
    );
  },
);

test('a timestamp that came through JSON is read once', () => {
  let reads = 0;
  const timestamp = {
    _seconds: 5,
    get _nanoseconds() {
      reads++;
      return 250;
    },
  };
  expect(seconds(timestamp, '5.00000025')).toBe(0);
  expect(reads).toBe(1);
});
