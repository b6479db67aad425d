// The queries that `fetchPage` runs for one page: how `manyTies` splits them, and how their rows
// are checked.
import fc from 'fast-check';
import { by, codePoints, rank } from 'thenwise';
import { cursorOf, fetchPage, toSql } from 'thenwise/query';
import { insert, openDatabase } from '../support/databases';
import { ids } from '../support/lists';
import { ordersOf } from '../support/query';

const rows = Array.from({ length: 48 }, (_, id) => ({
  id,
  status: ['new', 'open', 'done'][id % 3],
  prio: (id >> 2) % 2,
  due: [1, null, 2, 1][id % 4],
  tag: ['a', null, 'B', 'c', null][id % 5],
}));

const notNull = { nullable: false };
const plain = { id: { ...notNull, unique: true }, status: notNull, prio: notNull };
const withTies = (names) => ({
  ...plain,
  ...Object.fromEntries(names.map((name) => [name, { ...plain[name], manyTies: true }])),
});

const anyOrder = ordersOf(
  ['status'],
  ['status', rank(['open'])],
  ['prio'],
  ['due'],
  ['tag', codePoints()],
);

describe.each(['postgres', 'sqlite'])('in %s', (dialect) => {
  let db;
  beforeAll(async () => {
    db = await openDatabase(dialect);
    await db.exec('CREATE TABLE t (id integer, status text, prio integer, due integer, tag text)');
    await insert(db, 't', rows);
  });
  afterAll(() => db.close());

  const run = (q, where = q.where) =>
    db.query(
      `SELECT id, ${q.keyset} AS keyset FROM t WHERE ${where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
      q.values,
    );
  const fetch = (order, options, runQuery = run) =>
    fetchPage(order, { dialect, table: 't', columns: plain, limit: 5, ...options }, runQuery);
  const cursorsOf = async (order) => (await fetch(order, { limit: 99, cursors: true })).cursors;

  test('the option changes no page and no cursor', () =>
    fc.assert(
      fc.asyncProperty(
        anyOrder,
        fc.subarray(['status', 'prio', 'due', 'tag', 'id'], { minLength: 1 }),
        fc.record({ at: fc.nat(rows.length - 1), limit: fc.constantFrom(1, 7, 99) }),
        async (order, names, { at, limit }) => {
          const cursor = (await cursorsOf(order))[at];
          // The way back from an empty page includes the cursor's own row.
          const inclusive = {
            before: (await fetch(order, { after: cursor }, () => [])).previous,
            after: (await fetch(order, { before: cursor }, () => [])).next,
          };
          for (const way of ['after', 'before']) {
            for (const start of [cursor, inclusive[way], cursorOf(rows[at], order)]) {
              const options = { [way]: start, limit, cursors: true };
              const page = await fetch(order, { ...options, columns: withTies(names) });
              expect(page).toEqual(await fetch(order, options));
            }
          }
        },
      ),
      { numRuns: 80 },
    ));

  test.each([
    [by('status').thenBy('id', 'desc'), 0, 1],
    [by('status').thenBy('id', 'desc'), 14, 2],
    [by('status').thenBy('prio', 'desc').thenBy('id'), 6, 2],
    [by('status').thenBy('prio', 'desc').thenBy('id'), 14, 3],
    [by('status').thenBy('id'), 14, dialect === 'postgres' ? 1 : 2],
    [by('status', rank(['open'])).thenBy('id', 'desc'), 14, 1],
  ])('by %s, the page after row %i takes %i queries', async (order, at, expected) => {
    const after = (await cursorsOf(order))[at];
    let count = 0;
    await fetch(order, { after, columns: withTies(['status', 'prio']) }, (q) => (count++, run(q)));
    expect(count).toBe(expected);
  });

  test('toSql ignores the option', async () => {
    const order = by('status').thenBy('id', 'desc');
    const [after] = await cursorsOf(order);
    expect(toSql(order, { dialect, table: 't', after, columns: withTies(['status']) })).toEqual(
      toSql(order, { dialect, table: 't', after, columns: plain }),
    );
  });

  /** How often a row is on a page, if it is updated after the first query. */
  async function timesShown(order, options, id, change) {
    await db.exec('BEGIN');
    const page = await fetch(order, { limit: 99, ...options }, async (q) => {
      const found = await run(q);
      await db.exec(`UPDATE t SET ${change} WHERE id = ${id}`);
      return found;
    }).finally(() => db.exec('ROLLBACK'));
    return ids(page.items).filter((each) => each === id).length;
  }

  test('a row that changes between two queries can appear twice, or be left out', async () => {
    const order = by('status').thenBy('id', 'desc');
    const options = { after: (await cursorsOf(order))[14], columns: withTies(['status']) };
    expect(await timesShown(order, options, 2, "status = 'new'")).toBe(2);
    expect(await timesShown(order, options, 0, 'prio = 1')).toBe(1);
    expect(await timesShown(order, options, 0, "status = 'done'")).toBe(0);
  });

  test('the same can happen past a nullable first key', async () => {
    const order = by('due').thenBy('id');
    const [after] = await cursorsOf(order);
    expect(await timesShown(order, { after }, 2, 'due = NULL')).toBe(2);
    expect(await timesShown(order, { after }, 1, 'prio = 1')).toBe(1);
    expect(await timesShown(order, { after }, 1, 'due = 2')).toBe(0);
  });

  describe('a query that ignores where', () => {
    const order = by('status').thenBy('id', 'desc');
    const withoutBrackets = (q) => run(q, `prio = 0 OR prio = 1 AND ${q.where}`);
    const withBrackets = (q) => run(q, `(prio = 0 OR prio = 1) AND ${q.where}`);

    async function walk(way, columns, runQuery) {
      const seen = [];
      let start = { fromEnd: way === 'before' };
      while (start && seen.length < 200) {
        const page = await fetch(order, { ...start, columns }, runQuery);
        seen.push(...page.items);
        const cursor = way === 'after' ? page.next : page.previous;
        start = cursor && { [way]: cursor };
      }
      return seen;
    }

    describe.each([[plain], [withTies(['status'])]])('with the columns %j', (columns) => {
      test.each(['after', 'before'])('is an error when paging %s', async (way) => {
        await expect(walk(way, columns, withoutBrackets)).rejects.toThrow(/brackets/);
        expect(await walk(way, columns, withBrackets)).toHaveLength(rows.length);
      });
    });

    test('is also what a pinned row or a fixed result looks like, and the error says so', async () => {
      const options = { after: (await cursorsOf(order))[14], columns: withTies(['status']) };
      const withPinned = async (q) => [
        ...(await run(q, `id = 0 AND (${q.where} OR 1 = 1)`)),
        ...(await run(q)),
      ];
      await expect(fetch(order, options, withPinned)).rejects.toThrow(/fetch those outside run/);

      let fixed;
      const mock = async (q) => (fixed ??= await run(q));
      const { next } = await fetch(order, {}, mock);
      await expect(fetch(order, { after: next }, mock)).rejects.toThrow(/a mock of run/);
    });

    test('is an error if two queries for one page return the same row', async () => {
      const after = (await cursorsOf(order))[14];
      const options = { after, columns: withTies(['status']) };
      await expect(fetch(order, options, (q) => run(q, `id = 2 OR ${q.where}`))).rejects.toThrow(
        /brackets/,
      );
    });
  });
});

test('manyTies must be a boolean', () => {
  const columns = { id: { manyTies: 'yes' } };
  expect(() => toSql(by('id'), { dialect: 'sqlite', columns })).toThrow(/^manyTies must/);
});
