import { ids } from '../../__tests__/support/lists';
import { runExample, serveExample } from '../../__tests__/support/node';

/** The made-up orders, worked out again from their formula. */
const orders = (length) =>
  Array.from({ length }, (_, i) => ({
    id: i + 1,
    tick: Math.floor((i + 1) / 3),
    total: (((i + 1) * 37) % 50) * 2.5,
  }));

describe('the orders API', () => {
  let server;
  const get = (query) => fetch(new URL(`/orders?${query}`, server.url));
  beforeAll(async () => (server = await serveExample('orders-api/main.ts')));
  afterAll(() => server.stop());

  test('pages through every order once', async () => {
    const seen = [];
    for (let after = ''; after !== undefined;) {
      const { items, next } = await (await get(`sort=-createdAt,total&limit=7${after}`)).json();
      seen.push(...items);
      after = next ? `&after=${next}` : undefined;
    }
    expect(ids(seen)).toEqual(
      ids(orders(250).sort((a, b) => b.tick - a.tick || a.total - b.total)),
    );
  });

  test.each([
    ['sort=password', 'unknown_field', /createdAt, total, customer/],
    ['after=nonsense', 'invalid_cursor', /damaged/],
    ['limit=0', 'invalid_limit', /1 to 100/],
  ])('answers %s with a 400', async (query, code, message) => {
    const response = await get(query);
    expect(response.status).toBe(400);
    expect(await response.json()).toEqual({ code, message: expect.stringMatching(message) });
  });
});

test('three shards merge into one order', () => {
  const expected = orders(60).sort((a, b) => b.total - a.total);
  expect(runExample('shards.ts')).toBe(
    expected.map(({ id, total }) => `order ${id}: ${total.toFixed(2)}\n`).join(''),
  );
});
