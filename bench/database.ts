// Paging a million rows: the last page should cost what the first does.
import { PGlite } from '@electric-sql/pglite';
import Database from 'better-sqlite3';
import { by } from 'thenwise';
import { type Dialect, fetchPage, type Page } from 'thenwise/query';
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
    fetchPage(order, { dialect, columns, limit, after }, (q) =>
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

export async function deepPages(): Promise<void> {
  const postgres = await PGlite.create();
  await postgres.exec(SETUP);
  const sqlite = new Database().exec(SETUP);
  const databases: [string, Dialect, Query][] = [
    ['PGlite', 'postgres', async (text, values) => (await postgres.query(text, values)).rows],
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
  await postgres.close();
  sqlite.close();
}
