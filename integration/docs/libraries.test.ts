// The results in the README's table of libraries, from the real ones.
import { readFileSync } from 'node:fs';
import { sort as fastSort } from 'fast-sort';
import lodash from 'lodash';
import { sortBy } from 'remeda';
import firstBy from 'thenby';
import { by, toSorted } from 'thenwise';
import { tableOf } from '../../__tests__/support/markdown';

const key = (row) => row.k;
const SORTS = {
  'thenwise `by`': (rows) => rows.sort(by(key)),
  'thenwise `toSorted`': (rows) => toSorted(rows, by(key)),
  thenby: (rows) => rows.sort(firstBy(key)),
  'lodash `orderBy`': (rows) => lodash.orderBy(rows, key),
  'remeda `sortBy`': (rows) => sortBy(rows, key),
  'fast-sort': (rows) => fastSort(rows).asc(key),
};

const INPUTS = [
  ['pear', null, 'fig'],
  [8, NaN, 3],
];
const resultsOf = (sort) =>
  INPUTS.map((values) =>
    sort(values.map((k) => ({ k })))
      .map(key)
      .map(String)
      .join(', '),
  );

test.each(tableOf(readFileSync('README.md', 'utf8'), 'Library'))(
  'with a key function, %s gives %s and %s',
  (name, ...cells) => {
    const shown = cells.slice(0, 2).map((cell) => cell.replaceAll('*', ''));
    expect(resultsOf(SORTS[name])).toEqual(shown);
  },
);

test('given a name, thenby puts null and NaN first', () => {
  expect(resultsOf((rows) => rows.sort(firstBy('k')))).toEqual(['null, fig, pear', 'NaN, 3, 8']);
});
