// The recipe for CSV columns. Its code is taken from the page, and run as it stands.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import * as thenwise from 'thenwise';
import { expectError, permutations } from '../support/lists';
import { allCodeIn, tableOf } from '../support/markdown';
import { textOf, valuesFromBlock } from './blocks';

const { sortCells, orderOfColumn } = valuesFromBlock('function sortCells', [
  'sortCells',
  'orderOfColumn',
]);

test.each([
  [['J1', 'K1', 'K2', 'L1', 'L2', 'M1']],
  [['BOX-7', 'CUP-20', 'CUP-100']],
  [['AMS', 'INF', 'NAN', 'ZRH']],
  [['05/01/2031', '13/01/2031', '02/03/2031']],
  [['12/25/2030', '1/2/2031']],
  [['4,25', '4,5']],
  [['13 Jul 2031 - 9:00', '13 Jul 2031 - 15:00', '2 Aug 2031 - 12:00']],
  [['#2', '#10']],
  [['1.250', '2.500']],
  [['01/01/2031', '02/01/2031']],
  [['1998', '2031']],
  [['1.9', '1.9.1', '1.10', '1.10.1']],
  [['amy', ' Willow', 'Zoe']],
])('%j is in order', (cells) => {
  for (const input of permutations(cells)) expect(sortCells(input)).toEqual(cells);
  expect(sortCells(cells, 'desc')).toEqual(cells.toReversed());
});

test.each([
  [['02/01/2031', '01/02/2031'], { dateOrder: 'dmy' }],
  [['01/02/2031', '02/01/2031'], { dateOrder: 'mdy' }],
  [['980', '1.250'], { locale: 'de' }],
  [['1.250', '980'], { locale: 'en' }],
])('%j needs %j', (cells, format) => {
  expectError(() => sortCells(cells), RangeError, '{ locale, dateOrder }');
  expect(sortCells(cells.toReversed(), 'asc', format)).toEqual(cells);
});

test('equal values tie, so the next key is reached', () => {
  expect(orderOfColumn(['4.5', '4.50'])('4.5', '4.50')).toBe(0);
});

test('other text follows the values, and blanks go last, in both directions', () => {
  const cells = ['4.5', ' ', 'n/a', '4.25'];
  expect(sortCells(cells)).toEqual(['4.25', '4.5', 'n/a', ' ']);
  expect(sortCells(cells, 'desc')).toEqual(['4.5', '4.25', 'n/a', ' ']);
});

test.each(['#DIV/0!', '#¡DIV/0!', '#VALUE!'])(
  '%s follows the numbers of a short column',
  (error) => {
    const cells = ['4.5', error, '-3', '4.25'];
    expect(sortCells(cells)).toEqual(['-3', '4.25', '4.5', error]);
    expect(sortCells(cells, 'desc')).toEqual(['4.5', '4.25', '-3', error]);
  },
);

test('a candidate must read nine in ten of the cells that have a digit', () => {
  const firstOf = (count) => sortCells(['4.5', 'note 1', ...Array(count - 1).fill('4.25')])[0];
  expect([firstOf(9), firstOf(8)]).toEqual(['4.25', '4.5']);
});

test('NaN is the smallest number unless it is listed as missing, and nan is text', () => {
  const cells = ['2', 'nan', 'NaN', '1'];
  expect(sortCells(cells)).toEqual(['NaN', '1', '2', 'nan']);
  const order = thenwise.by(String, { using: orderOfColumn(cells), missing: ['NaN'] });
  expect(cells.toSorted(order)).toEqual(['1', '2', 'nan', 'NaN']);
});

test('it does get each column wrong that the page of limits lists', () => {
  const rows = tableOf(textOf('docs/limits.md'), 'Column');
  expect(rows.length).toBeGreaterThan(5);
  for (const [, example] of rows) {
    const cells = allCodeIn(example);
    expect(cells.length).toBeGreaterThan(1);
    expect(sortCells(cells)).not.toEqual(cells);
  }
});

test('compact numbers sort as text', () => {
  expect(sortCells(['24.59K', '1.00M'])).toEqual(['1.00M', '24.59K']);
});

test('in descending order, a lone number goes ahead of titles, and auto puts it last', () => {
  const titles = ['Alien', '1984', 'Up'];
  expect(sortCells(titles, 'desc')).toEqual(['1984', 'Up', 'Alien']);
  expect(titles.toSorted(thenwise.auto().reversed())).toEqual(['Up', 'Alien', '1984']);
});

const NUMBER = /^-?\d*\.?\d+(e[+-]?\d+)?$/i;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)/;
const OTHER_DATE = /^(\d{4}\/\d\d\/\d\d|[A-Z][a-z]{2} \d+ \d{4}$)/;
const collate = new Intl.Collator('en', { numeric: true }).compare;
const subtract = (a, b) => a - b;
const instantOf = (cell) => Date.parse(`${cell.replace('T', ' ')} UTC`);

/**
 * A column as it is and in other notations. `valueOf` and `compare` give the right order of the
 * original cells, and `write` gives a cell in the notation.
 */
function notationsOf(cells) {
  const filled = cells.filter(Boolean);
  const all = (pattern) => filled.every((cell) => pattern.test(cell));
  const asItIs = { notation: 'as it is', write: String };
  if (all(NUMBER)) {
    const withCommas = { notation: 'decimal commas', write: (cell) => cell.replace('.', ',') };
    const hasPoint = filled.some((cell) => cell.includes('.'));
    const notations = hasPoint ? [asItIs, withCommas] : [asItIs];
    return notations.map((each) => ({ ...each, valueOf: Number, compare: subtract }));
  }
  const rewritten = (notation, form) => ({
    notation,
    write: (cell) => cell.replace(ISO_DATE, form).replace('T', ' '),
  });
  if (all(ISO_DATE) || all(OTHER_DATE)) {
    const others = [rewritten('day first', '$3/$2/$1'), rewritten('month first', '$2/$3/$1')];
    const notations = all(ISO_DATE) ? [asItIs, ...others] : [asItIs];
    return notations.map((each) => ({ ...each, valueOf: instantOf, compare: subtract }));
  }
  return [{ ...asItIs, valueOf: (cell) => cell.trim(), compare: collate }];
}

const FOLDER = 'node_modules/vega-datasets/data';
const columns = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.csv'))
  .flatMap((file) => {
    const [header, ...rows] = parse(readFileSync(`${FOLDER}/${file}`));
    return header.flatMap((name, at) => {
      const cells = rows.map((row) => row[at]);
      return notationsOf(cells).map((notation) => ({ file, name, cells, ...notation }));
    });
  });

test('the real columns cover every notation', () => {
  expect(columns.length).toBeGreaterThan(180);
  expect(new Set(columns.map(({ notation }) => notation)).size).toBe(4);
});

test.each(columns)('$file: $name, $notation', ({ cells, write, valueOf, compare }) => {
  const originals = new Map(cells.map((cell) => [write(cell), cell]));
  const sorted = sortCells(cells.map(write).reverse()).map((cell) => originals.get(cell));
  const filledCount = cells.filter((cell) => cell.trim()).length;
  expect(sorted.slice(filledCount).join('').trim()).toBe('');

  const values = sorted.slice(0, filledCount).map(valueOf);
  const wrongAt = values.findIndex((value, at) => at > 0 && !(compare(values[at - 1], value) <= 0));
  expect(wrongAt < 0 ? [] : sorted.slice(wrongAt - 1, wrongAt + 1)).toEqual([]);
});
