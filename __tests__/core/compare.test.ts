import { runInNewContext } from 'node:vm';
import { Timestamp } from '@firebase/firestore';
import { parseDate, parseDateTime, parseTime, parseZonedDateTime } from '@internationalized/date';
import { Temporal } from '@js-temporal/polyfill';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import { Decimal128, ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import Long from 'long';
import { DateTime } from 'luxon';
import { compare } from 'thenwise';
import {
  errorOf,
  expectAscending,
  expectError,
  expectGroups,
  permutations,
} from '../support/lists';

test('the default order ranks kinds, then values', () => {
  expectGroups(compare, [
    [false],
    [true],
    [NaN, NaN],
    [-Infinity],
    [-(10n ** 400n)],
    [-0, 0, 0n],
    [0.5],
    [2 ** 53, 2n ** 53n],
    [2n ** 53n + 1n],
    [Infinity],
    [''],
    ['10'],
    ['9'],
    ['Z'],
    ['a'],
    ['\u{1F332}'],
    ['\uFF21'],
    [[], new Uint8Array()],
    [[1]],
    [[1, 4], Float64Array.of(1, 4), BigInt64Array.of(1n, 4n)],
    [[1, 30]],
    [[1, [0]]],
    [
      [1, null],
      [1, undefined],
    ],
    [new Date(NaN), dayjs('never'), DateTime.invalid('never')],
    [new Date(1), runInNewContext('new Date(1)'), dayjs(1), DateTime.fromMillis(1)],
    [new Date(2)],
    [null, undefined],
  ]);
});

test.each([[[NaN, 3, 8]], [[9, 10, '5x']], [[4n, 5, 30n]]])('%p from any input order', (sorted) => {
  for (const values of permutations(sorted)) expect(values.sort(compare)).toEqual(sorted);
});

test('objects compare by their own method, or by the one their classes share', () => {
  const version = (n) => ({ n, compareTo: (other) => BigInt(n - other.n), valueOf: () => -n });
  expectAscending(compare, [version(2), version(10)]);
  expectAscending(compare, [new Big('9'), new Big('10'), new Big('10.00000000000000000001')]);
  expectGroups(compare, [[new Decimal(NaN), new Decimal(NaN)], [new Decimal(-Infinity)]]);
  expectAscending(
    compare,
    ['2031-03-04', '2031-10-01'].map((d) => Temporal.PlainDate.from(d)),
  );
});

test.each([
  [
    'bignumber.js',
    (text) => new BigNumber(text),
    ['NaN', '-1', '9', '10', '10.00000000000000000001'],
  ],
  ['Long', Long.fromString, ['-1', '9', '9007199254740992', '9007199254740993']],
  ['ObjectId', (hex) => new ObjectId(hex.padEnd(24, '0')), ['00', '09', '0A', '7f', '80', 'ff']],
  ['CalendarDate', parseDate, ['2031-03-04', '2031-10-01']],
  ['CalendarDateTime', parseDateTime, ['2031-03-04T08:00', '2031-03-04T10:00']],
  ['Time', parseTime, ['08:00', '10:00']],
  ['ZonedDateTime', parseZonedDateTime, ['2031-03-04T10:00[Asia/Tokyo]', '2031-03-04T08:00[UTC]']],
])('the values of %s have a default order', (_, make, texts) => {
  expectGroups(
    compare,
    texts.map((text) => [make(text), make(text)]),
  );
});

test.each([
  [new Timestamp(5, 0), new Timestamp(6, 0), 'time()'],
  [{ seconds: 5n, nanos: 1 }, { seconds: 6n, nanos: 1 }, 'time()'],
  [new Date(5), Temporal.Now.instant(), 'time()'],
  [Decimal128.fromString('1'), Decimal128.fromString('2'), 'decimal()'],
  [new BigNumber(1), new Decimal(2), 'decimal()'],
  [new Set([1]), new Set([2]), 'lexicographic() or unordered()'],
  [{}, {}, 'a comparator'],
])('an error names the order that can compare two objects (%#)', (a, b, advice) => {
  expectError(() => compare(a, b), TypeError, `; pass ${advice}`);
});

test.each([
  ['a plain object', {}, {}],
  ['a date and a time of day', parseDate('2031-03-04'), parseTime('08:00')],
  ['an object with no class', Object.create(null), 1],
  ['a map', new Map(), 'text'],
  ['a symbol', Symbol('s'), Symbol('s')],
  ['a function', () => 1, 1],
  ['a data view', new DataView(new ArrayBuffer(1)), []],
  ['an object in an array', [{}], [{}]],
  ['a decimal and a date', new Decimal(1), new Date(1)],
  ['two Temporal types', Temporal.Now.instant(), Temporal.PlainDate.from('2031-03-04')],
  [
    'two that compare as NaN',
    { cmp: (o) => (o.b ? NaN : 0), a: 1 },
    { cmp: (o) => (o.a ? NaN : 0), b: 1 },
  ],
  ['two classes that refuse each other', new Big(1), new Decimal(NaN)],
])('%s is a TypeError', (_, a, b) => {
  expectError(() => compare(a, b), TypeError, /No default order for/);
});

test("a class's own error passes through", () => {
  const [month, days] = [{ months: 1 }, { days: 30 }].map((d) => Temporal.Duration.from(d));
  expect(errorOf(() => compare(month, days)).name).toBe('RangeError');
});

test('arrays nest to 100 levels, so a cycle is a RangeError', () => {
  const nest = (levels) => (levels ? [nest(levels - 1)] : 1);
  const cycle = [];
  cycle.push(cycle);
  expect(compare(nest(100), nest(100))).toBe(0);
  expectError(() => compare(nest(101), nest(101)), RangeError, /100 levels/);
  expectError(() => compare(cycle, cycle), RangeError, /100 levels/);
});
