// The tables of the forms that `time` and `decimal` read, in docs/formats.md.
import { readFileSync } from 'node:fs';
import { Temporal } from '@js-temporal/polyfill';
import { decimal, time } from 'thenwise';
import { allCodeIn, tableOf } from '../support/markdown';

const page = readFileSync('docs/formats.md', 'utf8');
const table = tableOf(page, 'Form');
const shown = table.flatMap(([, examples]) => allCodeIn(examples));

const TEXTS_BY_INSTANT = {
  '2031-03-04T00:00Z': ['2031-03-04', '2031.3.4', '2031. 03. 04.'],
  '2031-03-04T08:00Z': [
    '2031-03-04T08:00Z',
    '20310304T080000Z',
    '2031/03/04 08:00',
    '2031:03:04 08:00:00',
    '20310304080000',
    'Mar 4 2031 8:00:00:000AM',
    'Tue, 04 Mar 2031 08:00:00 GMT',
    'Tue Mar 04 2031 17:00:00 GMT+0900 (Japan Standard Time)',
    '04/Mar/2031:09:00:00 +0100',
    'Tue Mar 4 09:00:00 2031 +0100',
    '2031-03-04 09:00:00 +0100 CET m=+0.5',
  ],
  '2031-03-03T23:00:00.2501Z': ['2031-03-04 08:00:00.250100+09'],
  '2031-03-04T14:00Z': ['Tue Mar 04 09:00:00 EST 2031'],
  '1998-06-12T00:00Z': ['Jun 12 1998', '12 June 1998'],
  '1998-06-12T17:30Z': ['June 12th, 1998 at 5:30 PM'],
  '2031-07-13T15:00Z': ['13 Jul 2031 - 15:00'],
  '2031-07-13T15:05Z': ['Jul 13, 2031 – 3:05 PM'],
  '2031-01-02T12:00Z': ['Jan. 2, 2031, noon'],
  '2031-01-01T00:00Z': ['2031'],
  '2031-03-01T00:00Z': ['2031-03', 'March 2031', '2031 March', '03/2031'],
  '1970-01-01T13:15Z': ['13:15'],
  '1970-01-01T09:40Z': ['9:40 AM'],
  '2031-04-03T00:00Z': ['03/04/2031'],
  '2031-09-13T00:00Z': ['13. 9. 2031'],
  '2031-09-13T14:05Z': ['13.09.2031. 14:05'],
  '1998-03-04T00:00Z': ['4-Mar-98'],
  '1982-08-01T00:00Z': ['Aug-82'],
};
const cases = Object.entries(TEXTS_BY_INSTANT).flatMap(([instant, texts]) =>
  texts.map((text) => [text, instant]),
);

test('every text in the table has an expected instant', () => {
  expect(shown.toSorted()).toEqual(cases.map(([text]) => text).sort());
});

test.each(cases)('%j is %s', (text, instant) => {
  const order = time({ dateOrder: 'dmy', twoDigitYearsFrom: 1950 });
  expect(order(text, Temporal.Instant.from(instant))).toBe(0);
});

test('each amount in the table has its value', () => {
  const amounts = tableOf(page.split('\n## Amounts')[1], 'Form')
    .flatMap(([, examples]) => allCodeIn(examples))
    .filter((text) => text !== 'kr' && text !== 'locale');
  const values = [-12, 4.5, 1e-9, 1234.5, 1234.5, 5, 5, 5, -4, -4, 0.09, 0, 0];
  values.push(Infinity, Infinity, Infinity, -Infinity, NaN, NaN);
  const results = amounts.map((text, at) => {
    const order = decimal({ locale: text === '1.234,5' ? 'de' : 'en' });
    return [text, order(text, values[at])];
  });
  expect(results).toEqual(values.map((_, at) => [amounts[at], 0]));
});
