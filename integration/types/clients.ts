// The callback of `fetchPage` with each client's own types, and the type of its items.
import type { PGlite } from '@electric-sql/pglite';
import type { Database } from 'better-sqlite3';
import { and, eq, sql as drizzleSql } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { Knex } from 'knex';
import { type Kysely, sql as kyselySql } from 'kysely';
import type { Pool } from 'pg';
import type { Sql as Postgres4 } from 'postgres';
import type { Sql as Postgres3 } from 'postgres-3';
import type { Database as SqlJs } from 'sql.js';
import { by } from 'thenwise';
import { fetchPage, type Page, type PageQuery, type SqlTag, toSql } from 'thenwise/query';
import { typeOf } from '../../__tests__/types/rows';

type Order = { id: number; shop: string | null };
type Selected = Order & { keyset: string };
const order = by<Order>('shop').thenBy('id');
const options = { dialect: 'postgres', columns: { id: { unique: true } }, limit: 9 } as const;
declare const textOf: (q: PageQuery) => string;

export async function drivers(pool: Pool, lite: PGlite, file: Database, memory: SqlJs) {
  typeOf(
    await fetchPage(
      order,
      options,
      async (q) => (await pool.query<Selected>(textOf(q), q.values)).rows,
    ),
  ).is<Page<Order>>();
  typeOf(
    await fetchPage(
      order,
      options,
      async (q) => (await lite.query<Order>(textOf(q), q.values)).rows,
    ),
  ).is<Page<Order>>();
  typeOf(
    await fetchPage(order, options, (q) =>
      file.prepare<unknown[], Selected>(textOf(q)).all(q.values),
    ),
  ).is<Page<Order>>();
  const untyped: Page<Order> = await fetchPage(
    order,
    options,
    async (q) => (await pool.query(textOf(q), q.values)).rows,
  );
  await fetchPage(order, options, (q) => [memory.prepare(textOf(q)).getAsObject(q.values)]);
  // @ts-expect-error the result, and not its rows
  await fetchPage(order, options, (q) => pool.query(textOf(q), q.values));
  return untyped;
}

export async function postgresJs(sql3: Postgres3, sql4: Postgres4) {
  typeOf(
    await fetchPage(
      order,
      { ...options, sql: sql3 },
      (q) => sql3<Selected[]>`${q.keyset} ${q.where} ${q.limit}`,
    ),
  ).is<Page<Order>>();
  typeOf(
    await fetchPage(
      order,
      { ...options, sql: sql4 },
      (q) => sql4<Selected[]>`${q.keyset} ${q.where} ${q.limit}`,
    ),
  ).is<Page<Order>>();
  await fetchPage(order, options, (q) => sql3.unsafe(textOf(q), q.values));
}

export async function drizzle(db: NodePgDatabase) {
  const orders = pgTable('orders', { id: integer().notNull(), shop: text() });
  const page = await fetchPage(order, { ...options, sql: drizzleSql }, (q) =>
    db
      .select({ id: orders.id, shop: orders.shop, keyset: q.keyset })
      .from(orders)
      .where(and(eq(orders.shop, 'a'), q.where))
      .orderBy(q.orderBy)
      .limit(q.limit),
  );
  typeOf(page).is<Page<Order>>();
  const { where, orderBy } = toSql(order, { dialect: 'postgres', sql: drizzleSql });
  await db.select().from(orders).where(where).orderBy(orderBy);
}

export async function kysely(db: Kysely<{ orders: Order }>) {
  const page = await fetchPage(order, { ...options, sql: kyselySql }, (q) =>
    db
      .selectFrom('orders')
      .selectAll()
      .select(q.keyset.as('keyset'))
      .where(q.where)
      .orderBy(q.orderBy)
      .limit(q.limit)
      .execute(),
  );
  typeOf(page).is<Page<Order>>();
  // @ts-expect-error it is not among the items' fields
  return page.items[0].keyset;
}

export async function knex(db: Knex) {
  const sql: SqlTag<Knex.Raw> = (strings, ...values) => db.raw(strings.join('?'), values);
  const page = await fetchPage(order, { ...options, sql }, (q) =>
    db('orders')
      .where(q.where)
      .orderByRaw(q.orderBy)
      .limit(q.limit)
      .select<Selected[]>('*', db.raw('? AS keyset', [q.keyset])),
  );
  typeOf(page).is<Page<Order>>();
  const untyped = await fetchPage(
    order,
    { ...options, sql: (strings, ...values) => db.raw(strings.join('?'), values) },
    (q) => db('orders').where(q.where).orderByRaw(q.orderBy),
  );
  return untyped.items[0].id;
}
