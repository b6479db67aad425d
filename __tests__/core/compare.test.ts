import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import Big from 'big.js';
import Decimal from 'decimal.js';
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
    [new Date(NaN), runInNewContext('new Date(NaN)')],
    [null, undefined],
  ]);
  expectGroups(compare, [
    [0],
    ['a'],
    [[1]],
    [new Date(NaN)],
    [new Date(1), runInNewContext('new Date(1)')],
    [new Date(2)],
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

test('an object may have a comparedTo or a compare method instead', () => {
  const sized = (n) => ({
    n,
    comparedTo: (other) => (Number.isNaN(n - other.n) ? null : n - other.n),
  });
  expectAscending(compare, [sized(NaN), sized(2), sized(10)]);
  const counted = (n) => ({ n, compare: (other) => n - other.n });
  expectAscending(compare, [counted(2), counted(10)]);
});

test.each([
  [{ seconds: 5n, nanos: 1 }, { seconds: 6n, nanos: 1 }, 'time()'],
  [new Date(5), Temporal.Now.instant(), 'time()'],
  [{ toString: () => '1' }, { toString: () => '2' }, 'decimal()'],
  [new Set([1]), new Set([2]), 'lexicographic() or unordered()'],
  [{}, {}, 'a comparator'],
])('an error names the order that can compare two objects (%#)', (a, b, advice) => {
  expectError(() => compare(a, b), TypeError, `; pass ${advice}`);
});

test.each([
  ['a plain object', {}, {}],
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
