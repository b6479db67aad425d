import dayjs from 'dayjs';
import withDurations from 'dayjs/plugin/duration';
import { Timestamp } from 'google-protobuf/google/protobuf/timestamp_pb';
import { Duration } from 'luxon';
import moment from 'moment';
import { time } from 'thenwise';
import { expectError } from '../../__tests__/support/lists';

dayjs.extend(withDurations);

test('a duration of Luxon, Moment or Day.js is that long after 1970', () => {
  for (const duration of [Duration.fromMillis(5000), moment.duration(5000), dayjs.duration(5000)])
    expect(time()(duration, '1970-01-01T00:00:05Z')).toBe(0);
});

test('a Timestamp of google-protobuf needs toObject()', () => {
  const timestamp = Timestamp.fromDate(new Date(5001));
  expectError(() => time()(timestamp, 0), TypeError, /A time must be/);
  expect(time()(timestamp.toObject(), 5001)).toBe(0);
});
