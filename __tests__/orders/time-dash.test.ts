// A spaced dash between a date and its time, as Drupal and sports results write it.
import { Temporal } from '@js-temporal/polyfill';
import { time } from 'thenwise';

const options = { dateOrder: 'mdy', twoDigitYearsFrom: 1950 };
const strict = time(options);
const lenient = time({ ...options, invalid: 'missing' });

test.each([
  ['13 Jul 2031 - 15:00', '2031-07-13T15:00Z'],
  ['Sun, 07/13/2031 - 09:00', '2031-07-13T09:00Z'],
  ['Jul 13, 2031 – 3:05 PM', '2031-07-13T15:05Z'],
  ['Sunday, July 13, 2031 - 9:00am', '2031-07-13T09:00Z'],
  ['2031-07-13 - 09:00:30.25', '2031-07-13T09:00:30.25Z'],
  ['07.13.31  -  09:00 UTC', '2031-07-13T09:00Z'],
])('%j is %s', (text, instant) => {
  const expected = Temporal.Instant.from(instant);
  expect([strict(text, expected), lenient(text, expected)]).toEqual([0, 0]);
});

test('the time is in timeZone, and the day may still be ambiguous', () => {
  expect(time({ timeZone: 'Asia/Tokyo' })('13 Jul 2031 - 15:00', '2031-07-13T06:00Z')).toBe(0);
  expect(() => time()('07/12/2031 - 09:00', 0)).toThrow('dateOrder');
});

test.each([
  '03.04.31 - 04.04.31',
  '13 Jul 2031 - 14 Jul 2031',
  '13 Jul 2031 - 15:00 - 14 Jul 2031',
  '2031-07-13 - 09:00-10:00',
  '2031-07-13 – 09:00–10:00',
  '2031-07-13 - 09:00+02:00',
  '2031-07-13 - 09:00:00 GMT-0500',
  '2031-07-13 - 3 PM',
  '2031-07-13 - 25:00',
  'July 2031 - 15:00',
  '13 Jul - 15:00',
  '09:00 - 10:00',
])('%j is refused, or missing if asked', (text) => {
  expect(() => strict(text, 0)).toThrow(RangeError);
  expect(lenient(text, null)).toBe(0);
});
