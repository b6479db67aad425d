// Paging a million rows: a page's cost should not grow with its depth.
import Database from 'better-sqlite3';
import pg from 'pg';
import { by, type CompareFn } from 'thenwise';
import {
  type ColumnOptions,
  type Dialect,
  fetchPage,
  type Page,
  type PageOptions,
} from 'thenwise/query';
import { startPostgres } from '../scripts/postgres';
import { raceAsync } from './measure';
import { printTable } from './report';

const ROWS = 1_000_000;
const LIMIT = 20;

/** A tenth of the rows have no `due`. */
const SETUP = `
  CREATE TABLE tasks (id integer NOT NULL, made integer NOT NULL, due integer);
  INSERT INTO tasks WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${ROWS})
    SELECT i, i / 3, CASE WHEN i % 10 > 0 THEN i / 3 END FROM n;
  CREATE INDEX by_made ON tasks (made, id);
  CREATE INDEX by_due ON tasks (due, id);
  ANALYZE`;

const notNull = { nullable: false };
const COLUMNS: Record<string, ColumnOptions> = {
  id: { nullable: false, unique: true },
  made: notNull,
  prio: notNull,
  status: notNull,
  created_at: notNull,
};

const manyTies = { ...notNull, manyTies: true };
const COLUMNS_WITH_TIES = { ...COLUMNS, prio: manyTies, status: manyTies };

type Query = (text: string, values: unknown[]) => unknown[] | Promise<unknown[]>;
type Pager = (options?: Partial<PageOptions>, offset?: number) => Promise<Page<unknown>>;

/** `offset` skips rows, which is how the benchmark gets a cursor deep in the table. */
function pager(
  query: Query,
  order: CompareFn<never>,
  dialect: Dialect,
  table: string,
  columns = COLUMNS,
): Pager {
  return (options, offset = 0) =>
    fetchPage(order, { dialect, table, columns, limit: LIMIT, ...options }, (q) =>
      query(
        `SELECT *, ${q.keyset} AS keyset FROM ${table}
         WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit} OFFSET ${offset}`,
        q.values,
      ),
    );
}

async function lastOverFirst(dialect: Dialect, query: Query, key: 'made' | 'due'): Promise<number> {
  const fetch = pager(query, by(key).thenBy('id'), dialect, 'tasks');
  const { next: nearEnd } = await fetch({ limit: 1 }, ROWS - LIMIT - 1);
  const last = await fetch({ after: nearEnd });
  if (last.items.length !== LIMIT || last.next) throw new Error('That is not the last page');
  const times = await raceAsync({ first: () => fetch(), last: () => fetch({ after: nearEnd }) });
  return times.last / times.first;
}

/** Without `manyTies`, the database filters the rows that come before the page and have its status. */
const STATUS_SPREADS = [
  ['Three statuses of equal size', "(ARRAY['done', 'new', 'open'])[i % 3 + 1]"],
  ['95% of the rows have the first status', "CASE WHEN i % 20 > 0 THEN 'done' ELSE 'open' END"],
];

const mixedSetup = (status: string): string => `
  DROP TABLE IF EXISTS orders;
  CREATE TABLE orders AS
    SELECT i AS id, ${status} AS status, md5(i::text) AS note,
      timestamptz '2031-01-01Z' + i * interval '1 second' AS created_at
    FROM generate_series(1, 200000) AS i;
  CREATE INDEX ON orders (status, created_at DESC, id);
  ANALYZE orders`;

async function mixedOverOffset(query: Query, columns: typeof COLUMNS): Promise<number> {
  const order = by('status').thenBy('created_at', 'desc').thenBy('id');
  const fetch = pager(query, order, 'postgres', 'orders', columns);
  const { next } = await fetch({ limit: 1 }, 179_999);
  const plain = `SELECT * FROM orders ORDER BY status, created_at DESC, id LIMIT ${LIMIT} OFFSET 180000`;
  const times = await raceAsync({
    cursor: () => fetch({ after: next }),
    offset: async () => query(plain, []),
  });
  return times.cursor / times.offset;
}

/** The first key of each order has three values, and an index matches the order. */
const TIES_SETUP = `
  CREATE TABLE tickets AS
    SELECT i AS id, i % 3 AS prio, (ARRAY['done', 'new', 'open'])[i % 3 + 1] AS status,
      timestamptz '2031-01-01Z' + i * interval '1 second' AS created_at
    FROM generate_series(1, ${ROWS}) AS i;
  ALTER TABLE tickets ADD PRIMARY KEY (id);
  CREATE INDEX ON tickets (prio DESC, id);
  CREATE INDEX ON tickets (prio DESC, created_at, id);
  CREATE INDEX ON tickets (status, created_at DESC, id);
  ANALYZE tickets`;

const TIED_ORDERS = [
  by('prio', 'desc').thenBy('id'),
  by('prio', 'desc').thenBy('created_at').thenBy('id'),
  by('status').thenBy('created_at', 'desc').thenBy('id'),
];

const PLACES: [title: string, way: 'after' | 'before', row: number][] = [
  ['Back from page 2', 'before', LIMIT],
  ['On from page 1', 'after', LIMIT - 1],
  ['On, 100 rows from the end', 'after', ROWS - 100],
  ['Back from the last page', 'before', ROWS - LIMIT],
  ['On, in the middle', 'after', ROWS / 2],
  ['On, across the end of a group', 'after', Math.floor(ROWS / 3) - LIMIT / 2],
];

async function placesOverFirst(fetch: Pager): Promise<number[]> {
  const ratios = [];
  for (const [, way, row] of PLACES) {
    const { next } = await fetch({ limit: 1 }, row);
    const times = await raceAsync({ first: () => fetch(), page: () => fetch({ [way]: next }) });
    ratios.push(times.page / times.first);
  }
  return ratios;
}

export async function deepPages(): Promise<void> {
  const server = await startPostgres();
  const postgres = new pg.Client({ connectionString: server.url });
  await postgres.connect();
  await postgres.query(SETUP);
  const sqlite = new Database().exec(SETUP);
  const onPostgres: Query = async (text, values) => (await postgres.query(text, values)).rows;
  const databases: [string, Dialect, Query][] = [
    ['PostgreSQL', 'postgres', onPostgres],
    ['better-sqlite3', 'sqlite', (text, values) => sqlite.prepare(text).all(values)],
  ];
  const rows = [];
  for (const [name, dialect, query] of databases) {
    const ratios = [
      await lastOverFirst(dialect, query, 'made'),
      await lastOverFirst(dialect, query, 'due'),
    ];
    rows.push([name, ...ratios]);
  }
  printTable(
    'fetchPage, a million rows: last page / first page',
    ['', 'No nulls', 'Nullable first key'],
    rows,
  );
  const mixedRows = [];
  for (const [title, status] of STATUS_SPREADS) {
    await postgres.query(mixedSetup(status));
    mixedRows.push([
      title,
      await mixedOverOffset(onPostgres, COLUMNS_WITH_TIES),
      await mixedOverOffset(onPostgres, COLUMNS),
    ]);
  }
  printTable(
    'fetchPage in PostgreSQL by status, created_at desc, id: row 180,000 of 200,000 / OFFSET',
    ['', 'With manyTies', 'Without'],
    mixedRows,
  );
  await postgres.query(TIES_SETUP);
  const tiedRows = [];
  for (const columns of [COLUMNS_WITH_TIES, COLUMNS]) {
    for (const order of TIED_ORDERS) {
      const ratios = await placesOverFirst(
        pager(onPostgres, order, 'postgres', 'tickets', columns),
      );
      tiedRows.push([String(order), columns === COLUMNS ? 'no' : 'yes', ...ratios]);
    }
  }
  printTable(
    'fetchPage in PostgreSQL, a million rows in three groups of ties: page / first page',
    ['', 'manyTies', ...PLACES.map(([title]) => title)],
    tiedRows,
  );
  await postgres.end();
  await server.stop();
  sqlite.close();
}
