// Paging a million rows: the last page should cost what the first does.
import Database from 'better-sqlite3';
import pg from 'pg';
import { by } from 'thenwise';
import { type Dialect, fetchPage, type Page } from 'thenwise/query';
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

const columns = { id: { nullable: false, unique: true }, made: { nullable: false } };

type Query = (text: string, values: unknown[]) => unknown[] | Promise<unknown[]>;

async function lastOverFirst(dialect: Dialect, query: Query, key: 'made' | 'due'): Promise<number> {
  const order = by(key).thenBy('id');
  const fetch = (after?: string, limit = LIMIT, offset = 0): Promise<Page<unknown>> =>
    fetchPage(order, { dialect, table: 'tasks', columns, limit, after }, (q) =>
      query(
        `SELECT *, ${q.keyset} AS keyset FROM tasks
         WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit} OFFSET ${offset}`,
        q.values,
      ),
    );
  const { next: nearEnd } = await fetch(undefined, 1, ROWS - LIMIT - 1);
  const last = await fetch(nearEnd);
  if (last.items.length !== LIMIT || last.next) throw new Error('That is not the last page');
  const times = await raceAsync({ first: () => fetch(), last: () => fetch(nearEnd) });
  return times.last / times.first;
}

/** The database filters the rows that come before the page and have its status. */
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

async function mixedOverOffset(query: Query): Promise<number> {
  const order = by('status').thenBy('created_at', 'desc').thenBy('id');
  const notNull = { nullable: false };
  const mixedColumns = { status: notNull, created_at: notNull, id: columns.id };
  const fetch = (after?: string, limit = LIMIT, offset = 0): Promise<Page<unknown>> =>
    fetchPage(
      order,
      { dialect: 'postgres', table: 'orders', columns: mixedColumns, limit, after },
      (q) =>
        query(
          `SELECT *, ${q.keyset} AS keyset FROM orders
         WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit} OFFSET ${offset}`,
          q.values,
        ),
    );
  const { next } = await fetch(undefined, 1, 179_999);
  const plain = `SELECT * FROM orders ORDER BY status, created_at DESC, id LIMIT ${LIMIT} OFFSET 180000`;
  const times = await raceAsync({
    cursor: () => fetch(next),
    offset: async () => query(plain, []),
  });
  return times.cursor / times.offset;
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
    mixedRows.push([title, await mixedOverOffset(onPostgres)]);
  }
  printTable(
    'fetchPage in PostgreSQL by status, created_at desc, id: row 180,000 of 200,000 / OFFSET',
    ['', 'fetchPage'],
    mixedRows,
  );
  await postgres.end();
  await server.stop();
  sqlite.close();
}
