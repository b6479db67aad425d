// Real clients, on their default settings. Each runs the same statement in its own way:
//
//   SELECT t.id, <keyset> FROM <table> AS t JOIN owners ON owners.id = t.owner
//   WHERE t.shop = <a parameter> AND <where> ORDER BY <orderBy> LIMIT <limit>
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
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
import postgres3 from 'postgres-3';
import initSqlJs from 'sql.js';
import { servePglite, servePostgres } from './server';

export const SHOP = "Bo's";

/** For a package that is only ESM. A plain `import()` would be compiled to a `require`. */
const loadEsm = (name) => eval(`import(${JSON.stringify(name)})`);

const textFor = (table, q, parameter) => `
  SELECT t.id, ${q.keyset} AS keyset FROM ${table} AS t JOIN owners ON owners.id = t.owner
  WHERE t.shop = ${parameter} AND ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`;

const viaQuery = (client) => ({
  options: { firstParam: 2 },
  run: async (table, q) => (await client.query(textFor(table, q, '$1'), [SHOP, ...q.values])).rows,
});

const viaPostgresJs = (sql) => ({
  options: { sql },
  run: (table, q) => sql`
    SELECT t.id, ${q.keyset} AS keyset FROM ${sql(table)} AS t JOIN owners ON owners.id = t.owner
    WHERE t.shop = ${SHOP} AND ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
});

const viaDrizzle = (db, tableOf, { alias, integer, text }) => ({
  options: { sql: drizzle.sql },
  run(table, q) {
    const t = alias(tableOf(table, { id: integer(), owner: integer(), shop: text() }), 't');
    const owners = tableOf('owners', { id: integer() });
    return db
      .select({ id: t.id, keyset: q.keyset })
      .from(t)
      .innerJoin(owners, drizzle.eq(owners.id, t.owner))
      .where(drizzle.and(drizzle.eq(t.shop, SHOP), q.where))
      .orderBy(q.orderBy)
      .limit(q.limit);
  },
});

const viaKysely = (dialect) => {
  const db = new kysely.Kysely({ dialect });
  return {
    options: { sql: kysely.sql },
    run: (table, q) =>
      db
        .selectFrom(`${table} as t`)
        .innerJoin('owners', 'owners.id', 't.owner')
        .select(['t.id', q.keyset.as('keyset')])
        .where('t.shop', '=', SHOP)
        .where(q.where)
        .orderBy(q.orderBy)
        .limit(q.limit)
        .execute(),
  };
};

/** The tag that the manual shows. */
export const knexTag =
  (knex) =>
  (strings, ...values) =>
    knex.raw(strings.map((text) => text.replaceAll('?', '\\?')).join('?'), values);

const viaKnex = (knex) => ({
  options: { sql: knexTag(knex) },
  run: (table, q) =>
    knex(`${table} as t`)
      .join('owners', 'owners.id', 't.owner')
      .select('t.id', knex.raw('? AS keyset', [q.keyset]))
      .where('t.shop', SHOP)
      .where(q.where)
      .orderByRaw(q.orderBy)
      .limit(q.limit),
});

async function openPostgres(serve) {
  const { db, url, stop } = await serve();
  const { default: postgres4 } = await loadEsm('postgres');
  const pool = new pg.Pool({ connectionString: url });
  const [js3, js4, jsForDrizzle] = [postgres3(url), postgres4(url), postgres3(url)];
  const { drizzle: onPostgresJs } = await loadEsm('drizzle-orm/postgres-js');
  const knex = makeKnex({ client: 'pg', connection: url });
  return {
    clients: {
      ...(serve === servePglite && { PGlite: viaQuery(db) }),
      pg: viaQuery(pool),
      'postgres.js 3': viaPostgresJs(js3),
      'postgres.js 4': viaPostgresJs(js4),
      'Drizzle on pg': viaDrizzle(onPg(pool), pgCore.pgTable, pgCore),
      'Drizzle on postgres.js': viaDrizzle(onPostgresJs(jsForDrizzle), pgCore.pgTable, pgCore),
      Kysely: viaKysely(new kysely.PostgresDialect({ pool })),
      Knex: viaKnex(knex),
    },
    exec: (text) => db.exec(text),
    query: async (text, values) => (await db.query(text, values)).rows,
    async close() {
      await Promise.all([pool.end(), js3.end(), js4.end(), jsForDrizzle.end(), knex.destroy()]);
      await stop();
    },
  };
}

async function openSqlite() {
  const folder = mkdtempSync(join(tmpdir(), 'thenwise-'));
  const filename = join(folder, 'shop.db');
  const db = new Database(filename);
  db.pragma('synchronous = OFF');
  const knex = makeKnex({
    client: 'better-sqlite3',
    connection: { filename },
    useNullAsDefault: true,
  });

  // sql.js works on a copy of the file in memory, which is made anew after every change.
  const SqlJs = await initSqlJs();
  let copy;
  const throughSqlJs = (text, values) => {
    copy ??= new SqlJs.Database(readFileSync(filename));
    const rows = copy.exec(text, values)[0]?.values ?? [];
    return rows.map(([id, keyset]) => ({ id, keyset }));
  };
  return {
    clients: {
      'better-sqlite3': {
        run: (table, q) => db.prepare(textFor(table, q, '?')).all(SHOP, ...q.values),
      },
      'sql.js': { run: (table, q) => throughSqlJs(textFor(table, q, '?'), [SHOP, ...q.values]) },
      Drizzle: viaDrizzle(onBetterSqlite(db), sqliteCore.sqliteTable, sqliteCore),
      Kysely: viaKysely(new kysely.SqliteDialect({ database: db })),
      Knex: viaKnex(knex),
    },
    exec(text) {
      db.exec(text);
      copy?.close();
      copy = undefined;
    },
    query: (text, values = []) => db.prepare(text).all(...values),
    async close() {
      await knex.destroy();
      db.close();
      rmSync(folder, { recursive: true });
    },
  };
}

export const DATABASES = [
  ['PGlite', 'postgres', () => openPostgres(servePglite)],
  ['PostgreSQL', 'postgres', () => openPostgres(servePostgres)],
  ['SQLite', 'sqlite', openSqlite],
];
