// The library must still give what a release gave. CONTRIBUTING.md says how results are added.
import { readFileSync } from 'node:fs';
import * as main from 'thenwise';
import * as compile from 'thenwise/compile';
import * as query from 'thenwise/query';
import { cases, idsOf, PAGE, RESULTS, rows, sqlOptions } from './cases';

const library = { ...main, ...compile, ...query };
const released = JSON.parse(readFileSync('__tests__/released/results.json', 'utf8'));

test('every case has stored results', () => {
  expect(Object.keys(released).sort()).toEqual(Object.keys(cases).sort());
});

/** So many copies of each row make `toSorted` sort by columns. */
const COPIES = 20;

test.each(Object.entries(released))('%s', async (name, stored) => {
  const order = cases[name](library);
  const results = Object.keys(stored).map((use) => [use, RESULTS[use](library, order, stored)]);
  expect(Object.fromEntries(results)).toEqual(stored);

  const copies = Array.from({ length: COPIES }, () => [null, ...rows]).flat();
  expect(idsOf([...new Set(main.toSorted(copies, order))])).toBe(stored.sorted);

  if (!stored.cursor || !stored.postgres) return;
  const options = { ...sqlOptions('postgres'), ...PAGE, after: stored.cursor };
  const orderBys = new Set();
  await query.fetchPage(order, options, (q) => (orderBys.add(withoutNumbers(q.orderBy)), []));
  expect([...orderBys]).toEqual([withoutNumbers(stored.postgres)]);
});

/** After a cursor, the placeholders of `ORDER BY` have higher numbers. */
const withoutNumbers = (sql) => sql.replaceAll(/\$\d+/g, '$');
