// What the caller's own condition on a `manyTies` key does to a seek, and the manual's advice for it.
import { fetchPage, parseSort } from 'thenwise/query';
import { ids } from '../../__tests__/support/lists';
import { analysedPlan, blocksRead, rowsRead } from './rows-read';
import { SERVERS } from './server';

/** Seven rows in ten have the status `new`. `era` follows the id. */
const SETUP = `
  CREATE TABLE t (id integer PRIMARY KEY, status text NOT NULL, era integer NOT NULL, note text);
  INSERT INTO t
    SELECT n, CASE WHEN n % 10 < 7 THEN 'new' WHEN n % 10 < 9 THEN 'done' ELSE 'open' END,
      n * 3 / 100001, repeat('x', 50)
    FROM generate_series(1, 100000) AS n;
  CREATE INDEX ON t (status, id DESC);
  CREATE INDEX ON t (era, id DESC);
  ANALYZE`;

const manyTies = { nullable: false, manyTies: true };
const columns = { status: manyTies, era: manyTies, id: { nullable: false, unique: true } };
const options = { dialect: 'postgres', table: 't', columns, limit: 20, cursors: true };

const textOf = (q, filter) =>
  `SELECT *, ${q.keyset} AS keyset FROM t
   WHERE ${filter} AND ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`;

describe.each(SERVERS)('%s', (_, serve) => {
  let server;
  beforeAll(async () => {
    server = await serve();
    await server.db.exec(SETUP);
  });
  afterAll(() => server.stop());

  const query = async (text, values) => (await server.db.query(text, values)).rows;

  /** The pages on both sides of some rows, and the most rows that one of them read. */
  async function sample(sort, filter) {
    const order = parseSort(sort, Object.keys(columns));
    const all = ids(await query(`SELECT id FROM t WHERE ${filter} ORDER BY ${sort}`));
    const result = { pages: [], mostRead: 0 };
    for (const id of [5, all.length >> 1, -5].map((at) => all.at(at))) {
      const [cursor] = (await fetchPage(order, options, (q) => query(textOf(q, `id = ${id}`))))
        .cursors;
      for (const way of ['after', 'before']) {
        let read = 0;
        const page = await fetchPage(order, { ...options, [way]: cursor }, async (q) => {
          const plan = await analysedPlan(server.db, textOf(q, filter), q.values);
          read += Math.max(rowsRead(plan), blocksRead(plan));
          return query(textOf(q, filter), q.values);
        });
        result.pages.push(ids(page.items));
        result.mostRead = Math.max(result.mostRead, read);
      }
    }
    return result;
  }

  test.each([
    [
      'leaving out a key that it fixes',
      ['status, id desc', "status = 'new'"],
      ['id desc', "status = 'new'"],
    ],
    [
      'listing the values',
      ['status, id desc', "status <> 'done'"],
      ['status, id desc', "status IN ('new', 'open')"],
    ],
  ])('%s gives the same pages, and reads few rows', async (_, before, after) => {
    const [slow, fast] = [await sample(...before), await sample(...after)];
    expect(fast.pages).toEqual(slow.pages);
    expect(slow.mostRead).toBeGreaterThan(15_000);
    expect(fast.mostRead).toBeLessThan(200);
  });

  test('if the value follows the id, PostgreSQL may still choose the primary key', async () => {
    expect((await sample('id desc', 'era = 1')).mostRead).toBeGreaterThan(30_000);
  });
});
