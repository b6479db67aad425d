// Prisma 6 rounds every number that it sends to SQLite to 16 digits, and cannot send an infinity.
import { by, rank } from 'thenwise';
import { cursorOf, fetchPage } from 'thenwise/query';
import { ids } from '../../__tests__/support/lists';
import { openPrisma } from './sqlite-drivers';

let db;
beforeEach(async () => {
  db = await openPrisma();
  db.store('CREATE TABLE t (id INTEGER PRIMARY KEY, p REAL NOT NULL)');
});
afterEach(() => db.close());

/** SQL computes the values, from the ids 1 to 200 as `i`. */
const fill = (expression) =>
  db.store(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 200)
    INSERT INTO t SELECT i, ${expression} FROM n`);

const fetch = (order, options) =>
  fetchPage(
    order,
    { dialect: 'sqlite', table: 't', unique: ['id'], limit: 20, sql: db.sql, ...options },
    (q) => db.prisma.$queryRaw`
      SELECT id, ${q.keyset} AS keyset FROM t WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
  );

async function walk(order, options) {
  const pages = [await fetch(order, options)];
  while (pages.at(-1).next && pages.length <= 20)
    pages.push(await fetch(order, { ...options, after: pages.at(-1).next }));
  return ids(pages.flatMap((page) => page.items));
}

test('it does round a parameter', async () => {
  const [{ text }] = await db.query(`SELECT printf('%!.17g', ?) AS text`, [0.1 + 0.2]);
  expect(Number(text)).toBe(0.3);
});

describe.each([
  '0.1 + 0.2',
  'i / 7.0',
  '(i / 3) * -1e-300 / 7',
  '(i / 3) * 1e19 / 7',
  '1152921504606846976.0 + (i / 3) * 256',
  'CASE i % 3 WHEN 0 THEN 9e999 WHEN 1 THEN -9e999 ELSE i END',
])('where p is %s', (expression) => {
  test.each(['asc', 'desc'])('paging %s shows each row once', async (direction) => {
    fill(expression);
    const order = by('p', direction).thenBy('id');
    const expected = ids(await db.query(`SELECT id FROM t ORDER BY p ${direction}, id`));
    expect(expected).toHaveLength(200);
    expect(await walk(order)).toEqual(expected);
    for (const p of [{ nullable: false }, { nullable: false, manyTies: true }])
      expect(await walk(order, { columns: { p, id: { nullable: false } } })).toEqual(expected);
  });
});

test('a rank and a cursor from cursorOf match the rows that Prisma stored', async () => {
  const data = [0.5, 0.1 + 0.2, 0.1 + 0.2, 0.25].map((p, at) => ({ id: at + 1, p }));
  await db.prisma.row.createMany({ data });
  expect(await walk(by('p', rank([0.1 + 0.2])).thenBy('id'), { limit: 1 })).toEqual([2, 3, 4, 1]);

  const order = by('p').thenBy('id');
  expect(ids((await fetch(order, { after: cursorOf(data[1], order) })).items)).toEqual([3, 1]);
});
