import { Temporal } from '@js-temporal/polyfill';
import { time } from 'thenwise';
import { expectError, expectGroups } from '../support/lists';

test('timestamps that have been through JSON keep their nanoseconds', () => {
  expectGroups(time(), [
    [new Date(5000), { seconds: '5' }],
    [
      { seconds: 5n, nanos: 1 },
      { seconds: { low: 5, high: 0 }, nanos: 1 },
    ],
    [
      { seconds: 5, nanoseconds: 2 },
      { _seconds: 5, _nanoseconds: 2 },
    ],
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
  ['seconds alone', { seconds: 5 }],
  ['a second too many nanoseconds', { seconds: 5, nanoseconds: 1e9 }],
  ['seconds that are no number', { seconds: 'five', nanos: 0 }],
])('%s is no instant', (_, value) => {
  expectError(() => time()(value, 0), TypeError, /A time must be/);
});
