import { Timestamp } from '@firebase/firestore';
import { parseDate, parseDateTime, parseTime, parseZonedDateTime } from '@internationalized/date';
import BigNumber from 'bignumber.js';
import { Decimal128, ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import Long from 'long';
import { DateTime } from 'luxon';
import { compare } from 'thenwise';
import { expectError, expectGroups } from '../../__tests__/support/lists';

test('the values of Day.js and Luxon are dates, after every other kind', () => {
  expectGroups(compare, [
    [true],
    [0],
    ['a'],
    [[1, null]],
    [new Date(NaN), dayjs('never'), DateTime.invalid('never')],
    [new Date(1), dayjs(1), DateTime.fromMillis(1)],
    [new Date(2)],
    [null, undefined],
  ]);
});

test('a date or a decimal of any package throws beside a greater number, and an ObjectId does not', () => {
  for (const date of [dayjs(1), DateTime.fromMillis(1), parseDate('2031-03-04')]) {
    for (const later of [Infinity, '9999-12-31'])
      expectError(() => compare(date, later), TypeError, /time\(\)/);
  }
  for (const amount of [new BigNumber(1), Long.fromNumber(1)])
    expectError(() => compare(amount, 5), TypeError, /decimal\(\)/);
  expect(compare(5, new ObjectId('1'.padStart(24, '0')))).toBe(-1);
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
  [Decimal128.fromString('1'), Decimal128.fromString('2'), 'decimal()'],
  [new BigNumber(1), new Decimal(2), 'decimal()'],
])('an error names the order that can compare two objects (%#)', (a, b, advice) => {
  expectError(() => compare(a, b), TypeError, `; pass ${advice}`);
});

test('a date and a time of day is a TypeError', () => {
  const compareThem = () => compare(parseDate('2031-03-04'), parseTime('08:00'));
  expectError(compareThem, TypeError, /No default order for/);
});
