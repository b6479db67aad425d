import { create } from '@bufbuild/protobuf';
import { DurationSchema, TimestampSchema } from '@bufbuild/protobuf/wkt';
import { Timestamp } from '@firebase/firestore';
import * as international from '@internationalized/date';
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
