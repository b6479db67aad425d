// Recipes on the ordinary data of their topics. Their code is taken from the page as it stands.
import * as zlib from 'node:zlib';
import { by, time } from 'thenwise';
import { cursorOf, toSql } from 'thenwise/query';
import { forge } from '../support/forge';
import { expectAscending, expectError } from '../support/lists';
import { valuesFromBlock } from './blocks';

const { fileOrder } = valuesFromBlock('const fileOrder', ['fileOrder']);
const { parseCompact } = valuesFromBlock('function parseCompact', ['parseCompact']);

test('folders come first by their whole name, and then files by their stem', () => {
  const folders = [
    '.git',
    '1.2',
    '1.2.1',
    '1.9',
    '1.10',
    'Shop.Api',
    'Shop.Api.Tests',
    'Shop.Core',
  ];
  const files = ['.env', '.env.local', 'a.test.ts', 'IMG_9.jpg', 'img_10.jpg', 'Makefile'];
  files.push('plan.md', 'plan.txt', 'plan 2.txt', 'plan 10.txt');
  expectAscending(fileOrder, [
    ...folders.map((name) => ({ name, isFolder: true })),
    ...files.map((name) => ({ name, isFolder: false })),
  ]);
});

test.each([
  ['$2B', 2e9],
  ['$900M', 9e8],
  ['-$1.5K', -1500],
  ['$-1.5k', -1500],
  ['\u2212€3T', -3e12],
  [' £1,250 ', 1250],
  ['1.2 M', 1.2e6],
  ['n/a', null],
  ['$', null],
  ['2 million', 2e6],
  ['1.2bn', 1.2e9],
])('the compact number %j is %p', (text, value) => expect(parseCompact(text)).toBe(value));

test.each(['50¢', '1,5K', '2 lakh', '1.2万'])('the compact number %j is refused', (text) => {
  expectError(() => parseCompact(text), RangeError, text);
});

test('sizes are in order, as people and programs write them', () => {
  const { bySize } = valuesFromBlock('const bySize', ['bySize']);
  const sizes = [
    '0 B',
    '512',
    '900 bytes',
    '1kb',
    '1,024 KB',
    '512Mi',
    '1.2G',
    '1.3 GiB',
    '2\u00a0TB',
    'n/a',
  ];
  expectAscending(bySize, sizes);
  for (const text of ['1,5 GB', '0,500 MB', '5 files', '1 of 2 GB'])
    expectError(() => bySize(text, '1'), RangeError, text);
});

test.each([
  ['sv', 1],
  ['sv_SE', 1],
  ['xx, sv;q=0.9, en;q=0.8, *;q=0.1', 1],
  ['en;q=0.5,sv', 1],
  ['sv;q=0', -1],
  ['', -1],
  ['*', -1],
  ['not a language', -1],
])('the language %j compares ä with z as %i', (languages, expected) => {
  const { inLanguage } = valuesFromBlock('function inLanguage', ['inLanguage']);
  expect(inLanguage(languages)('ä', 'z')).toBe(expected);
});

test.each(['USD', 'EUR', 'GBP', 'JPY', 'INR'])('compact %s from Intl is in order', (currency) => {
  const { format } = new Intl.NumberFormat('en', {
    notation: 'compact',
    style: 'currency',
    currency,
  });
  const amounts = [-3e9, -45_000, -7, 0, 950, 1200, 9e8, 2e9, 1.5e12];
  expectAscending(by(parseCompact), [...amounts.map(format), 'n/a']);
});

test('a converted cursor opens the same page, and other text is left alone', () => {
  const { converted } = valuesFromBlock('function converted', ['converted'], { 'node:zlib': zlib });
  const [oldOrder, newOrder] = [time({ dateOrder: 'dmy' }), time()].map((using) => by('at', using));
  const fingerprints = ['["dmy"]', '[]'].map((settings) =>
    zlib.crc32(`[["at",1,1,"time",${settings}]]`),
  );
  const [stored, expected] = fingerprints.map((each) =>
    forge(each, '[0,[["date","2031-03-04"]],"postgres"]', 2),
  );
  expect(converted(stored, oldOrder, newOrder)).toBe(expected);
  const columns = { at: { unique: true } };
  expect(
    toSql(newOrder, { dialect: 'postgres', table: 't', columns, after: expected }).values,
  ).toEqual(['2031-03-04']);
  for (const other of ['', 'nonsense', expected, stored.slice(0, -3)])
    expect(converted(other, oldOrder, newOrder)).toBe(other);
});

test('replacing a named key function with its name keeps the cursors', () => {
  const row = { prio: 2 };
  expect(
    cursorOf(
      row,
      by((each) => each.prio, { name: 'prio' }),
    ),
  ).toBe(cursorOf(row, by('prio')));
});
