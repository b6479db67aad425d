// The limits of paging that the manual states, on a real PostgreSQL server and on SQLite.
import { crc32 } from 'node:zlib';
import Database from 'better-sqlite3';
import * as drizzle from 'drizzle-orm';
import { drizzle as onBetterSqlite } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { CamelCasePlugin, Kysely, sql, SqliteDialect } from 'kysely';
import { by, codePoints, decimal, ignoreCase, natural, rank, text } from 'thenwise';
import { cursorOf, fetchPage, toSql } from 'thenwise/query';
import { blocks } from '../../__tests__/docs/blocks';
import { forge } from '../../__tests__/support/forge';
import { ids } from '../../__tests__/support/lists';
import { servePostgres } from './server';

let server;
beforeAll(async () => {
  server = await servePostgres();
  await server.db.exec(`
    CREATE TABLE big AS SELECT n AS id, (ARRAY['new', 'paid', 'sent'])[n % 3 + 1] AS status,
      timestamptz '2031-01-01Z' + n * interval '1 second' AS at FROM generate_series(1, 50000) AS n;
    CREATE INDEX mixed ON big (status, at DESC, id);
    CREATE INDEX by_id ON big (id);
    ANALYZE big;
    CREATE TYPE size AS ENUM ('s', 'm');
    CREATE DOMAIN fit AS size;
    CREATE SCHEMA shop;
    CREATE TABLE shop.items (id integer, fit fit);
    INSERT INTO shop.items VALUES (1, 's'), (2, 'm');
    CREATE TABLE notes (id integer, prio text, pinned boolean NOT NULL, word text, at timestamptz);
    INSERT INTO notes VALUES (1, 'low', false, 'zon', '2031-03-04 08:00:00.2503Z'),
      (2, 'high', true, 'ärt', '2031-03-04 08:00:00.2502Z'),
      (3, 'medium', false, 'Bok', '2031-03-04 08:00:00.2501Z');
    CREATE TABLE small (id integer, n integer, size size);
    INSERT INTO small VALUES (1, 1, 's'), (2, 1, 'm'), (3, 2, 's'), (4, NULL, 'm'), (5, NULL, 's')`);
});
afterAll(() => server.stop());

const notNull = { nullable: false };

/** A page, with the first query that fetched it and the plan of that query. */
async function fetch(table, order, options, select = 'id') {
  let first;
  const all = { dialect: 'postgres', table, unique: ['id'], limit: 2, ...options };
  const page = await fetchPage(order, all, async (q) => {
    const text = `SELECT ${select}, ${q.keyset} AS keyset FROM ${table}
      WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`;
    first ??= [text, q.values];
    return (await server.db.query(text, q.values)).rows;
  });
  const { rows } = await server.db.query(`EXPLAIN ${first[0]}`, first[1]);
  return { ...page, values: first[1], plan: rows.map((row) => row['QUERY PLAN']).join('\n') };
}

test('with mixed directions, the first key is a seek, and the others are a filter', async () => {
  const order = by('status').thenBy('at', 'desc').thenBy('id');
  const columns = { status: notNull, at: notNull, id: notNull };
  const { next: after } = await fetch('big', order, { columns, limit: 20_000, maxLimit: Infinity });
  const { plan } = await fetch('big', order, { columns, after });
  expect(plan).toMatch(
    /using mixed .*\n.*Index Cond: \(status >= 'paid'::text\)\n.*Filter: .*\bat </,
  );
  expect(plan).not.toMatch(/Sort/);
});

test('an ordinary index serves a descending key only with nullable: false', async () => {
  expect((await fetch('big', by('id', 'desc'))).plan).toContain('Sort');
  expect((await fetch('big', by('id', 'desc'), { columns: { id: notNull } })).plan).not.toContain(
    'Sort',
  );
});

test('table is the bare name of a table that has a schema', async () => {
  expect(ids((await fetch('shop.items', by('id'), { table: 'items' })).items)).toEqual([1, 2]);
  await expect(fetch('shop.items', by('id'))).rejects.toThrow(/missing FROM-clause entry/);
});

test.each([
  ['en', [2, 3, 1]],
  ['sv', [3, 1, 2]],
])('the collation %s-x-icu sorts as text does', async (locale, expected) => {
  const order = by('word', text(locale)).thenBy('id');
  const columns = { word: { collate: `${locale}-x-icu` } };
  const { items } = await fetch('notes', order, { columns, limit: 3 }, '*');
  expect([ids(items.toSorted(order)), ids(items)]).toEqual([expected, expected]);
});

test.each([
  ['natural', natural(), ['inv-1', 'INV-2', 'INV-02', 'INV-10']],
  ['ignore_case', ignoreCase(), ['A', 'a', 'Ä', 'b']],
])("the manual's collation %s sorts as its comparator does", async (collate, using, words) => {
  const { code } = blocks.find((block) => block.code.startsWith('CREATE COLLATION'));
  await server.db.exec(code.replaceAll('COLLATION', 'COLLATION IF NOT EXISTS'));
  await server.db.exec(
    `CREATE TABLE "${collate}s" AS SELECT * FROM (VALUES ${words.map((word, id) => `(${id}, '${word}')`)}) AS t(id, word)`,
  );
  const order = by('word', using).thenBy('id');
  const { items } = await fetch(
    `${collate}s`,
    order,
    { columns: { word: { collate } }, limit: 9 },
    '*',
  );
  expect([ids(items), ids(items.toSorted(order))]).toEqual([
    [0, 1, 2, 3],
    [0, 1, 2, 3],
  ]);
});

test('an untrue nullable: false on a later key can lose rows', async () => {
  const order = by('size').thenBy('n').thenBy('id');
  const columns = { size: notNull, n: notNull, id: notNull };
  const after = cursorOf({ size: 's', n: 2, id: 3 }, order);
  // Row 5 has the same size, and NULL. It belongs before row 2.
  const options = { table: 'small', columns, after };
  const { items } = await fetch('(SELECT * FROM small WHERE id <> 4) AS small', order, options);
  expect(ids(items)).toEqual([2]);
});

test('codePoints ignores case on citext, and is refused on a uuid or an enum', async () => {
  await server.db.exec(`CREATE EXTENSION citext;
    CREATE TABLE mails AS SELECT 1 AS id, 'B'::citext AS mail, gen_random_uuid() AS token
      UNION SELECT 2, 'a', gen_random_uuid()`);
  const fetchBy = (table, key) => fetch(table, by(key, codePoints()).thenBy('id'));
  expect(ids((await fetchBy('mails', 'mail')).items)).toEqual([2, 1]);
  await expect(fetchBy('mails', 'token')).rejects.toThrow(/collations are not supported/);
  await expect(fetchBy('small', 'size')).rejects.toThrow(/collations are not supported/);
});

test("a forged cursor with a value of the wrong type is the database's error", async () => {
  const after = forge(crc32('[["id",1,1,"default",[]]]'), '[0,["text"]]');
  await expect(fetch('small', by('id'), { after })).rejects.toThrow(/invalid input syntax/);
});

test('toSql cannot see that a column is text', async () => {
  const { orderBy } = toSql(by('k', decimal()), { dialect: 'postgres', table: 't' });
  const { rows } = await server.db.query(
    `SELECT k FROM (VALUES ('9'), ('10')) AS t(k) ORDER BY ${orderBy}`,
  );
  expect(rows).toEqual([{ k: '10' }, { k: '9' }]);
});

test('a rank on a domain over an enum also takes a cursor from cursorOf', async () => {
  const order = by('fit', rank(['m'])).thenBy('id');
  const after = cursorOf({ id: 2, fit: 'm' }, order);
  expect(ids((await fetch('shop.items', order, { table: 'items', after })).items)).toEqual([1]);
});

test('keyset changes what is distinct', async () => {
  const count = async (select) =>
    (await server.db.query(`SELECT DISTINCT ${select} FROM small`)).rowCount;
  await fetchPage(
    by('id'),
    { dialect: 'postgres', table: 'small', unique: ['id'], limit: 9 },
    async (q) => {
      expect([await count('size'), await count(`size, ${q.keyset}`)]).toEqual([2, 5]);
      return [];
    },
  );
});

test('a rank binds up to nine parameters a value, and each must fit the column', async () => {
  const parametersFor = async (list) => {
    const order = by('n', rank(list)).thenBy('id');
    const { next: after } = await fetch('small', order, { limit: 1 });
    const notNullable = await fetch('small', order, {
      limit: 1,
      after,
      columns: { n: notNull, id: notNull },
    });
    const nullable = await fetch('small', order, { limit: 1, after });
    const inOneQuery = toSql(order, { dialect: 'postgres', table: 'small', unique: ['id'], after });
    return [notNullable, nullable, inOneQuery].map(({ values }) => values.length);
  };
  const [two, three] = [await parametersFor([1, 2]), await parametersFor([1, 2, 3])];
  expect(three.map((count, at) => count - two[at])).toEqual([4, 7, 9]);
  await expect(fetch('small', by('size', rank(['xl'])).thenBy('id'))).rejects.toThrow(
    /invalid input value/,
  );
});

describe('in SQLite', () => {
  const sqlite = new Database().exec(`
    CREATE TABLE t (id INTEGER PRIMARY KEY, made_at integer NOT NULL);
    CREATE INDEX by_made ON t (made_at, id);
    INSERT INTO t VALUES (1, 5), (2, 5), (3, 6)`);
  const options = { dialect: 'sqlite', table: 't', unique: ['id'], limit: 1 };

  test('an INTEGER PRIMARY KEY as the last key is not part of the seek', async () => {
    let plan;
    const run = (q) => {
      const text = `SELECT ${q.keyset} AS keyset FROM t WHERE ${q.where} ORDER BY ${q.orderBy}`;
      if (q.values.length > 0)
        plan = sqlite.prepare(`EXPLAIN QUERY PLAN ${text}`).get(q.values).detail;
      return sqlite.prepare(text).all(q.values);
    };
    const order = by('made_at').thenBy('id');
    const columns = { made_at: notNull, id: notNull };
    const { next: after } = await fetchPage(order, { ...options, columns }, run);
    await fetchPage(order, { ...options, columns, after }, run);
    expect(plan).toMatch(/by_made \(made_at>\?\)/);
  });

  /** The most parameters that any query has, on the second page of a rank with so many values. */
  async function parametersOfRank(count, value, toOrder = (ranked) => ranked) {
    const db = new Database().exec('CREATE TABLE t (id, n)');
    db.prepare('INSERT INTO t VALUES (1, ?), (2, ?)').run(value, value);
    const order = toOrder(by('n', rank(Array(count).keys()))).thenBy('id');
    let most = 0;
    const run = (q) => {
      most = Math.max(most, q.values.length);
      const text = `SELECT ${q.keyset} AS keyset FROM t WHERE ${q.where} ORDER BY ${q.orderBy}`;
      return db.prepare(text).all(q.values);
    };
    const { next: after } = await fetchPage(order, options, run);
    await fetchPage(order, { ...options, after }, run);
    return most;
  }

  test.each([
    ['a', 9],
    [0.1 + 0.2, 11],
  ])('after the value %j, a rank binds up to %d parameters a value', async (value, expected) => {
    const asLaterKey = (count) => parametersOfRank(count, value, (next) => by('id').thenWith(next));
    expect((await asLaterKey(3)) - (await asLaterKey(2))).toBe(expected);
  });

  test("a rank of 14 values has more than Cloudflare D1's 100 parameters", async () => {
    expect(await parametersOfRank(13, 'a')).toBeLessThanOrEqual(100);
    expect(await parametersOfRank(14, 'a')).toBeGreaterThan(100);
  });

  test.each([
    ['k', false],
    ['+k AS k', true],
  ])(
    'a UNION ALL of an integer and a text column, selected as %s, shows each row: %s',
    async (k, isWhole) => {
      const db = new Database()
        .exec(`CREATE TABLE a (id integer, k integer); CREATE TABLE b (id integer, k text);
      INSERT INTO a VALUES (1, 5), (2, 70); INSERT INTO b VALUES (3, '10'), (4, '9')`);
      const run = (q) =>
        db
          .prepare(
            `SELECT id, ${q.keyset} AS keyset FROM (SELECT id, ${k} FROM a UNION ALL SELECT id, ${k} FROM b) AS t
        WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
          )
          .all(q.values);
      const seen = [];
      for (let after = null; after !== undefined && seen.length < 9;) {
        const page = await fetchPage(by('k').thenBy('id'), { ...options, after }, run).catch(
          () => ({ items: [] }),
        );
        seen.push(...ids(page.items));
        after = page.next;
      }
      expect(String(seen) === '1,2,3,4').toBe(isWhole);
    },
  );

  test('NOCASE only ignores the case of A to Z', () => {
    const columns = { column1: { collate: 'NOCASE' } };
    const { orderBy } = toSql(by('column1', text()), { dialect: 'sqlite', table: 't', columns });
    const query = `SELECT * FROM (VALUES ('É'), ('z'), ('B'), ('a')) AS t ORDER BY ${orderBy}`;
    expect(sqlite.prepare(query).pluck().all()).toEqual(['a', 'B', 'z', 'É']);
  });

  test('a second where in Drizzle replaces ours, which is an error on page 2', async () => {
    const t = sqliteTable('t', { id: integer() });
    const fetchAfter = (after) =>
      fetchPage(by('id'), { ...options, after, sql: drizzle.sql }, (q) =>
        onBetterSqlite(sqlite)
          .select({ keyset: q.keyset })
          .from(t)
          .where(q.where)
          .where(drizzle.gt(t.id, 0))
          .orderBy(q.orderBy)
          .limit(q.limit),
      );
    await expect(fetchAfter((await fetchAfter()).next)).rejects.toThrow('no later .where()');
  });

  test('a camelCase plug-in does not rename our columns', async () => {
    const dialect = new SqliteDialect({ database: sqlite });
    const db = new Kysely({ dialect, plugins: [new CamelCasePlugin()] });
    const fetchWith = (columns) =>
      fetchPage(by('madeAt').thenBy('id'), { ...options, columns, sql }, (q) =>
        db
          .selectFrom('t')
          .select(['madeAt', q.keyset.as('keyset')])
          .orderBy(q.orderBy)
          .execute(),
      );
    // If another test file loaded the native module first, its errors are not this file's `Error`s.
    await expect(fetchWith({})).rejects.toHaveProperty(
      'message',
      expect.stringMatching(/no such column: t.madeAt/),
    );
    expect((await fetchWith({ madeAt: 'made_at' })).items).toEqual([{ madeAt: 5 }]);
  });
});
