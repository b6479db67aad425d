// With `manyTies` and a matching index, a page reads few rows, wherever it is.
import Database from 'better-sqlite3';
import pg from 'pg';
import { fetchPage, parseSort } from 'thenwise/query';
import { ids } from '../../__tests__/support/lists';
import { analysedPlan, blocksRead, rowsRead } from './rows-read';
import { servePostgres, SERVERS } from './server';

const LIMIT = 20;
const MOST_ROWS = 100;

/** `aged` follows the id, `skewed` is rarely open, and ten thousand rows share each `bulk`. */
const setup = (rows, timeOf) => `
  CREATE TABLE t (id integer PRIMARY KEY, prio integer, status text, skewed text, aged text,
    optional integer, made timestamptz, bulk timestamptz);
  INSERT INTO t WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${rows})
    SELECT n, n % 3, 's' || (n / 7 % 3), CASE WHEN n % 25 = 0 THEN 'open' ELSE 'done' END,
      's' || (n * 3 / ${rows + 1}), NULLIF(n % 4, 0), ${timeOf('n')}, ${timeOf('n / 10000')}
    FROM numbers;
  CREATE INDEX by_made ON t (made);
  ${SORTS.map((sort, at) => `CREATE INDEX matching_${at} ON t (${sort});`).join('\n')}
  ANALYZE`;
const timestampOf = (n) => `timestamptz '2031-01-01Z' + ${n} * interval '1 second'`;

const SORTS = [
  'prio desc, id',
  'status, id',
  'aged, id desc',
  'bulk desc, id',
  'optional, id desc',
  'status, made desc, id',
  'skewed, made desc, id',
  'aged, made desc, id',
  'status, prio desc, id',
  'status, prio, id desc',
  'status, prio desc, id desc',
  'status, bulk desc, id',
  'status, optional, id desc',
];

const KEYS = ['id', 'made', 'prio', 'status', 'skewed', 'aged', 'optional', 'bulk'];
const columnsWith = (manyTies) =>
  Object.fromEntries(
    KEYS.map((key) => [
      key,
      { nullable: key === 'optional', manyTies: manyTies && key !== 'id' && key !== 'made' },
    ]),
  );

const textOf = (q, first = '') =>
  `SELECT id, ${q.keyset} AS keyset FROM t
   WHERE ${first} ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`;

/**
 * Fetches the pages on both sides of rows all over the table, and checks them against one plain
 * sort. `measure` runs a query, and also reports how many rows it read. Returns the greatest sum.
 */
async function mostRowsRead({ dialect, query, measure, manyTies = true }, sort) {
  const order = parseSort(sort, KEYS);
  const columns = columnsWith(manyTies);
  const options = { dialect, table: 't', unique: ['id'], columns, limit: LIMIT, cursors: true };
  const sorted = await query(
    `SELECT id, ${sort.match(/\w+/)} AS first FROM t ORDER BY ${sort.replace('optional', '$& NULLS LAST')}`,
  );
  const size = sorted.length;
  const groupStart = sorted.findIndex((row) => String(row.first) !== String(sorted[0].first));
  const places = [0, groupStart, size]
    .flatMap((edge) => [-1500, -300, -10, 0, 10, 300, 1500].map((distance) => edge + distance))
    .concat([0.2, 0.5, 0.8].map((share) => share * size))
    .filter((at) => at >= 0 && at < size);

  let most = 0;
  for (const at of places) {
    const onlyRow = (q) => query(textOf(q, `id = ${sorted[at].id} AND`));
    const [cursor] = (await fetchPage(order, options, onlyRow)).cursors;
    const expected = {
      after: sorted.slice(at + 1, at + 1 + LIMIT),
      before: sorted.slice(Math.max(0, at - LIMIT), at),
    };
    for (const way of ['after', 'before']) {
      let read = 0;
      const page = await fetchPage(order, { ...options, [way]: cursor }, async (q) => {
        const result = await measure(q);
        read += result.read;
        return result.rows;
      });
      expect([at, way, ids(page.items)]).toEqual([at, way, ids(expected[way])]);
      most = Math.max(most, read);
    }
  }
  expect(most).toBeGreaterThan(LIMIT);
  return most;
}

/** Runs each query as a prepared statement, which is planned with or without its values. */
function inPostgres(db, planKind) {
  const query = async (text) => (await db.query(text)).rows;
  async function measure(q) {
    await db.exec(`SET plan_cache_mode = force_${planKind}_plan; PREPARE page AS ${textOf(q)}`);
    const values = q.values.length > 0 ? `(${q.values.map(pg.escapeLiteral)})` : '';
    const rows = await query(`EXECUTE page ${values}`);
    const plan = await analysedPlan(db, `EXECUTE page ${values}`);
    await db.exec('DEALLOCATE page');
    return { rows, read: Math.max(rowsRead(plan), blocksRead(plan)) };
  }
  return { dialect: 'postgres', query, measure };
}

describe.each(SERVERS)('%s', (_, serve) => {
  let server;
  beforeAll(async () => {
    server = await serve();
    await server.db.exec(setup(200_000, timestampOf));
  });
  afterAll(() => server.stop());

  describe.each(['custom', 'generic'])('with a %s plan', (planKind) => {
    test.each(SORTS)('a page by %s reads few rows and few blocks', async (sort) => {
      expect(await mostRowsRead(inPostgres(server.db, planKind), sort)).toBeLessThan(MOST_ROWS);
    });
  });

  test('without the option, a page reads the earlier rows of its group', async () => {
    const database = { ...inPostgres(server.db, 'custom'), manyTies: false };
    expect(await mostRowsRead(database, 'status, made desc, id')).toBeGreaterThan(50_000);
  });
});

test('on a small table, a generic plan may sort a whole group', async () => {
  const server = await servePostgres();
  try {
    await server.db.exec(setup(20_000, timestampOf));
    const most = (planKind) =>
      mostRowsRead(inPostgres(server.db, planKind), 'status, prio desc, id');
    expect(await most('custom')).toBeLessThan(MOST_ROWS);
    expect(await most('generic')).toBeGreaterThan(1000);
  } finally {
    await server.stop();
  }
});

describe('SQLite', () => {
  const db = new Database().exec(setup(100_000, String));
  // SQLite calls this for each row that it visits.
  let visits = 0;
  db.function('visit', { varargs: true }, () => ++visits);
  const database = {
    dialect: 'sqlite',
    query: (text) => db.prepare(text).all(),
    measure(q) {
      visits = 0;
      const rows = db.prepare(textOf(q, 'visit(id) AND')).all(q.values);
      return { rows, read: visits };
    },
  };

  const LATER_NULLABLE_KEY = 'status, optional, id desc';

  test.each(SORTS.filter((sort) => sort !== LATER_NULLABLE_KEY))(
    'a page by %s visits few rows',
    async (sort) => {
      expect(await mostRowsRead(database, sort)).toBeLessThan(MOST_ROWS);
    },
  );

  test('no index puts the NULLs of a later ascending key last', async () => {
    expect(await mostRowsRead(database, LATER_NULLABLE_KEY)).toBeGreaterThan(20_000);
  });

  test.each(['status, id', 'status, made desc, id'])(
    'without the option, a page by %s visits the earlier rows of its group',
    async (sort) => {
      expect(await mostRowsRead({ ...database, manyTies: false }, sort)).toBeGreaterThan(20_000);
    },
  );
});
