import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { by, epsilon, time } from 'thenwise';
import { fetchPage, paginate, QueryError, toSql } from 'thenwise/query';
import { openDatabase } from '../support/databases';
import { forge } from '../support/forge';
import { ids } from '../support/lists';
import { expectRefusal } from '../support/query';

const key = { nullable: false, unique: true };
const order = by('at', time()).thenBy('id');
const fingerprint = crc32('[["at",1,1,"time",[]],["id",1,1,"default",[]]]');
const textOf = (from, q) =>
  `SELECT id, ${q.keyset} AS keyset FROM ${from} WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`;

// Users have stored these, for the row with id 1. They must open in every release: never change one.
const STORED = {
  postgres: {
    1: 'Aed-kdZbMCxbIjIwMzEtMDMtMDQgMDg6MDA6MDAuMjUwMSIsMV1d0UTI0A',
    2: 'Aud-kdZbMCxbWyJ0aW1lc3RhbXAgd2l0aCB0aW1lIHpvbmUiLCIyMDMxLTAzLTA0IDA4OjAwOjAwLjI1MDErMDAiXSxbImludGVnZXIiLCIxIl1dLCJwb3N0Z3JlcyJdctiCvA',
  },
  sqlite: {
    1: 'Aed-kdZbMCxbIjIwMzEtMDMtMDQgMDg6MDA6MDAuMjUwMSIsMV1d0UTI0A',
    2: 'Aud-kdZbMCxbWyJ0ZXh0IiwiMjAzMS0wMy0wNCAwODowMDowMC4yNTAxIl0sWyJpbnRlZ2VyIiwiMSJdXSwic3FsaXRlIl2ny90C',
  },
};

describe.each(['postgres', 'sqlite'])('in %s', (dialect) => {
  const isPostgres = dialect === 'postgres';
  let db;
  beforeAll(async () => {
    db = await openDatabase(dialect);
    await db.exec(`${isPostgres ? "SET TimeZone = 'UTC';" : ''}
      CREATE TABLE t (id integer, at ${isPostgres ? 'timestamptz' : 'text'});
      INSERT INTO t VALUES (1, '2031-03-04 08:00:00.2501'), (2, '2031-03-04 08:00:00.2509'), (3, NULL)`);
  });
  afterAll(() => db.close());

  const columns = { id: key };
  const fetch = (options, from = 't', sort = order) =>
    fetchPage(sort, { dialect, table: /\w+$/.exec(from)[0], columns, limit: 1, ...options }, (q) =>
      db.query(textOf(from, q), q.values),
    );
  const refusal = (code) => ({ name: 'QueryError', code });

  test('items have no keyset, and a cursor is undefined at its end', async () => {
    const first = await fetch({ limit: 2 });
    expect(first).toStrictEqual({
      items: [{ id: 1 }, { id: 2 }],
      next: expect.any(String),
      previous: undefined,
    });
    const last = await fetch({ limit: 2, after: first.next });
    expect(last).toStrictEqual({
      items: [{ id: 3 }],
      next: undefined,
      previous: expect.any(String),
    });
    expect(await fetch({ limit: 2, before: last.previous })).toStrictEqual(first);
  });

  test('from an empty page, the way back loses no row', async () => {
    const { next } = await fetch({ limit: 2 });
    const end = await fetch({ after: next }, '(SELECT * FROM t WHERE id < 3) AS t');
    expect(end).toMatchObject({ items: [], next: undefined });
    expect(ids((await fetch({ limit: 9, before: end.previous })).items)).toEqual([1, 2]);
    const start = await fetch({ before: (await fetch()).next });
    expect(start).toMatchObject({ items: [], previous: undefined });
    expect(ids((await fetch({ limit: 9, after: start.next })).items)).toEqual([1, 2, 3]);
  });

  test('a nullable key may be the unique one', async () => {
    const only = (start) => fetch({ columns: { at: { unique: true } }, ...start }, 't', by('at'));
    const last = await only({ after: (await only({ limit: 2 })).next });
    expect([ids(last.items), last.next]).toEqual([[3], undefined]);
    expect(ids((await only({ before: last.previous })).items)).toEqual([2]);
    expect((await only({ after: last.previous })).items).toEqual([]);
  });

  test('version 2 is laid out as the docs say', async () => {
    const at = isPostgres
      ? '["timestamp with time zone","2031-03-04 08:00:00.2501+00"]'
      : '["text","2031-03-04 08:00:00.2501"]';
    const { next } = await fetch();
    expect(next).toBe(forge(fingerprint, `[0,[${at},["integer","1"]],"${dialect}"]`, 2));
    expect(next).toBe(STORED[dialect][2]);
  });

  test.each([1, 2])('fetchPage and toSql open a stored cursor of version %i', async (version) => {
    const after = STORED[dialect][version];
    expect(ids((await fetch({ limit: 9, after })).items)).toEqual([2, 3]);
    const { where, orderBy, values } = toSql(order, { dialect, table: 't', columns, after });
    const rows = await db.query(`SELECT id FROM t WHERE ${where} ORDER BY ${orderBy}`, values);
    expect(ids(rows)).toEqual([2, 3]);
  });

  test('outside input is refused with a QueryError', async () => {
    const after = STORED[dialect][2];
    const foreign = STORED[isPostgres ? 'sqlite' : 'postgres'][2];
    expectRefusal(() => paginate([], order, { limit: 1, after }), 'invalid_cursor', /database/);
    await expect(fetch({ after: foreign })).rejects.toMatchObject(refusal('invalid_cursor'));
    await expect(fetch({ after }, 't', by('id'))).rejects.toMatchObject(refusal('cursor_mismatch'));
    await expect(fetch({ after, before: after })).rejects.toMatchObject(
      refusal('conflicting_cursors'),
    );
    for (const limit of [0, 1.5, 1e21, '1; DROP TABLE t', undefined]) {
      await expect(fetch({ limit })).rejects.toMatchObject(refusal('invalid_limit'));
    }
  });

  test('rows that prove a declaration false are an error', async () => {
    await expect(fetch({}, '(SELECT * FROM t UNION ALL SELECT * FROM t) AS t')).rejects.toThrow(
      /key id is declared { unique: true }/,
    );
    await expect(fetch({ limit: 9, columns: { at: key } })).rejects.toThrow(/key at .* NULL/);
  });

  test('a forged cursor is refused, or its values are bound', async () => {
    const type = fc.constantFrom(
      ...['text', 'integer', 'real', 'blob', 'text bytes', 'other', 'date[]'],
      ...['text; EVIL', 'text[]EVIL', 'constructor', ''],
    );
    const text = fc.oneof(
      fc.constantFrom("'EVIL", '1', '00ff', 'NaN', '\0', '9'.repeat(19)),
      fc.string(),
    );
    const value = fc.oneof(
      { weight: 9, arbitrary: fc.tuple(type, text) },
      fc.jsonValue({ maxDepth: 2 }),
    );
    const placement = fc.integer({ min: -1, max: 2 });
    const contents = fc.tuple(placement, fc.tuple(value, value), fc.constant(dialect));
    const forged = fc
      .oneof({ weight: 20, arbitrary: contents }, fc.jsonValue())
      .map((json) => forge(fingerprint, JSON.stringify(json), 2));
    const statements = new Set();
    const run = (q) => (statements.add(q.where), []);
    await fc.assert(
      fc.asyncProperty(forged, async (after) => {
        await fetchPage(order, { dialect, table: 't', columns, limit: 1, after }, run).catch(
          (error) => expect(error).toBeInstanceOf(QueryError),
        );
      }),
      { numRuns: 3000 },
    );
    expect(statements.size).toBeGreaterThan(3);
    expect([...statements].join()).not.toMatch(/EVIL|constructor|'|;/);
  });

  describe('among 100,000 rows', () => {
    beforeAll(() =>
      db.exec(`${isPostgres ? "CREATE TYPE size AS ENUM ('0', '1', '2');" : ''}
        CREATE TABLE big (id integer NOT NULL, a integer, e ${isPostgres ? 'size' : 'text'} NOT NULL);
        INSERT INTO big WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100000)
          SELECT i, CASE WHEN i % 4 > 0 THEN i % 5000 END, CAST(i % 3 AS text)${isPostgres ? '::size' : ''} FROM n;
        CREATE INDEX by_a ON big (a, id); CREATE INDEX by_e ON big (e, id); ANALYZE big`),
    );

    test.each([
      ['a', 'a = 2501', 'after', 1],
      ['a', 'a = 2501', 'before', 1],
      ['a', 'a = 4999', 'after', 2],
      ['a', 'a IS NULL AND id > 50000', 'after', 1],
      ['a', 'a IS NULL AND id > 50000', 'before', 1],
      ['a', 'a IS NULL', 'before', 2],
      ['e', "e = '1' AND id > 50000", 'after', 1],
    ])(
      'by %s, from a row with %s, a page %s it takes %i index seeks',
      async (name, condition, way, seeks) => {
        const sort = by(name).thenBy('id');
        const columns = { id: key, e: { nullable: false } };
        const { next } = await fetch(
          { columns },
          `(SELECT * FROM big WHERE ${condition}) AS big`,
          sort,
        );
        const plans = [];
        await fetchPage(
          sort,
          { dialect, table: 'big', columns, limit: 20, [way]: next },
          async (q) => {
            const explain = isPostgres ? 'EXPLAIN' : 'EXPLAIN QUERY PLAN';
            plans.push(JSON.stringify(await db.query(`${explain} ${textOf('big', q)}`, q.values)));
            return db.query(textOf('big', q), q.values);
          },
        );
        const seek = isPostgres
          ? `(using|on) by_${name} .*Index Cond`
          : `SEARCH .*INDEX by_${name} \\(`;
        expect(plans).toEqual(Array(seeks).fill(expect.stringMatching(RegExp(seek))));
        // PostgreSQL may sort what a seek finds, where it expects fewer than ten rows.
        expect(plans.join()).not.toMatch(/Sort [^"]*rows=\d\d|TEMP B-TREE|Seq Scan|SCAN|Filter/);
      },
    );
  });

  if (isPostgres) {
    test.each(['real', 'float8'])(
      'on default settings, a %s key is paged exactly',
      async (type) => {
        // Neighbouring numbers, which print alike with fewer digits.
        const step = type === 'real' ? 2 ** -23 : 2 ** -52;
        const from = `(SELECT id, (1 + (3 - id) * ${step}::float8)::${type} AS at FROM t) AS t`;
        const seen = [];
        let after;
        do {
          const page = await fetch({ after }, from, by('at').thenBy('id'));
          seen.push(...ids(page.items));
          after = page.next;
        } while (after && seen.length < 9);
        expect(seen).toEqual([3, 2, 1]);
      },
    );

    test.each([
      ['extra_float_digits = 0', '0.1::float8'],
      ["DateStyle = 'SQL'", 'now()'],
    ])('under %s, a key that prints inexactly is an error', async (setting, value) => {
      await db.exec(`BEGIN; SET LOCAL ${setting}`);
      const page = fetch({}, `(SELECT 1 AS id, ${value} AS at) AS t`).finally(() =>
        db.exec('ROLLBACK'),
      );
      await expect(page).rejects.toThrow(`SET ${setting.split(' ')[0]}`);
    });
  }
});

test.each([
  [order, { columns: {} }, () => [], /unique: true/],
  [order, { cursor: 'x' }, () => [], /"cursor"/],
  [order, { sql: 'sql' }, () => [], /template tag/],
  [by('id', epsilon()), {}, () => [], /key id/],
  [order, {}, undefined, /^run must/],
  [order, {}, () => ({ rows: [] }), /array of rows/],
  [order, {}, () => [{ id: 1 }], /\${q.keyset} AS keyset/],
  [order, {}, () => [{ keyset: 'mine' }], /\${q.keyset} AS keyset/],
])("a programmer's mistake is a TypeError (%#)", async (sort, options, run, message) => {
  const page = fetchPage(
    sort,
    { dialect: 'sqlite', table: 't', limit: 1, columns: { id: key }, ...options },
    run,
  );
  await expect(page).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringMatching(message),
  });
});
