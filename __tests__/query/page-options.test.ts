// The options `cursors`, `fromEnd`, `table` and `unique`, and the empty cursor.
import { by } from 'thenwise';
import { fetchPage, paginate, toSql } from 'thenwise/query';
import { openDatabase } from '../support/databases';
import { expectError, ids } from '../support/lists';

const rows = Array.from({ length: 12 }, (_, at) => ({ id: at + 1, score: at % 4 ? at % 3 : null }));
const order = by('score', 'desc').thenBy('id');
const expected = ids(rows.toSorted(order));

/** The tests that hold wherever the rows are. `fetch` takes the options of a page. */
function testPaging(fetch) {
  test("each row's cursor works as after and as before, from any page", async () => {
    const first = await fetch({ limit: 5, cursors: true });
    const last = await fetch({ limit: 7, fromEnd: true, cursors: true });
    expect(ids([...first.items, ...last.items])).toEqual(expected);
    for (const [at, cursor] of [...first.cursors, ...last.cursors].entries()) {
      expect(ids((await fetch({ limit: 99, after: cursor })).items)).toEqual(
        expected.slice(at + 1),
      );
      expect(ids((await fetch({ limit: 99, before: cursor })).items)).toEqual(
        expected.slice(0, at),
      );
    }
    expect((await fetch({ limit: 5, after: last.cursors[6], cursors: true })).cursors).toEqual([]);
  });

  test('without the option, a page has no cursors', async () => {
    for (const cursors of [undefined, false]) {
      expect(Object.keys(await fetch({ limit: 5, cursors }))).toEqual([
        'items',
        'next',
        'previous',
      ]);
    }
  });

  test('fromEnd gives the last page, whose cursor fits the forward order', async () => {
    const last = await fetch({ limit: 5, fromEnd: true });
    expect([ids(last.items), last.next]).toEqual([expected.slice(7), undefined]);
    const middle = await fetch({ limit: 5, before: last.previous, fromEnd: true });
    expect(ids(middle.items)).toEqual(expected.slice(2, 7));
    expect(ids((await fetch({ limit: 5, after: middle.next })).items)).toEqual(expected.slice(7));
    expect(await fetch({ limit: 12, fromEnd: true })).toEqual(await fetch({ limit: 12 }));
  });

  test('an empty string is no cursor', async () => {
    const first = await fetch({ limit: 5 });
    expect(await fetch({ limit: 5, after: '', before: '' })).toEqual(first);
    expect(ids((await fetch({ limit: 5, after: first.next, before: '' })).items)).toEqual(
      expected.slice(5, 10),
    );
    expect(ids((await fetch({ limit: 5, after: '', fromEnd: true })).items)).toEqual(
      expected.slice(7),
    );
  });

  test('mistakes', async () => {
    const { next: after } = await fetch({ limit: 5 });
    await expect(fetch({ limit: 5, after, fromEnd: true })).rejects.toMatchObject({
      code: 'conflicting_cursors',
    });
    await expect(fetch({ limit: 5, fromEnd: 'false' })).rejects.toThrow(
      /fromEnd must be a boolean/,
    );
    await expect(fetch({ limit: 5, cursors: 1 })).rejects.toThrow(/cursors must be a boolean/);
  });
}

describe('paginate', () => testPaging(async (options) => paginate(rows, order, options)));

describe.each(['postgres', 'sqlite'])('fetchPage in %s', (dialect) => {
  let db;
  beforeAll(async () => {
    db = await openDatabase(dialect);
    const values = rows.map(({ id, score }) => `(${id}, ${score}, ${id % 3}, ${id % 4})`);
    await db.exec(`CREATE TABLE t (id integer, score integer, org integer, member integer);
      INSERT INTO t VALUES ${values}`);
  });
  afterAll(() => db.close());

  const fetchWith = (order, options, select = 't.id', from = 't') =>
    fetchPage(order, { dialect, table: 't', ...options }, (q) =>
      db.query(
        `SELECT ${select}, ${q.keyset} AS keyset FROM ${from}
          WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
        q.values,
      ),
    );

  async function allIds(order, options, ...query) {
    const seen = [];
    let after;
    do {
      const page = await fetchWith(order, { ...options, after }, ...query);
      seen.push(...ids(page.items));
      after = page.next;
    } while (after);
    return seen;
  }

  testPaging((options) => fetchWith(order, { unique: ['id'], ...options }));

  test("table keeps ORDER BY from sorting by a selected column's name", async () => {
    const seen = await allIds(by('id'), { unique: ['id'], limit: 3 }, 'CAST(id AS text) AS id');
    expect(seen).toEqual(ids(rows).map(String));
  });

  test("a column's own table takes precedence", async () => {
    const options = { columns: { other: { table: 'u', column: 'id', unique: true } }, limit: 5 };
    const seen = await allIds(by('other'), options, 't.id', 't JOIN t AS u ON u.id = 13 - t.id');
    expect(seen).toEqual(ids(rows).reverse());
  });

  test('a composite key', async () => {
    const seen = await allIds(by('org').thenBy('member', 'desc'), {
      unique: ['member', 'org'],
      limit: 2,
    });
    expect(seen).toEqual(ids(rows).sort((a, b) => (a % 3) - (b % 3) || (b % 4) - (a % 4)));
  });

  test('keys that are not unique together are an error wherever a cursor would lose a row', async () => {
    const repeated = (options) =>
      fetchWith(
        by('org').thenBy('member'),
        { unique: ['org', 'member'], ...options },
        't.id',
        't JOIN t AS u ON u.id < 3',
      );
    await expect(repeated({ limit: 3 })).rejects.toThrow(
      /org, member are declared unique together/,
    );
    expect((await repeated({ limit: 4 })).items).toHaveLength(4);
    await expect(repeated({ limit: 4, cursors: true })).rejects.toThrow(/unique together/);
  });
});

test.each([
  [{ unique: ['org', 'usr'] }, /one of the order's keys \(org, user\), not "usr"/],
  [{ unique: [] }, /unique must be an array/],
  [{ unique: 'org' }, /unique must be an array/],
  [{ table: '' }, /A name in SQL/],
  [{ after: 'abc' }, /unique together/],
  [{ fromEnd: true }, /An option must be/],
])('toSql refuses %j', (options, message) => {
  const action = () =>
    toSql(by('org').thenBy('user'), { dialect: 'postgres', table: 't', ...options });
  expectError(action, TypeError, message);
});

test('toSql quotes the table, and takes an empty cursor', () => {
  const parts = toSql(by('id'), { dialect: 'postgres', table: 'a"b', before: '' });
  expect(parts).toEqual({ where: '1 = 1', orderBy: '"a""b"."id" ASC NULLS LAST', values: [] });
});
