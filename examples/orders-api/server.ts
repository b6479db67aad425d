// GET /orders?sort=-createdAt,total&limit=20&after=… (or &before=…)
import { createServer, type Server } from 'node:http';
import type { PGlite } from '@electric-sql/pglite';
import { by, codePoints, decimal, time } from 'thenwise';
import { fetchPage, type Page, parseSort, QueryError } from 'thenwise/query';
import { type Order, selectOrders } from './database';

const fields = {
  createdAt: by<Order>('createdAt', time()),
  total: by<Order>('total', decimal()),
  customer: by<Order>('customer', codePoints()),
};

const columns = {
  createdAt: { column: 'created_at', nullable: false },
  total: { nullable: false },
  id: { nullable: false, unique: true },
};

async function listOrders(db: PGlite, query: URLSearchParams): Promise<Page<Order>> {
  const limit = Number(query.get('limit') ?? 20);
  const order = parseSort(query.getAll('sort'), fields).thenBy('id');
  const [after, before] = [query.get('after'), query.get('before')];
  return fetchPage(
    order,
    { dialect: 'postgres', table: 'orders', columns, limit, maxLimit: 100, after, before },
    (q) => selectOrders(db, q),
  );
}

async function answer(db: PGlite, target: string): Promise<[status: number, body: object]> {
  try {
    const { pathname, searchParams } = new URL(target, 'http://localhost');
    if (pathname !== '/orders') return [404, { message: 'Try /orders' }];
    return [200, await listOrders(db, searchParams)];
  } catch (error) {
    if (error instanceof QueryError) return [400, { code: error.code, message: error.message }];
    console.error(error);
    return [500, { message: 'Internal error' }];
  }
}

export function ordersApi(db: PGlite): Server {
  return createServer(async (request, response) => {
    const [status, body] = await answer(db, request.url ?? '/');
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
}
