// The mistakes that real builders and drivers make easy. Each gives the right pages or an error.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import * as drizzle from 'drizzle-orm';
import { drizzle as onBetterSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as onPg } from 'drizzle-orm/node-postgres';
import * as pgCore from 'drizzle-orm/pg-core';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import makeKnex from 'knex';
import * as kysely from 'kysely';
import pg from 'pg';
import postgres from 'postgres-3';
import { by } from 'thenwise';
import { cursorOf, fetchPage, paginate } from 'thenwise/query';
import { ids } from '../../__tests__/support/lists';
import { knexTag } from './clients';
import { servePostgres } from './server';

const SETUP = `
  CREATE TABLE t (id integer, due integer, "done?" integer);
  INSERT INTO t VALUES (1, 1, 7), (2, 2, 6), (3, 3, 5), (4, 4, 4), (5, 5, 3), (6, NULL, 2), (7, NULL, 1)`;
const ALL = [1, 2, 3, 4, 5, 6, 7];

async function openPostgres() {
  const { db, url, stop } = await servePostgres();
  await db.exec(SETUP);
  const pool = new pg.Pool({ connectionString: url });
  return {
    knex: makeKnex({ client: 'pg', connection: url }),
    kysely: new kysely.Kysely({ dialect: new kysely.PostgresDialect({ pool }) }),
    drizzle: onPg(pool),
    table: pgCore.pgTable('t', { id: pgCore.integer() }),
    close: () => pool.end().then(stop),
  };
}

function openSqlite() {
  const folder = mkdtempSync(join(tmpdir(), 'thenwise-'));
  const filename = join(folder, 't.db');
  const database = new Database(filename).exec(SETUP);
  return {
    knex: makeKnex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true }),
    kysely: new kysely.Kysely({ dialect: new kysely.SqliteDialect({ database }) }),
    drizzle: onBetterSqlite(database),
    table: sqliteCore.sqliteTable('t', { id: sqliteCore.integer() }),
    close: () => (database.close(), rmSync(folder, { recursive: true })),
  };
}

async function walk(order, options, run) {
  const seen = [];
  for (let after = null; after !== undefined && seen.length < 50;) {
    const page = await fetchPage(
      order,
      { table: 't', unique: ['id'], limit: 3, ...options, after },
      run,
    );
    seen.push(...ids(page.items));
    after = page.next;
  }
  return seen;
}

describe.each([
  ['postgres', openPostgres],
  ['sqlite', openSqlite],
])('in %s', (dialect, open) => {
  let db;
  beforeAll(async () => (db = await open()));
  afterAll(() => db.knex.destroy().then(db.close));

  const order = by('due').thenBy('id');
  const withKnex = (start, sort = order, limit?) => {
    const sql = knexTag(db.knex);
    return walk(sort, { dialect, sql }, (q) =>
      start()
        .where(q.where)
        .orderByRaw(q.orderBy)
        .limit(limit ?? q.limit)
        .select('id', sql`${q.keyset} AS keyset`),
    );
  };

  const WITH_CONDITION = {
    "Drizzle's and()": (text) =>
      walk(order, { dialect, sql: drizzle.sql }, (q) =>
        db.drizzle
          .select({ id: db.table.id, keyset: q.keyset })
          .from(db.table)
          .where(drizzle.and(drizzle.sql.raw(text), q.where))
          .orderBy(q.orderBy)
          .limit(q.limit),
      ),
    "Kysely's raw where": (text) =>
      walk(order, { dialect, sql: kysely.sql }, (q) =>
        db.kysely
          .selectFrom('t')
          .select(['id', q.keyset.as('keyset')])
          .where(kysely.sql.raw(text))
          .where(q.where)
          .orderBy(q.orderBy)
          .limit(q.limit)
          .execute(),
      ),
  };

  test.each(Object.entries(WITH_CONDITION))(
    '%s needs brackets around an OR',
    async (_, walkWith) => {
      for (const id of [1, 7]) {
        await expect(walkWith(`id = ${id} OR id > 0`)).rejects.toThrow(/brackets/);
        expect(await walkWith(`(id = ${id} OR id > 0)`)).toEqual(ALL);
      }
    },
  );

  test("Knex's orWhere needs a group", async () => {
    const either = (builder) => builder.where('id', 1).orWhere('id', '>', 0);
    await expect(withKnex(() => either(db.knex('t')))).rejects.toThrow(/brackets/);
    expect(await withKnex(() => db.knex('t').where(either))).toEqual(ALL);
  });

  test.each([1, 2, 3, 4, 5, 6])(
    'a Knex builder that is reused loses no row, %i to a page',
    async (limit) => {
      const sql = knexTag(db.knex);
      const seen = [];
      async function walkWithOneBuilderForEachPage() {
        for (let after = null; after !== undefined;) {
          const builder = db.knex('t');
          const page = await fetchPage(
            order,
            { dialect, table: 't', unique: ['id'], limit, after, sql },
            (q) =>
              builder
                .where(q.where)
                .orderByRaw(q.orderBy)
                .limit(q.limit)
                .select('id', sql`${q.keyset} AS keyset`),
          );
          seen.push(...ids(page.items));
          after = page.next;
        }
      }
      const error = await walkWithOneBuilderForEachPage().catch(({ message }) => message);
      expect(seen).toEqual(error ? ALL.slice(0, seen.length) : ALL);
      expect(error ?? 'Build a new query').toMatch('Build a new query');
    },
  );

  test('a clone of a Knex builder is right, and so is a limit of its own', async () => {
    const shared = db.knex('t');
    expect(await withKnex(() => shared.clone())).toEqual(ALL);
    expect(await withKnex(() => db.knex('t'), order, 3)).toEqual(ALL);
  });

  test('the Knex tag takes a name with a question mark, except on SQLite', async () => {
    const seen = withKnex(() => db.knex('t'), by('done?').thenBy('id'));
    if (dialect === 'postgres') expect(await seen).toEqual(ALL.toReversed());
    else
      await expect(seen).rejects.toHaveProperty('message', expect.stringMatching(/no such column/));
  });
});

test('a client that declares its parameters as text pages a citext column', async () => {
  const { db, url, stop } = await servePostgres();
  await db.exec(`CREATE EXTENSION citext; CREATE TABLE t (id integer, mail citext);
    INSERT INTO t VALUES (1, 'a'), (2, 'B'), (3, 'c'), (4, 'D'), (5, 'e'), (6, 'F'), (7, 'g')`);
  const client = postgres(url);
  const TEXT = 25;
  const sql = (strings, ...values) =>
    client(strings, ...values.map((value) => client.typed(value, TEXT)));
  const seen = await walk(
    by('mail').thenBy('id'),
    { dialect: 'postgres', sql },
    (q) =>
      client`SELECT id, ${q.keyset} AS keyset FROM t WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
  ).finally(() => client.end().then(stop));
  expect(seen).toEqual(ALL);
});

test('better-sqlite3 is free again after paginate refuses a cursor', () => {
  const database = new Database().exec(SETUP);
  const pageAfter = (after) =>
    paginate(database.prepare('SELECT id FROM t').iterate(), by('id'), { limit: 1, after });
  expect(() => pageAfter('damaged')).toThrow(/damaged/);
  database.exec('DELETE FROM t WHERE id = 2');
  expect(pageAfter(cursorOf({ id: 1 }, by('id'))).items).toEqual([{ id: 3 }]);
});
