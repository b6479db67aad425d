// How many rows PostgreSQL reads for a page without `manyTies`, by its own count.
import { by } from 'thenwise';
import { fetchPage, parseSort } from 'thenwise/query';
import { ids } from '../../__tests__/support/lists';
import { analysedPlan, blocksRead, rowsRead } from './rows-read';
import { SERVERS } from './server';

const ROWS = 200_000;
const TABLE = `
  CREATE TABLE t AS SELECT n AS id, n % 3 AS prio, (ARRAY['done', 'new', 'open'])[n % 3 + 1] AS status,
    timestamptz '2031-01-01Z' + n * interval '1 second' AS made,
    timestamptz '2031-01-01Z' + hashint4(n) * interval '1 millisecond' AS seen
  FROM generate_series(1, ${ROWS}) AS n;
  ALTER TABLE t ADD PRIMARY KEY (id);
  CREATE INDEX ON t (prio DESC, id);
  CREATE INDEX ON t (prio DESC, made, id);
  CREATE INDEX ON t (status, made DESC, id);
  CREATE INDEX ON t (seen DESC, id);
  CREATE INDEX ON t (seen DESC, prio, id);
  ANALYZE t`;

const KEYS = ['id', 'prio', 'status', 'made', 'seen'];
const columns = Object.fromEntries(KEYS.map((key) => [key, { nullable: false }]));
const options = { dialect: 'postgres', table: 't', unique: ['id'], columns, limit: 20 };

const total = (plans, count) => plans.reduce((sum, plan) => sum + count(plan), 0);

describe.each(SERVERS)('%s', (_, serve) => {
  let server;
  beforeAll(async () => {
    server = await serve();
    await server.db.exec(TABLE);
  });
  afterAll(() => server.stop());

  /** The plans of a page's queries, after or before the row at `offset`. Its rows are checked against `OFFSET`. */
  async function plansOfPage(order, way, offset) {
    let queries = [];
    const run = (suffix) => async (q) => {
      const text = `SELECT id, ${q.keyset} AS keyset FROM t
        WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit} ${suffix}`;
      queries.push([text, q.values]);
      return (await server.db.query(text, q.values)).rows;
    };
    const at = (row) => fetchPage(order, { ...options, cursors: true }, run(`OFFSET ${row}`));
    const expected = await at(way === 'after' ? offset + 1 : offset - options.limit);
    const [cursor] = (await at(offset)).cursors;
    queries = [];
    const page = await fetchPage(order, { ...options, [way]: cursor }, run(''));
    expect(ids(page.items)).toEqual(ids(expected.items));
    const plans = [];
    for (const query of queries) plans.push(await analysedPlan(server.db, ...query));
    return plans;
  }

  describe.each(['-prio,id', '-prio,made,id', 'status,-made,id'])('by %s', (sort) => {
    test.each([
      ['before', 20],
      ['after', 20],
      ['after', ROWS - 100],
      ['before', ROWS - 20],
    ])('the page %s row %i reads few rows and few blocks', async (way, offset) => {
      const plans = await plansOfPage(parseSort(sort, KEYS), way, offset);
      expect(total(plans, rowsRead)).toBeGreaterThanOrEqual(options.limit);
      expect(total(plans, rowsRead)).toBeLessThan(400);
      expect(total(plans, blocksRead)).toBeLessThan(60);
    });
  });

  test.each([500, 1500])(
    'a time as the first key stays a seek, %i rows from the start',
    async (row) => {
      for (const next of [by('id'), by('prio').thenBy('id')]) {
        const plans = await plansOfPage(by('seen', 'desc').thenWith(next), 'before', row);
        expect(total(plans, rowsRead)).toBeLessThan(50);
      }
    },
  );

  test('in the middle, a filter only parses a timestamp for the rows that pass it', async () => {
    const [plan] = await plansOfPage(parseSort('status,-made,id', KEYS), 'after', ROWS / 2);
    const [filter] = JSON.stringify(plan).match(/"Filter":"[^"]*"/);
    // The first comparison of `made` is with the result of a subquery.
    expect(filter.match(/made <= (\S+)/)[1]).toMatch(/^\$\d|^\(InitPlan/);
  });
});
