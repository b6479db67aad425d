import { PGlite } from '@electric-sql/pglite';
import type { PageQuery } from 'thenwise/query';

/** As the driver gives it. `total` is text, which keeps every digit. */
export interface Order {
  id: number;
  createdAt: Date;
  total: string;
  customer: string | null;
}

/** Runs the query of a page. */
export async function selectOrders(db: PGlite, q: PageQuery): Promise<Order[]> {
  const { rows } = await db.query<Order>(
    `SELECT id, created_at AS "createdAt", total, customer, ${q.keyset} AS keyset
     FROM orders WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
    q.values,
  );
  return rows;
}

/** A PostgreSQL in this process, with made-up orders for the given ids. */
export async function openDatabase(first: number, last: number, step = 1): Promise<PGlite> {
  const db = await PGlite.create();
  await db.exec(`
    CREATE TABLE orders (
      id integer PRIMARY KEY,
      created_at timestamptz NOT NULL,
      total numeric(10, 2) NOT NULL,
      customer text
    );
    CREATE INDEX ON orders (created_at DESC, total, id);`);
  await db.query(
    `INSERT INTO orders
     SELECT n, timestamptz '2031-03-04 08:00Z' + n / 3 * interval '250 microseconds',
            n * 37 % 50 * 2.5, nullif('customer ' || n % 7, 'customer 0')
     FROM generate_series($1::integer, $2, $3) AS n`,
    [first, last, step],
  );
  return db;
}
