// An ordinary mistake with `fetchPage` gives the right pages or an error, and never a wrong page.
import fc from 'fast-check';
import { by, codePoints, decimal, rank, time } from 'thenwise';
import { cursorOf, fetchPage } from 'thenwise/query';
import { insert, openDatabase } from '../support/databases';
import { ids } from '../support/lists';
import { ordersOf } from '../support/query';

const rows = Array.from({ length: 40 }, (_, id) => ({
  id,
  shop: id % 7,
  status: ['new', 'open', 'done'][id % 3],
  due: id % 5 === 4 ? null : (id * 7) % 11,
  name: ['amy', 'Bo', null, 'Zoe', 'émile', 'r10', 'r9'][(id * 3) % 7],
}));

const notNull = { nullable: false };
const anyColumns = fc
  .boolean()
  .map((manyTies) => ({ id: notNull, status: { ...notNull, manyTies }, due: { manyTies } }));
const anyOrder = ordersOf(
  ['status'],
  ['status', rank(['open'])],
  ['due'],
  ['name'],
  ['name', codePoints()],
);
const anyWalk = fc.record({
  columns: anyColumns,
  limit: fc.integer({ min: 1, max: 12 }),
  fromEnd: fc.boolean(),
});

describe.each(['postgres', 'sqlite'])('in %s', (dialect) => {
  const isPostgres = dialect === 'postgres';
  let db;
  beforeAll(async () => {
    db = await openDatabase(dialect);
    await db.exec('CREATE TABLE t (id integer, shop integer, status text, due integer, name text)');
    await insert(db, 't', rows);
  });
  afterAll(() => db.close());

  const select = (q, { where = q.where, limit = q.limit, table = 't' } = {}) =>
    db.query(
      `SELECT id, ${q.keyset} AS keyset FROM ${table} AS t WHERE ${where} ORDER BY ${q.orderBy} LIMIT ${limit}`,
      q.values,
    );
  const fetch = (order, options, run = select) =>
    fetchPage(order, { dialect, table: 't', unique: ['id'], limit: 5, ...options }, run);

  /** The ids in the order of the walk, the number of queries for each page, and the error that ended it. */
  async function walk(order, options, run = select) {
    const result = { seen: [], queries: [], error: undefined };
    const [way, link] = options.fromEnd ? ['before', 'previous'] : ['after', 'next'];
    try {
      for (let cursor = null; cursor !== undefined && result.queries.length < 99;) {
        let count = 0;
        const page = await fetch(order, { ...options, [way]: cursor }, (q) => (count++, run(q)));
        result.seen.push(...ids(options.fromEnd ? page.items.toReversed() : page.items));
        result.queries.push(count);
        cursor = page[link];
      }
    } catch (error) {
      result.error = error.message;
    }
    return result;
  }

  const allIds = async (order, { fromEnd }, run?) =>
    (await walk(order, { fromEnd, limit: 99 }, run)).seen;

  function expectRightOrLoud({ seen, error }, expected, message) {
    expect(seen).toEqual(error ? expected.slice(0, seen.length) : expected);
    if (error) expect(error).toMatch(message);
  }

  test('an OR without brackets', () =>
    fc.assert(
      fc.asyncProperty(anyOrder, anyWalk, fc.nat(39), async (order, options, id) => {
        const runWith = (filter) => (q) => select(q, { where: `${filter} AND ${q.where}` });
        const filter = `id = ${id} OR shop > 1`;
        const expected = await allIds(order, options, runWith(`(${filter})`));
        expectRightOrLoud(await walk(order, options, runWith(filter)), expected, /brackets/);
      }),
      { numRuns: 120 },
    ));

  test('a LIMIT of its own, which is that of the page', () =>
    fc.assert(
      fc.asyncProperty(anyOrder, anyWalk, async (order, options) => {
        const { seen, error } = await walk(order, options, (q) =>
          select(q, { limit: options.limit }),
        );
        expect([seen, error]).toEqual([await allIds(order, options), undefined]);
      }),
      { numRuns: 30 },
    ));

  test('a LIMIT of its own that is smaller ends the list early', async () => {
    expect((await walk(by('id'), { limit: 5 }, (q) => select(q, { limit: 3 }))).seen).toEqual([
      0, 1, 2,
    ]);
  });

  test.each([
    ['asc', false],
    ['asc', true],
    ['desc', false],
    ['desc', true],
  ])(
    'an untrue nullable: false on the first key, %s, from the end: %s',
    async (direction, fromEnd) => {
      const { error } = await walk(by('due', direction).thenBy('id'), {
        columns: { due: notNull },
        fromEnd,
      });
      expect(error).toMatch('due is declared { nullable: false }');
    },
  );

  test('correct programs raise no error while rows come and go between queries', () =>
    fc.assert(
      fc.asyncProperty(anyOrder, anyWalk, fc.nat(), async (order, options, seed) => {
        const expected = await allIds(order, options);
        const gone = new Set();
        let turn = seed;
        const runAndWrite = async (q) => {
          const found = await select(q);
          // The last row of a page is the one that its cursor is on. One row always stays.
          const leaving = [found.at(-2)?.id, ++turn % 40].filter((id) => id > 0);
          for (const id of leaving) gone.add(id);
          await db.exec(`DELETE FROM t WHERE id IN (-1, ${[-1, ...leaving]})`);
          if (turn % 3 === 0)
            await insert(db, 't', [{ ...rows[turn % 40], id: 100 + turn - seed }]);
          return found;
        };
        await db.exec('BEGIN');
        const { seen, error } = await walk(order, options, runAndWrite);
        await db.exec('ROLLBACK');
        const stayed = (id) => id < 100 && !gone.has(id);
        expect([seen.filter(stayed), error]).toEqual([expected.filter(stayed), undefined]);
      }),
      { numRuns: 80 },
    ));

  test('a list that is emptied between two queries of one page is the exception', async () => {
    const order = by('due').thenBy('id');
    const after = cursorOf({ due: 9, id: 99 }, order);
    let count = 0;
    await expect(fetch(order, { after }, (q) => (count++ ? [] : select(q)))).rejects.toThrow(
      /emptied/,
    );
    expect((await fetch(order, { after }, () => [])).items).toEqual([]);
  });

  test.each([by('id'), by('status').thenBy('id', 'desc'), by('shop', 'desc').thenBy('id')])(
    'by %s, only the last page takes more than one query',
    async (order) => {
      const columns = { id: notNull, status: notNull, shop: notNull };
      expect(new Set((await walk(order, { columns, limit: 3 })).queries.slice(0, -1))).toEqual(
        new Set([1]),
      );
      expect((await walk(order, { columns, limit: 41 })).queries).toEqual([1]);
    },
  );

  test('no page takes more than five queries without manyTies', () =>
    fc.assert(
      fc.asyncProperty(anyOrder, anyWalk, async (order, { limit, fromEnd }) => {
        const { queries } = await walk(order, { limit, fromEnd, columns: { status: notNull } });
        expect(Math.max(...queries)).toBeLessThanOrEqual(5);
      }),
      { numRuns: 40 },
    ));

  test('a later key orders what a rank does not list', async () => {
    for (const list of [['r9'], []]) {
      const order = by('name', rank(list)).thenBy('name', codePoints(), 'desc').thenBy('id');
      expect((await walk(order, { limit: 3 })).seen).toEqual(ids(rows.toSorted(order)));
    }
  });

  /** Walks a table whose column `k` has these values, under ids that count from 0. */
  async function walkColumn(type, values, using) {
    await db.exec(`DROP TABLE IF EXISTS c; CREATE TABLE c (id integer, k ${type})`);
    await insert(
      db,
      'c',
      values.map((k, id) => ({ id, k })),
    );
    return walk(by('k', using).thenBy('id'), { limit: 1 }, (q) => select(q, { table: 'c' }));
  }

  test.each(['text', 'varchar(9)', 'char(9)'])(
    'decimal on a column of %s is refused',
    async (type) => {
      expect(await walkColumn(type, ['9', '10'], decimal())).toMatchObject({
        seen: [],
        error: expect.stringMatching(/key k: its column holds text/),
      });
      expect((await walkColumn('numeric', ['9', '10'], decimal())).seen).toEqual([0, 1]);
    },
  );

  test.each([
    [['Jan 5 2031', 'Apr 1 2031', 'Apr 2 2031']],
    [['2031-3-4', '2031-10-1']],
    [['2031-03-04 11:00 AM', '2031-03-04 01:00 PM']],
    [['2031-03-04T17:00+09:00', '2031-03-04T09:00Z']],
    [['2031-03-04T08:00', '2031-03-04 09:00']],
    [['2031-03-04T08:00:00Z', '2031-03-04T08:00:00.5Z']],
    [['999999999', '1930000000']],
    [['2031-03-04', '']],
  ])('time on the text %j is refused', async (values) => {
    expect(await walkColumn('text', values, time())).toMatchObject({
      seen: [],
      error: expect.stringMatching(/does not sort by time/),
    });
  });

  test.each([
    [['2031-03-04', '2031-03-04 08:00', '2031-03-04 08:00:01', '2031-03-04 08:00:01.25', null]],
    [['2031-03-04T08:00:00+09:00', '2031-03-04T08:00:00.5+09:00', '2031-03-05T08:00:00+09:00']],
    [['2031-03-04T08:00:00.000Z', '2031-03-04T08:00:00.001Z', '2031-03-04T08:00:01Z']],
    [['2031-03-04 08:00:00 +0000 UTC', '2031-03-04 08:00:00.5 +0000 UTC']],
    [['20310304T080000Z', '20310305T080000Z']],
    [['2031/03/04', '2031/10/01']],
    [['09:30', '13:15']],
    [['1930000000', '1930000000.5', '1930000001']],
  ])('time on the text %j is right', async (values) => {
    const using = time(
      values[0].length === 10 && !/\D/.test(values[0]) ? { epoch: 'seconds' } : {},
    );
    expect(await walkColumn('text', values, using)).toMatchObject({
      seen: [...values.keys()],
      error: undefined,
    });
  });

  describe("cursorOf on a driver's row", () => {
    const MICROSECONDS = ['2503', '2501', '2502', '2511'].map(
      (digits) => `2031-03-04 08:00:00.${digits}`,
    );
    const rounded = new Date('2031-03-04T08:00:00.250Z');
    const idsAfter = async (row, order, options?) =>
      ids(
        (
          await fetch(order, { after: cursorOf(row, order), ...options }, (q) =>
            select(q, { table: 'c' }),
          )
        ).items,
      );
    beforeAll(() =>
      isPostgres
        ? walkColumn(
            'timestamptz',
            MICROSECONDS.map((text) => `${text}Z`),
          )
        : walkColumn('text', MICROSECONDS),
    );

    test('starts at the exact position of that row', async () => {
      expect(await idsAfter({ id: 2, k: rounded }, by('k').thenBy('id'))).toEqual([0, 3]);
      expect(await idsAfter({ id: 2, k: rounded }, by('k', 'desc').thenBy('id'))).toEqual([1]);
    });

    test('a date to start from stays as it is, whatever the id', async () => {
      const k = new Date('2031-03-04T08:00:00.100Z');
      for (const id of [-1, 2])
        expect(await idsAfter({ id, k }, by('k').thenBy('id'))).toEqual([1, 2, 0, 3]);
    });

    test('is refused if several rows fit', async () => {
      await expect(idsAfter({ k: rounded }, by('k'), { unique: ['k'] })).rejects.toMatchObject({
        code: 'invalid_cursor',
      });
    });
  });
});
