import { create } from '@bufbuild/protobuf';
import { DurationSchema, TimestampSchema } from '@bufbuild/protobuf/wkt';
import { Timestamp } from '@firebase/firestore';
import * as international from '@internationalized/date';
import { Temporal } from '@js-temporal/polyfill';
import Long from 'long';
import { Duration } from 'luxon';
import { time } from 'thenwise';
import { expectError, expectGroups } from '../support/lists';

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

test("Temporal's times of day and months are read", () => {
  expectGroups(time(), [
    [Temporal.PlainTime.from('08:00'), '1970-01-01T08:00Z'],
    [Temporal.PlainTime.from('08:00:00.000000001')],
    [Temporal.PlainYearMonth.from('2031-03'), '2031-03-01'],
  ]);
});

test.each([
  ['a Temporal duration', Temporal.Duration.from({ seconds: 5, nanoseconds: 2 })],
  ['a protobuf duration', create(DurationSchema, { seconds: 5n, nanos: 1 })],
  ['the fields of a duration', Duration.fromObject({ minutes: 1, seconds: 5 }).toObject()],
  ['seconds alone', { seconds: 5 }],
  ['a second too many nanoseconds', { seconds: 5, nanoseconds: 1e9 }],
  ['seconds that are no number', { seconds: 'five', nanos: 0 }],
])('%s is no instant', (_, value) => {
  expectError(() => time()(value, 0), TypeError, /A time must be/);
});
