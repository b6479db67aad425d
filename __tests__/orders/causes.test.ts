// Text that is nearly a time or an amount.
import { decimal, text, time } from 'thenwise';
import { errorOf, expectError } from '../support/lists';

test("a zone's name may have brackets of its own", () => {
  const written = 'Tue Mar 04 2031 10:00:00 GMT+0200 (שעון ישראל (חורף))';
  expect(time()(written, '2031-03-04T08:00Z')).toBe(0);
  expectError(() => time()(`${written} 5)`, 0), RangeError, /not a time or an offset/);
});

test.each([
  ['01:46.70', /a duration/],
  ['PT1H30M', /a duration/],
  ['-0044-03-15', /six digits/],
  ['12031-03-04', /six digits/],
])('%s is refused with its cause', (written, cause) => {
  expectError(() => time()(written, 0), RangeError, cause);
  expect(time({ invalid: 'missing' })(written, null)).toBe(0);
});

test('the times that look most like those are read', () => {
  expect([time()('01:46:00.70', '01:46'), time()('-000044-03-15', '0001-01-01')]).toEqual([1, -1]);
});

test('the unread rest of a time is short and escaped', () => {
  const { message } = errorOf(() => time()(`2031-03-04 08:00 "\0${'x'.repeat(170)}`, 0));
  expect(message).toMatch(/: "\\"\\u0000x{78}…" is not a time/);
});

test.each([
  ['en', '1.2K.'],
  ['en', '5 L.'],
  ['en', '5 Ft.'],
  ['de', '1,2 Mio'],
])('in %s, the scale or unit of %s is not dropped', (locale, amount) => {
  expectError(() => decimal({ locale })(amount, 0), RangeError, /^Cannot read/);
});

test.each([
  ['da', '5 kr.'],
  ['en', '5 Rs.'],
  ['bg', '5 лв.'],
])('in %s, %s is five', (locale, amount) => expect(decimal({ locale })(amount, 5)).toBe(0));

test.each(['', 'sv-SE,sv;q=0.9'])('the error for the locale %j quotes just that', (locale) => {
  expectError(() => text([locale, 'en']), RangeError, RegExp(`not "${locale}"$`));
});
