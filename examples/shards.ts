// Three databases each hold a third of the orders. Each sorts its own, and one merge joins them.
import type { PGlite } from '@electric-sql/pglite';
import { by, decimal, mergeAsync } from 'thenwise';
import { fetchPage } from 'thenwise/query';
import { openDatabase, type Order, selectOrders } from './orders-api/database';

const PAGE = 4;

// The driver gives `numeric` as text, so the merge must compare it as a decimal.
const largestFirst = by<Order>('total', decimal(), 'desc').thenBy('id');
const columns = { total: { nullable: false }, id: { nullable: false, unique: true } };

/** Fetches the next page only when the merge has used up the last. */
async function* ordersOf(db: PGlite): AsyncGenerator<Order> {
  let after: string | undefined;
  do {
    const page = await fetchPage(
      largestFirst,
      { dialect: 'postgres', table: 'orders', columns, limit: PAGE, after },
      (q) => selectOrders(db, q),
    );
    yield* page.items;
    after = page.next;
  } while (after);
}

const shards = await Promise.all([1, 2, 3].map((first) => openDatabase(first, 60, 3)));
for await (const { id, total } of mergeAsync(shards.map(ordersOf), largestFirst)) {
  console.log(`order ${id}: ${total}`);
}
await Promise.all(shards.map((db) => db.close()));
