import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { by, codePoints, decimal, ignoreCase, rank, time } from 'thenwise';
import { cursorOf, fetchPage, paginate, toSql } from 'thenwise/query';
import { movies } from '../support/data';
import { insert, openDatabase, walk } from '../support/databases';
import { ids } from '../support/lists';
import { ordersOf } from '../support/query';

const key = { nullable: false, unique: true };

const films = movies()
  .filter(({ id }) => id % 12 === 0)
  .map((film) => ({
    id: film.id,
    genre: film['Major Genre'],
    rating: film['MPAA Rating'],
    director: film.Director,
    score: film['IMDB Rating'],
    year: Number(film['Release Date'].slice(-4)),
  }));
const filmColumns = { id: key, year: { nullable: false } };

const filmOrder = ordersOf(
  ['genre', codePoints()],
  ['rating', rank(['R', 'G', 'PG'])],
  ['rating', rank(['PG', 'G'], { unlisted: 'first' })],
  ['director', codePoints()],
  ['score', undefined],
  ['year', rank([1999, 1998])],
  ['year', undefined],
);
const limits = fc.integer({ min: 5, max: 40 });

/** Between pages, the row under the cursor and one more go, and a twin of a third comes. */
function churn(order, change) {
  const gone = new Set();
  let turn = 0;
  return {
    async betweenPages(page) {
      const leaving = [...new Set([page.at(-1).id, films[(++turn * 31) % films.length].id])];
      for (const id of leaving) gone.add(id);
      await change(leaving, { ...films[(turn * 17) % films.length], id: 10_000 + turn });
    },
    expectEachOnce(seen) {
      const stayed = (id) => id < 10_000 && !gone.has(id);
      expect(ids(seen).filter(stayed)).toEqual(ids(films.toSorted(order)).filter(stayed));
      expect(new Set(ids(seen)).size).toBe(seen.length);
    },
  };
}

test.each(['after', 'before'])(
  'in memory, paging %s gives one plain sort, as rows come and go',
  (way) =>
    fc.assert(
      fc.asyncProperty(filmOrder, limits, fc.boolean(), async (order, limit, changes) => {
        let rows = films;
        const { betweenPages, expectEachOnce } = churn(order, (leaving, twin) => {
          rows = [twin, ...rows.filter(({ id }) => !leaving.includes(id))];
        });
        const last = films.toSorted(order).at(-1);
        const seen = way === 'after' ? [] : [last];
        let cursor = way === 'after' ? null : cursorOf(last, order);
        while (cursor !== undefined) {
          const { items, next, previous } = paginate(rows, order, { limit, [way]: cursor });
          const page = way === 'after' ? items : items.toReversed();
          seen.push(...page);
          cursor = way === 'after' ? next : previous;
          if (changes && cursor) await betweenPages(page);
        }
        expectEachOnce(way === 'after' ? seen : seen.toReversed());
      }),
    ),
);

describe.each(['postgres', 'sqlite'])('in %s', (dialect) => {
  const isPostgres = dialect === 'postgres';
  let db;
  beforeAll(async () => {
    db = await openDatabase(dialect);
    await db.exec(`CREATE TABLE films (
      id integer, genre text, rating text, director text, score double precision, year integer)`);
    await insert(db, 'films', films);
  });
  afterAll(() => db.close());

  /** Stores values that ascend under ids that descend, and walks them one a page. */
  async function expectWalk(
    type,
    values,
    how,
    { select = 'k', column = {}, convert = (k) => k } = {},
  ) {
    await db.exec(`DROP TABLE IF EXISTS t; CREATE TABLE t (id integer, k ${type})`);
    const rows = [...values, null].map((k, at) => ({ id: -at - 1, k }));
    await insert(db, 't', rows);
    const order = by('k', how).thenBy('id');
    const options = { dialect, table: 't', columns: { id: key, k: column }, limit: 1 };
    const run = (q) =>
      db.query(
        `SELECT id, ${select} AS k, ${q.keyset} AS keyset FROM t WHERE ${q.where} ORDER BY ${q.orderBy}`,
        q.values,
      );
    const seen = [];
    for (let after; seen.length < rows.length;) {
      const [{ id, k }] = (await fetchPage(order, { ...options, after }, run)).items;
      seen.push({ id });
      after = cursorOf({ id, k: k === null ? k : convert(k) }, order);
    }
    expect(ids(seen)).toEqual(ids(rows));
  }

  test.each(['after', 'before'])('paging %s gives one plain sort, as rows come and go', (way) =>
    fc.assert(
      fc.asyncProperty(filmOrder, limits, fc.boolean(), async (order, limit, changes) => {
        const { betweenPages, expectEachOnce } = churn(order, async (leaving, twin) => {
          await db.exec(`DELETE FROM films WHERE id IN (${leaving})`);
          await insert(db, 'films', [twin]);
        });
        const last = films.toSorted(order).at(-1);
        await db.exec('BEGIN');
        const seen = await walk(db, order, {
          select: 'SELECT * FROM films',
          columns: filmColumns,
          limit,
          way,
          from: way === 'before' ? cursorOf(last, order) : undefined,
          betweenPages: changes ? betweenPages : undefined,
        }).finally(() => db.exec('ROLLBACK'));
        expectEachOnce(way === 'after' ? seen : [...seen.toReversed(), last]);
      }),
      { numRuns: 50 },
    ),
  );

  test('a missing value gets its page, and mixed directions go on from the cursor', async () => {
    await db.exec(`CREATE TABLE scores (team text, score integer, place integer);
      INSERT INTO scores VALUES ('b', 5, NULL), ('a', 2, 15), ('a', 9, 12)`);
    const options = {
      select: 'SELECT * FROM scores',
      limit: 2,
      columns: { score: key, place: { unique: true } },
    };
    expect((await walk(db, by('place'), options)).map((row) => row.place)).toEqual([12, 15, null]);
    const order = by('team').thenBy('score', 'desc');
    const from = cursorOf({ team: 'a', score: 9 }, order);
    expect((await walk(db, order, { ...options, from })).map((row) => row.score)).toEqual([2, 5]);
  });

  test("where joins with AND, and takes paginate's cursors", async () => {
    const order = by('score').thenBy('id');
    const sorted = films.toSorted(order);
    const end = paginate(films, order, { limit: 1, after: cursorOf(sorted.at(-1), order) });
    const sql = toSql(order, {
      dialect,
      table: 'films',
      columns: filmColumns,
      before: end.previous,
      firstParam: 2,
    });
    const rows = await db.query(
      `SELECT id FROM films WHERE year <> ${isPostgres ? '$1' : '?'} AND ${sql.where} ORDER BY ${sql.orderBy}`,
      [2004, ...sql.values],
    );
    expect(ids(rows)).toEqual(ids(sorted.filter((film) => film.year !== 2004).reverse()));
  });

  test('a deep page of 100,000 rows is an index seek with no sort', async () => {
    await db.exec(`CREATE TABLE big (id integer NOT NULL, a integer NOT NULL, b integer NOT NULL);
      INSERT INTO big WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100000)
        SELECT i, i % 5000, i % 7 FROM n;
      CREATE INDEX same ON big (a, b, id); CREATE INDEX mixed ON big (a DESC, b, id); ANALYZE big`);
    const columns = { a: { nullable: false }, b: { nullable: false }, id: key };
    for (const [index, direction] of [
      ['same', 'asc'],
      ['mixed', 'desc'],
    ]) {
      for (const way of ['after', 'before']) {
        const order = by('a', direction).thenBy('b').thenBy('id');
        const cursor = cursorOf({ a: 2500, b: 3, id: 52_500 }, order);
        const { where, orderBy, values } = toSql(order, {
          dialect,
          table: 'big',
          columns,
          [way]: cursor,
        });
        const explain = isPostgres ? 'EXPLAIN' : 'EXPLAIN QUERY PLAN';
        const steps = await db.query(
          `${explain} SELECT * FROM big WHERE ${where} ORDER BY ${orderBy} LIMIT 20`,
          values,
        );
        const plan = JSON.stringify(steps);
        expect(plan).toMatch(
          RegExp(isPostgres ? `using ${index} .*Index Cond` : `SEARCH .*INDEX ${index} \\(`),
        );
        expect(plan).not.toMatch(/Sort|TEMP B-TREE|Seq Scan|SCAN/);
      }
    }
  });

  test('quotes and SQL in names, ranks and values stay data', async () => {
    const name = 'a"b`c\'; DROP TABLE films; -- $1 ?';
    const texts = ["'; DROP TABLE films; --", '" OR 1=1', '$1', '?', '\\', '`'];
    const quoted = `"${name.replaceAll('"', '""')}"`;
    await db.exec(`CREATE TABLE ${quoted} (${quoted} text)`);
    await insert(
      db,
      quoted,
      texts.map((text) => [text]),
    );
    const order = by(name, rank(texts.slice(0, 2)));
    const columns = { [name]: { table: name, unique: true } };
    const seen = await walk(db, order, { select: `SELECT * FROM ${quoted}`, limit: 1, columns });
    expect(seen.map((row) => row[name])).toEqual(texts);
    expect(await db.query('SELECT id FROM films')).toHaveLength(films.length);
  });

  test('a misspelt column is an error', async () => {
    const { orderBy } = toSql(by('scor'), { dialect, table: 'films' });
    await expect(db.query(`SELECT id FROM films ORDER BY ${orderBy}`)).rejects.toThrow(/scor/);
  });

  const micros = ['2031-03-04 08:00:00.250100', '2031-03-04 08:00:00.250900'];
  const days = ['1969-12-31', '2031-03-04', '2031-03-05'];
  const millis = ['2031-03-04 08:00:00.250', '2031-03-04 08:00:00.251'];
  const huge = ['-9007199254740993', '5', '9007199254740992', '9007199254740993'];
  const bytes = [Uint8Array.of(1), Uint8Array.of(1, 0), Uint8Array.of(200)];
  const asText = 'CAST(k AS text)';
  const toDate = (k) => new Date(typeof k === 'string' ? `${k}Z` : k);

  test.each(
    (isPostgres
      ? [
          ['timestamptz', micros, time(), { select: asText }],
          [
            'timestamptz',
            micros,
            time(),
            { select: asText, convert: (k) => Temporal.Instant.from(k) },
          ],
          ['timestamptz', millis, undefined],
          ['timestamptz', micros, undefined],
          ['timestamp', micros, time()],
          ['date', days, time()],
          ['date', days, time(), { select: asText, convert: (k) => Temporal.PlainDate.from(k) }],
          ['bigint', huge, undefined],
          ['bigint', huge, decimal(), { select: asText }],
          ['numeric', ['-20', '2.25', '2.250000000000000000001', '10'], decimal()],
          ['real', [0.1, 0.2, Infinity], undefined],
          ['boolean', [false, true], undefined],
          ['bytea', bytes, undefined],
          ['bigint[]', [['1'], ['1', '9007199254740993'], ['2']], undefined],
          ['text', ['apple', 'ärt', 'Plum'], ignoreCase(), { column: { collate: 'unicode' } }],
        ]
      : [
          ['text', micros, time()],
          ['text', millis, time(), { convert: toDate }],
          ['text', micros, time(), { convert: toDate }],
          ['integer', huge, undefined],
          ['integer', [-1, 5, 1.9e12], undefined, { convert: toDate }],
          [
            'integer',
            [-1, 5],
            time(),
            { convert: (k) => Temporal.Instant.fromEpochMilliseconds(k) },
          ],
          ['integer', huge, undefined, { select: asText, convert: BigInt }],
          ['numeric', ['-20', '2.25', '10'], decimal(), { select: asText }],
          ['integer', [0, 1], undefined, { convert: Boolean }],
          ['blob', bytes, undefined],
          ['text', ['apple', 'Mango', 'plum'], ignoreCase(), { column: { collate: 'NOCASE' } }],
        ]
    ).map(([type, values, how, options]) => [type, values, how, options]),
  )('%s makes the round trip through a cursor (%#)', expectWalk);
});
