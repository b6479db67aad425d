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
    [Infinity],
    ['a'],
    [[1, null]],
    [new Date(NaN), dayjs('never'), DateTime.invalid('never')],
    [new Date(1), dayjs(1), DateTime.fromMillis(1)],
    [new Date(2)],
    [null, undefined],
  ]);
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
