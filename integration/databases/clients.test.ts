import { by, codePoints, ignoreCase, rank, time } from 'thenwise';
import { cursorOf, fetchPage, toSql } from 'thenwise/query';
import { DATABASES, SHOP } from './clients';
import { columnTypes, POSTGRES_SETUP } from './column-types';
import { ids } from '../../__tests__/support/lists';

const columns = {
  id: { table: 't', nullable: false, unique: true },
  k: { table: 't' },
  owner: { table: 'owners', column: 'name' },
};

const manyTies = {
  ...columns,
  k: { ...columns.k, manyTies: true },
  owner: { ...columns.owner, manyTies: true },
};

const MICROSECONDS = [1, 2, 3].map((n) => `'2031-03-04 08:00:00.00000${n}Z'`);

test('the host is not in UTC', () => expect(new Date(0).getTimezoneOffset()).toBe(300));

describe.each(DATABASES)('in %s', (_, dialect, openClients) => {
  const isPostgres = dialect === 'postgres';
  const shop = `'${SHOP.replace("'", "''")}'`;
  let db;
  beforeAll(async () => {
    db = await openClients();
    await db.exec(`${isPostgres ? POSTGRES_SETUP : ''}
      CREATE TABLE owners (id integer PRIMARY KEY, name text);
      INSERT INTO owners VALUES (0, 'Zoe'), (1, NULL), (2, 'Al')`);
  });
  afterAll(() => db.close());

  /** Each value stands in two rows, and in one more that the caller's own condition leaves out. */
  let tables = 0;
  async function tableOf(type, values) {
    const table = `table_${tables++}`;
    const rows = [shop, "'other'", shop]
      .flatMap((name) => [...values, 'NULL'].map((value) => `${name}, ${value}`))
      .map((rest, at) => `(${1000 - at}, ${at % 3}, ${rest})`);
    await db.exec(`CREATE TABLE ${table} (id integer PRIMARY KEY, owner integer, shop text, k ${type});
      INSERT INTO ${table} VALUES ${rows}`);
    return table;
  }

  const inOwnOrder = async (table, orderBy) =>
    ids(
      await db.query(`SELECT t.id FROM ${table} AS t JOIN owners ON owners.id = t.owner
        WHERE shop = ${shop} ORDER BY ${orderBy}`),
    );

  const pager = (client, table, order, options) => (start) =>
    fetchPage(
      order,
      { dialect, table: 't', columns, ...client.options, ...options, ...start },
      (q) => client.run(table, q),
    );

  /** The pages from one to the end, in the order of the walk. */
  async function walk(fetch, page, way, betweenPages) {
    const pages = [page];
    const link = way === 'after' ? 'next' : 'previous';
    while (pages.at(-1)[link] && pages.length < 200) {
      await betweenPages?.(pages.at(-1));
      pages.push(await fetch({ [way]: pages.at(-1)[link] }));
    }
    return pages;
  }
  const idsOn = (pages) => ids(pages.flatMap((page) => page.items));

  async function expectWalks(table, order, orderBy, options, clients = Object.entries(db.clients)) {
    const expected = await inOwnOrder(table, orderBy);
    expect(expected.length).toBeGreaterThan(4);
    for (const [name, client] of clients) {
      const fetch = pager(client, table, order, options);
      const forward = await walk(fetch, await fetch(), 'after');
      const back = await walk(fetch, forward.at(-1), 'before');
      expect([name, idsOn(forward), idsOn(back.reverse())]).toEqual([name, expected, expected]);
    }
  }

  test.each(columnTypes[dialect])(
    'every client walks a column of type "%s"',
    async (type, values) => {
      const table = await tableOf(type, values);
      await expectWalks(table, by('k').thenBy('id'), 'k NULLS LAST, t.id', { limit: 1 });
      // Values are bound in the same way with `manyTies`, so one client is enough here.
      const [order, orderBy] = [by('k').thenBy('id', 'desc'), 'k NULLS LAST, t.id DESC'];
      const oneClient = Object.entries(db.clients).slice(0, 1);
      await expectWalks(table, order, orderBy, { limit: 1, columns: manyTies }, oneClient);
    },
  );

  const words = ["'low'", "'LOW'", "'high'", "'else'", "'ärt'"];
  const noCase = isPostgres ? 'no_case' : 'NOCASE';
  const ranked = (k) =>
    `CASE WHEN ${k} = 'low' THEN 0 WHEN ${k} = 'high' THEN 1 WHEN k IS NOT NULL THEN 2 END`;

  test.each([
    [by('k', 'desc').thenBy('id'), 'k DESC NULLS LAST, t.id'],
    [by('k').thenBy('id').reversed(), 'k DESC NULLS FIRST, t.id DESC'],
    [
      by('owner', { nulls: 'first' }).thenBy('k', 'desc').thenBy('id'),
      'name NULLS FIRST, k DESC NULLS LAST, t.id',
    ],
    [
      by('k', codePoints()).thenBy('id'),
      `k COLLATE ${isPostgres ? '"C"' : 'BINARY'} NULLS LAST, t.id`,
    ],
    [by('k', rank(['low', 'high'])).thenBy('id'), `${ranked('k')} NULLS LAST, k, t.id`],
  ])('every client walks %s, with and without manyTies', async (order, orderBy) => {
    const table = await tableOf('text', words);
    await expectWalks(table, order, orderBy, { limit: 3 });
    await expectWalks(table, order, orderBy, { limit: 3, columns: manyTies });
  });

  test('every client walks back from the last page, and on from the cursor of each row', async () => {
    const table = await tableOf(
      ...(isPostgres ? ['timestamptz', MICROSECONDS] : ['integer', [1, 2, 3]]),
    );
    const expected = await inOwnOrder(table, 'k DESC NULLS LAST, t.id');
    for (const client of Object.values(db.clients)) {
      const fetch = pager(client, table, by('k', 'desc').thenBy('id'), { limit: 3, cursors: true });
      const pages = (await walk(fetch, await fetch({ fromEnd: true }), 'before')).reverse();
      expect(idsOn(pages)).toEqual(expected);
      for (const [at, after] of pages.flatMap((page) => page.cursors).entries()) {
        expect(ids((await fetch({ after })).items)).toEqual(expected.slice(at + 1, at + 4));
      }
    }
  });

  test('every client walks times that tie, with manyTies', async () => {
    const table = await tableOf(isPostgres ? 'timestamptz' : 'text', MICROSECONDS);
    const options = { limit: 3, columns: manyTies };
    await expectWalks(table, by('k', 'desc').thenBy('id'), 'k DESC NULLS LAST, t.id', options);
  });

  test('under a collation that is asked for, different texts tie', async () => {
    const options = { limit: 1, columns: { ...columns, k: { collate: noCase } } };
    const table = await tableOf('text', words);
    const k = `k COLLATE ${noCase}`;
    await expectWalks(table, by('k', ignoreCase()).thenBy('id'), `${k} NULLS LAST, t.id`, options);
    const byRank = by('k', rank(['low', 'high'])).thenBy('id');
    await expectWalks(table, byRank, `${ranked(k)} NULLS LAST, ${k}, t.id`, options);
  });

  test.each(
    isPostgres
      ? [
          ['text COLLATE no_case', words, ['low', 'high'], `${ranked('k')} NULLS LAST, k`],
          ['mood', ["'sad'", "'ok'", "'happy'"], ['ok'], "k <> 'ok', k"],
          ['feeling', ["'sad'", "'ok'", "'happy'"], ['ok'], "k::mood <> 'ok', k"],
          ['boolean', ['true', 'false'], [true], 'k DESC NULLS LAST'],
        ]
      : [
          [
            'TEXT COLLATE NOCASE',
            words,
            ['low', 'high'],
            `${ranked('k COLLATE BINARY')} NULLS LAST, k`,
          ],
          ['INTEGER', ['1', '2', '3'], [3, '2'], 'k <> 3 NULLS LAST, k'],
        ],
  )('a rank over a column of type %s', async (type, values, list, orderBy) => {
    const table = await tableOf(type, values);
    await expectWalks(table, by('k', rank(list)).thenBy('id'), `${orderBy}, t.id`, { limit: 1 });
  });

  test.each(['after', 'before'])(
    'walking %s, as rows come and go, shows each once',
    async (way) => {
      for (const client of Object.values(db.clients)) {
        const table = await tableOf('integer', [1, 2, 3, 4, 5, 6]);
        const fetch = pager(client, table, by('k').thenBy('id'), { limit: 3 });
        const atFirst = await inOwnOrder(table, 'k NULLS LAST, t.id');
        const all = await walk(fetch, await fetch(), 'after');
        // The rows that the cursors stand for go, and twins of them come.
        const pages = await walk(fetch, all.at(way === 'after' ? 0 : -1), way, ({ items }) =>
          db.exec(`INSERT INTO ${table} SELECT id + 1000, owner, shop, k FROM ${table}
            WHERE id = ${items[0].id} AND id <= 1000;
          DELETE FROM ${table} WHERE id IN (${ids(items)})`),
        );
        const seen = idsOn(way === 'after' ? pages : pages.reverse());
        expect(seen.filter((id) => id <= 1000)).toEqual(atFirst);
        expect(new Set(seen).size).toBe(seen.length);
      }
    },
  );

  test.each(
    isPostgres
      ? [
          ['timestamptz', ["'2031-03-04Z'", "'2031-03-05Z'"], '2031-03-04T00:00Z', time()],
          ['text[]', [`'{"a,\\"b"}'`, "'{b}'"], ['a,"b'], undefined],
        ]
      : [['', ['9007199254740993', "'1'"], 9007199254740993n, undefined]],
  )(
    'toSql and fetchPage take a cursor of version 1 for a column of type "%s"',
    async (type, values, k, using) => {
      const table = await tableOf(type, values);
      const order = by('k', using).thenBy('id');
      const [id, ...expected] = await inOwnOrder(table, 'k NULLS LAST, t.id');
      const after = cursorOf({ k, id }, order);
      for (const [name, client] of Object.entries(db.clients)) {
        const parts = toSql(order, { dialect, table: 't', columns, after, ...client.options });
        const keyset = client.options?.sql ? client.options.sql`1` : '1';
        const rows = await client.run(table, { ...parts, keyset, limit: 99 });
        const page = await pager(client, table, order, { limit: 99 })({ after });
        expect([name, ids(rows), ids(page.items)]).toEqual([name, expected, expected]);
      }
    },
  );
});
