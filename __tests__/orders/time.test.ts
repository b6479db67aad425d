import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { by, time } from 'thenwise';
import { flights, movies } from '../support/data';
import { expectAscending, expectError, expectGroups } from '../support/lists';
import { runNode } from '../support/node';

const order = time();
const at = (text) => Temporal.Instant.from(text);

test.each([
  ['2031-03-04T10:00:00+09:00', '2031-03-04T08:00:00Z'],
  ['2031-03-04T08:00:00Z', '2031-03-04T08:00:00.5Z'],
  ['2031-03-04T07:30Z', '2031-03-04 08:00'],
  ['2031-03-04 08:00:00.250100', '2031-03-04 08:00:00.250900'],
  ['2031-03-04T08:00:00.000000001Z', '2031-03-04T08:00:00.000000002Z'],
  [-Infinity, '-271821-04-20'],
  [1.25, 1.5],
  ['12:05 AM', '9:40 AM'],
  ['9:40 AM', '1:15 PM'],
  ['2030-11', 'February 2031'],
  ['-infinity', -8.64e15],
  ['+999999-12-31', 'infinity'],
])('%p is before %p', (a, b) => expectAscending(order, [a, b]));

test('every kind of value names the same instant', () => {
  const ms = Date.UTC(2031, 2, 4);
  const day = Temporal.PlainDate.from('2031-03-04');
  expectGroups(order, [
    [at('2031-03-03T23:59:59.999999999Z')],
    [
      ms,
      new Date(ms),
      runInNewContext(`new Date(${ms})`),
      at('2031-03-04T00:00Z'),
      at('2031-03-04T00:00Z').toZonedDateTimeISO('America/Lima'),
      day,
      day.withCalendar('hebrew'),
      day.toPlainDateTime(),
    ],
    [ms + 0.5, '2031-03-04T00:00:00.0005'],
    [null, undefined, '', ' \t', NaN, new Date(NaN)],
  ]);
  expect(order(1 - 1e-9, 1)).toBe(0);
});

test.each(
  Object.entries({
    '2031-03-04T00:00Z': [
      '2031-03-04',
      '2031-3-4',
      '20310304',
      '2031/03/04',
      '2031.03.04',
      '2031-03-04Z',
      '2031-03-04 UTC',
      '2031-03-03T24:00',
      '2031-03-03T23:59:60Z',
      'Mar 4 2031',
      'MARCH 4th, 2031',
      'Mar. 04, 2031 12:00 AM',
      '4 March 2031',
      '04-Mar-2031',
      'Tuesday, 4 March 2031',
      '+002031-03-04',
      '2031-Mar-04',
      '04MAR2031',
    ],
    '2031-03-04T13:05:00Z': [
      '  2031-03-04t13:05z\n',
      '2031-03-04  13:05:00 GMT',
      '2031-03-04 13:05:00UTC',
      '2031-03-04 22:05:00+09',
      '2031-03-04T22:05:00+0900',
      '2031-03-04 22:05:00 +09:00',
      '2031-03-04T22:05+09:00[Asia/Tokyo][u-ca=japanese]',
      '2031-03-04T13:05Z[UTC]',
      '2031-03-04T09:35:00-03:30',
      '2031-03-04T13:24:32+00:19:32',
      '20310304T130500Z',
      '2031-03-04T13:05:00,000',
      '2031/03/04 1:05 pm',
      'March 4, 2031 at 1:05\u202fp.m.',
      'Mar 4, 2031, 6:35:00 PM GMT+5:30',
      'Tue, 04 Mar 2031 13:05:00 GMT',
      'Tuesday, 04-Mar-31 13:05:00 GMT',
      'Tue Mar  4 13:05:00 2031',
      'Tue Mar 4 13:05:00 UTC 2031',
      'Tue, 4 Mar 2031 08:05:00 -0500 (EST)',
      'Tue, 4 Mar 2031 08:05 EST',
      '4 Mar 2031 06:05:00 PDT',
      'Tue Mar 04 2031 22:05:00 GMT+0900 (Japan Standard Time)',
      '2031-03-04 22:05:00 +0900 JST',
    ],
    '2031-03-04T08:00Z': [
      '04/Mar/2031:09:00:00 +0100',
      '[04/Mar/2031:09:00:00 +0100]',
      'Tue Mar 4 09:00:00 2031 +0100',
      '2031-03-04 09:00:00 +0100 CET m=+0.5',
      '2031-03-04 08:00:00 +0000 UTC',
      '2031-03-04 05:00:00 -0300 -03',
      'Mar  4 2031  8:00:00:000AM',
      'Mar  4 2031  8:00AM',
      '2031:03:04 08:00:00',
      '04-MAR-2031 08.00.00.000000 AM',
      '04MAR2031:08:00:00',
      '2031-03-04-08.00.00.000000',
      '2031-03-04 08:00:00.0000000 +00:00',
      '20310304080000',
      '20310304_080000',
    ],
    '2031-03-01T00:00Z': ['2031-03', '2031/3', '03/2031', 'March 2031', 'Mar-2031'],
    '2030-04-01T00:00Z': ['2030 April', '2030 APR', '2030-Apr', '2030/Apr', '2030 Apr.'],
    '1970-01-01T00:05Z': ['0:05', '00:05:00.000', '12:05 AM', 'T00:05', '09:05+09:00'],
    '1970-01-01T21:00Z': ['9 PM', '9pm', '21:00Z'],
    '2031-03-04T12:00Z': ['2031-03-04T12', '4 Mar 2031 12 PM'],
    '1994-11-06T08:49:37Z': ['Sunday, 06-Nov-94 08:49:37 GMT'],
    '0050-02-28T00:00:00.123456789Z': ['0050-02-28 00:00:00.1234567899'],
  }).flatMap(([instant, texts]) => texts.map((text) => [text, instant])),
)('%j is %s', (text, instant) => {
  expect(order(text, at(instant))).toBe(0);
});

test.each(['0000-00-00', '0000-00-00 00:00:00', '0000:00:00 00:00:00'])('%j is missing', (text) => {
  expect(order(text, null)).toBe(0);
});

test('a year of two digits is in the hundred that twoDigitYearsFrom starts', () => {
  expectGroups(time({ dateOrder: 'mdy', twoDigitYearsFrom: 1950 }), [
    ['1/1/50', '1950-01-01'],
    ['4-Mar-98', 'Mar 4, 98', '1998-03-04'],
    ['2/29/00', '2000-02-29'],
    ['3/4/31', '2031-03-04'],
    ['3/4/31 8:00 PM', '04-MAR-31 08.00.00 PM', '2031-03-04T20:00'],
    ['12/31/49', '2049-12-31'],
  ]);
  expectError(() => time({ dateOrder: 'mdy' })('3/4/31', 0), RangeError, /twoDigitYearsFrom/);
  expectError(() => time({ twoDigitYearsFrom: 1950 })('3/4/31', 0), RangeError, /dateOrder/);
});

test('text is read in the Gregorian calendar', () => {
  expect(time({ dateOrder: 'dmy' })('18/5/2576', '2576-05-18')).toBe(0);
});

test.each(['1', ' ', '1:', 'a'])('a megabyte of %j is refused by its length', (unit) => {
  expectError(() => order(`1${unit.repeat(2 ** 20)}1`, 0), RangeError, /200 characters/);
});

test('day and month follow dateOrder', () => {
  expect(time({ dateOrder: 'dmy' })('03/04/2031 08:00', '2031-04-03T08:00')).toBe(0);
  expect(time({ dateOrder: 'mdy' })('3.4.2031', '2031-03-04')).toBe(0);
});

test.each([
  ['2031-02-30', /no such day/],
  ['2100-02-29', /no such day/],
  ['2031-13-01T00:00Z', /no such day/],
  ['2031-03-04T24:01', /no such time/],
  ['2031-03-04T08:60', /no such time/],
  ['2031-03-04 13:00 PM', /no such time/],
  ['2031-03-04T08:00+24:00', /no such offset/],
  ['2031-03-04T08:00[Asia/Tokyo]', /not a time or an offset/],
  ['2031-03-04 08:00 CST', /"cst" is not a time or an offset/],
  ['2031-03-04 08:00:00+00 BC', /not a time or an offset/],
  ['2031-03-04 08', /known form/],
  ['2031-03-04-05', /known form/],
  ['2031-03-04-05:00', /known form/],
  ['03/04/2031', /dateOrder/],
  ['4 Mar 31', /four digits, or the option twoDigitYearsFrom/],
  ['Mar-31', /twoDigitYearsFrom/],
  ['Mar  4 08:00:00', /known form/],
  ['25:00', /no such time/],
  ['2031-13', /no such day/],
  ['2030 Q1', /known form/],
  ['2030 Mai', /English month/],
  ['17:05 Dec 4, 2030', /not a time or an offset.*; a date must come before the time$/],
  ['5:05 PM, 4/12/30', /a date must come before the time$/],
  ['17:05 CST', /such as Z or \+09:00$/],
  ['9:00 AM - 5:00 PM', /such as Z or \+09:00$/],
  ['Mai 4 2031', /English month/],
  ['Mon, 04 Mar 2031', /weekday/],
  ['1700000000', /known form/],
  ['n/a', /known form/],
  ['1'.repeat(201), /200 characters/],
])('%j is refused, or missing if asked', (text, cause) => {
  const compare = () => by('at', order)({ at: text }, { at: null });
  expectError(compare, RangeError, cause);
  expectError(compare, RangeError, `Key "at": Cannot read "${text.slice(0, 30)}`);
  expect(time({ invalid: 'missing' })(text, null)).toBe(0);
});

test.each([
  [() => order(true, 1), TypeError, /A time must be/],
  [() => order(1n, 1), TypeError, /bigint/],
  [() => order({}, 1), TypeError, /an object/],
  [() => order(Temporal.PlainMonthDay.from('03-04'), 1), TypeError, /PlainMonthDay/],
  [() => time({ dateOrder: 'ymd' }), RangeError, /'dmy' or 'mdy'/],
  [() => time({ invalid: 'skip' }), RangeError, /'throw' or 'missing'/],
  [() => time({ zone: 'UTC' }), TypeError, /dateOrder, invalid/],
  [() => time({ unit: 'week' }), RangeError, /'year'/],
  [() => time({ twoDigitYearsFrom: 50 }), RangeError, /four digits/],
  [() => time({ timeZone: 'America/New_Yrok' }), RangeError, /"America\/New_Yrok"/],
  [() => time({ timeZone: null }), TypeError, /^timeZone must/],
  [() => order('2031-03-04 8:00 America/New_York', 0), RangeError, /"america\/new_york"/],
])('a bad value or option is named (%#)', expectError);

test('text agrees with Temporal, to the nanosecond', () => {
  const nanoseconds = fc.oneof(
    fc.bigInt(-(10n ** 21n), 10n ** 21n),
    fc.bigInt(-(10n ** 19n), 10n ** 19n),
  );
  const zones = fc.constantFrom('UTC', '+05:45', '-11:00', '+14:00');
  fc.assert(
    fc.property(nanoseconds, zones, (ns, timeZone) => {
      const [before, instant, after] = [-1n, 0n, 1n].map((d) => new Temporal.Instant(ns + d));
      const text = instant.toString({ timeZone });
      // The fast reader takes the first where it can, and never the others.
      const texts = [text, text.toLowerCase(), String(instant.toZonedDateTimeISO(timeZone))];
      expectGroups(order, [[before], [instant, ...texts], [after]]);
    }),
    { numRuns: 500 },
  );
});

test('the dates in real data are read as Date.parse reads them in UTC', () => {
  const texts = [...movies().map((film) => film['Release Date']), ...flights().map((f) => f.date)];
  expect(texts.filter((text) => order(text, Date.parse(`${text} UTC`)) !== 0)).toEqual([]);
});

test.each(['Asia/Tokyo', 'America/Los_Angeles'])('no offset means UTC under TZ=%s', (TZ) => {
  const source = `
    import { time } from 'thenwise';
    const texts = ['2031-03-04T08:30Z', '2031-03-04 08:00', 'Mar 4 2031 8:15', '2031-03-04T07:30Z'];
    console.log(JSON.stringify([new Date(0).getTimezoneOffset() !== 0, texts.sort(time())]));`;
  expect(runNode(source, { env: { TZ } })).toEqual([
    true,
    ['2031-03-04T07:30Z', '2031-03-04 08:00', 'Mar 4 2031 8:15', '2031-03-04T08:30Z'],
  ]);
});

test.each([
  '08:00-17:00',
  '09:00-10:00',
  '09:00 -10:00',
  '09:00-10',
  '09:00-10:00 CET',
  '9:00 AM-10:00',
  '08:00:00-17:00',
  '09:00:00-10:00:00',
  '2031-03-04 08:00-17:00',
  '2031-03-04T08:00-12:30',
  '2031-03-04T08:00-13',
  '2031-03-04 9:00 AM-10:00',
  '2031-03-04 08:00:00-17:00:00',
])('%j is a range, and is refused', (text) => {
  expectError(() => time()(text, 0), RangeError, /range of times/);
  expect(time({ invalid: 'missing' })(text, null)).toBe(0);
});

test.each([
  ['2031-03-04 04:00-05:00', '2031-03-04T09:00Z'],
  ['2031-03-04T04:00-12:00', '2031-03-04T16:00Z'],
  ['2031-03-04 4:00 AM -05:00', '2031-03-04T09:00Z'],
  ['1840-01-01T00:00:00-15:56:08', '1840-01-01T15:56:08Z'],
  ['04:00:00-05', '09:00'],
  ['04:00-0500', '09:00'],
  ['04:00 GMT-05:00', '09:00'],
  ['2021', '2021-01-01T00:00Z'],
  ['0099', '0099-01-01'],
])('%j is %j', (text, same) => {
  expect(time()(text, same)).toBe(0);
});

test('a year alone sorts among months, and other bare numbers are refused', () => {
  expect(['2021', '2019-05'].sort(time())).toEqual(['2019-05', '2021']);
  for (const text of ['21', '202', '20211', '2020-2021']) {
    expectError(() => time()(text, 0), RangeError, /Cannot read/);
  }
});

test('UTC text with any one character changed compares as it does when parsed', () => {
  // With a unit, every text is parsed. No change here is smaller than a millisecond.
  const outcome = (order, a, b) => {
    try {
      return order(a, b);
    } catch (error) {
      return error.message;
    }
  };
  const [direct, parsing] = [time(), time({ unit: 'millisecond' })];
  for (const text of ['2028-02-29', '2031-04-30T23:59:59Z', '2031-12-31T20:00:00.25Z']) {
    for (let at = 0; at < text.length; at++) {
      for (const character of '01234569/:.-TZx') {
        const changed = text.slice(0, at) + character + text.slice(at + 1);
        expect([changed, outcome(direct, changed, text)]).toEqual([
          changed,
          outcome(parsing, changed, text),
        ]);
      }
    }
  }
});

test("a spreadsheet's month needs twoDigitYearsFrom", () => {
  const order = time({ twoDigitYearsFrom: 1930 });
  expectGroups(order, [
    ['Aug-62', 'AUGUST-62', '1962-08-01'],
    ['Feb-03', '2003-02-01'],
  ]);
  expectError(() => time()('Aug-62', 0), RangeError, /twoDigitYearsFrom/);
  // With a space, the number is more likely a day.
  expectError(() => order('Aug 12', 0), RangeError, /Cannot read/);
});

test('noon and midnight are times of day after a date', () => {
  expectGroups(time(), [
    ['Jan. 2, 2031, midnight', '2031-01-02 Midnight', '2031-01-02T00:00Z'],
    ['Jan. 2, 2031, noon', '2 January 2031 at noon UTC', '2031-01-02T12:00Z'],
  ]);
  for (const text of [
    'noon',
    '2031-01-02 noon pm',
    '2031-01-02 afternoon',
    '2031-01-02 noon-13:00',
  ]) {
    expectError(() => time()(text, 0), RangeError, /Cannot read/);
  }
});

test("only the error for text without digits suggests the key's missing list", () => {
  expectError(() => time()('n/a', 0), RangeError, '{ missing: ["n/a"] }');
  expectError(() => time()('12/25/2030', 0), RangeError, /dateOrder to 'dmy' or 'mdy'$/);
});

test("Java's dates may name a North American zone, as mail dates do", () => {
  expectGroups(time(), [
    ['Tue Mar 04 09:00:00 EST 2031', 'Tue Mar  4 06:00:00 PST 2031', '2031-03-04T14:00Z'],
    ['Fri Jul 04 09:00:00 EDT 2031', 'Fri Jul 04 21:00:00 GMT+08:00 2031', '2031-07-04T13:00Z'],
  ]);
  for (const text of ['Tue Mar 04 09:00:00 IST 2031', 'Mar 04 2031 09:00:00 CST'])
    expectError(() => time()(text, 0), RangeError, /is not a time or an offset/);
});

test("a spreadsheet's error may be a placeholder", () => {
  expectError(() => time()('#DIV/0!', 0), RangeError, '{ missing: ["#DIV/0!"] }');
});

describe.each(['throw', 'missing'])('under invalid: %j', (invalid) => {
  test.each(['cs', 'sk', 'sl', 'hr', 'sr', 'lv', 'hu', 'ko'])(
    'the dates of %s are read',
    (locale) => {
      const dotted = time({ dateOrder: 'dmy', timeZone: 'system', invalid });
      for (const day of [new Date(2031, 8, 13), new Date(2031, 10, 2)]) {
        expect(dotted(day.toLocaleDateString(locale), day)).toBe(0);
        const later = new Date(day.getTime() + 30_906_000);
        // Korean puts AM or PM before the time.
        if (locale !== 'ko') expect(dotted(later.toLocaleString(locale), later)).toBe(0);
      }
    },
  );
});

test('a dotted date only needs dateOrder if the year is last', () => {
  expectGroups(order, [
    ['2031-09-13', '2031. 09. 13.', '2031. 9. 13', '2031.09.13.'],
    ['2031-09-13 08:05', '2031. 9. 13. 8:05', '2031.\u00a09.\u00a013., 8:05'],
  ]);
  for (const text of ['13. 9. 2031', '13.09.2031.', '13. 9. 2031. 14:05'])
    expectError(() => order(text, 0), RangeError, /dateOrder/);
  expect(time({ dateOrder: 'dmy', twoDigitYearsFrom: 1950 })('13. 9. 31.', '2031-09-13')).toBe(0);
});

test.each([
  '13. 9.',
  '13/9/2031.',
  '2031-09-13.',
  '2031.09.13..',
  '2031.09.13.140506',
  '13. 9. 14:05',
  '2031. 9. 13. PM 2:05',
])('%j is not a dotted date', (text) =>
  expectError(
    () => time({ dateOrder: 'dmy', twoDigitYearsFrom: 1950 })(text, 0),
    RangeError,
    /^Cannot read/,
  ),
);

test.each(['Feb 14', '14 February', 'Feb. 14th', '14-Feb', '1st May', 'Fri, Feb 14'])(
  '%j lacks its year',
  (text) => {
    expectError(() => order(text, 0), RangeError, /as a time: the year is missing$/);
    expect(time({ invalid: 'missing' })(text, null)).toBe(0);
  },
);

test('the error says that the year is missing only if it is', () => {
  expectError(() => order('Feb 14 09:00:00', 0), RangeError, /the year is missing$/);
  for (const text of ['Room 14', '3 kg', 'Feb 99', 'Feb 14 9:00:00 2031'])
    expectError(() => order(text, 0), RangeError, /known format, such as \S+$/);
});

test.each([{}, { dateOrder: 'dmy' }, { dateOrder: 'mdy', twoDigitYearsFrom: 1950 }])(
  'under %j, numbers that are no date either way round are refused at once',
  (options) => {
    for (const text of ['18.00.00', '00.15.00', '9.00.30', '18.30.00', '9.45.00', '18-00-00'])
      expectError(() => time(options)(text, 0), RangeError, /a time of day alone needs colons$/);
    for (const text of ['00/00/00', '00.00.2031', '13/13/2031'])
      expectError(() => time(options)(text, 0), RangeError, /there is no such day$/);
  },
);

test("a year and a month's name are read under invalid: 'missing' too", () => {
  expect(time({ invalid: 'missing' })('2030 April', at('2030-04-01T00:00Z'))).toBe(0);
});
