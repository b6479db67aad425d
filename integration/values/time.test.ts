import { create } from '@bufbuild/protobuf';
import { DurationSchema, TimestampSchema } from '@bufbuild/protobuf/wkt';
import { Timestamp } from '@firebase/firestore';
import * as international from '@internationalized/date';
import * as bson from 'bson';
import dayjs from 'dayjs';
import Long from 'long';
import { DateTime, Duration } from 'luxon';
import { time } from 'thenwise';
import { expectError, expectGroups } from '../../__tests__/support/lists';

const asJson = (value) => JSON.parse(JSON.stringify(value));

test.each([5, -5, 2 ** 31 + 5, 2 ** 33])(
  'the timestamps of second %d keep their nanoseconds',
  (seconds) => {
    const firestore = new Timestamp(seconds, 2);
    expectGroups(time(), [
      [new Date(seconds * 1000), { seconds: String(seconds) }, new Timestamp(seconds, 0)],
      [
        create(TimestampSchema, { seconds: BigInt(seconds), nanos: 1 }),
        { seconds: Long.fromNumber(seconds), nanos: 1 },
        asJson({ seconds: Long.fromNumber(seconds), nanos: 1 }),
        { seconds: String(seconds), nanos: 1 },
      ],
      [firestore, asJson(firestore), { _seconds: seconds, _nanoseconds: 2 }],
      [seconds * 1000 + 1],
    ]);
  },
);

test('the values of Day.js and Luxon name their instants', () => {
  const ms = Date.UTC(2031, 2, 4);
  expectGroups(time(), [
    ['2031-03-03T23:59:59.999999999Z'],
    [ms, new Date(ms), dayjs(ms), DateTime.fromMillis(ms, { zone: 'Asia/Tokyo' })],
    [ms + 0.5, '2031-03-04T00:00:00.0005'],
    [null, '', NaN, new Date(NaN), dayjs('never'), DateTime.invalid('never')],
  ]);
});

test('the values of @internationalized/date stand beside the rest', () => {
  const { BuddhistCalendar, parseDate, parseDateTime, parseTime, toCalendar } = international;
  const day = parseDate('2031-03-04');
  expectGroups(time({ timeZone: 'Asia/Tokyo' }), [
    [parseTime('09:00:01'), 1000],
    [day, toCalendar(day, new BuddhistCalendar()), '2031-03-03T15:00Z'],
    [parseDateTime('2031-03-04T09:00'), '2031-03-04T00:00Z'],
    [international.parseZonedDateTime('2031-03-04T00:00[America/Lima]'), '2031-03-04T05:00Z'],
  ]);
});

test.each([
  ['a protobuf duration', create(DurationSchema, { seconds: 5n, nanos: 1 })],
  ['the fields of a duration', Duration.fromObject({ minutes: 1, seconds: 5 }).toObject()],
])('%s is no instant', (_, value) => {
  expectError(() => time()(value, 0), TypeError, /A time must be/);
});

test("under epoch, BSON's numbers are counts, and date objects stay dates", () => {
  const count = 1930000000;
  const ms = count * 1000;
  const seconds = time({ epoch: 'seconds' });
  expectGroups(seconds, [
    ['2030-01-01'],
    [
      ...[count, new bson.Int32(count), new bson.Double(count), bson.Long.fromNumber(count)],
      ...[new Date(ms), dayjs(ms), DateTime.fromMillis(ms), new Timestamp(count, 0)],
    ],
    [new bson.Double(count + 0.5), new bson.Decimal128(`${count}.50`)],
    [null, new bson.Double(NaN)],
  ]);
  expectError(() => seconds(new bson.Timestamp({ t: count, i: 1 }), 0), TypeError, /A time must/);
});
