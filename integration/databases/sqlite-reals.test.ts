// Some versions of SQLite print a very small or very large real inexactly. Paging must not mind.
import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import initSqlJs from 'sql.js';
import initOldSqlJs from 'sql.js-1.13';
import { by } from 'thenwise';
import { fetchPage } from 'thenwise/query';
import { ids } from '../../__tests__/support/lists';
import { fc } from '../../__tests__/support/seed';

/** Each gives a function that runs a statement in a new database. */
const DRIVERS = {
  'sql.js 1.13.0': () => openSqlJs(initOldSqlJs),
  'sql.js': () => openSqlJs(initSqlJs),
  'better-sqlite3'() {
    const db = new Database(':memory:');
    return (text, values = []) => {
      const statement = db.prepare(text);
      return statement.reader ? statement.all(values) : statement.run(values);
    };
  },
};

async function openSqlJs(init) {
  const db = new (await init()).Database();
  return (text, values) => {
    const [{ columns, values: rows = [] } = {}] = db.exec(text, values);
    return rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  };
}

const fromBits = (bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0];
const randomBits = (count) =>
  fc.sample(fc.noBias(fc.bigInt(0n, 2n ** BigInt(count) - 1n)), count * 40);

const anyReals = randomBits(63).map(fromBits);
const subnormals = randomBits(52).map((bits, at) => fromBits(bits >> BigInt(at % 52)));
// Each power of two, with the numbers on both sides. That includes 0, 1, MIN_VALUE and Infinity.
const nearPowers = Array.from({ length: 2048 }, (_, exponent) => BigInt(exponent) << 52n).flatMap(
  (bits) => [bits - 1n, bits, bits + 1n].map(fromBits),
);
const reals = [...anyReals, ...subnormals, ...nearPowers, Number.MAX_VALUE, Infinity]
  .flatMap((real) => [real, 0 - real])
  .filter((real) => !Number.isNaN(real));

/** The first key's value, read as docs/cursor-format.md describes. */
function valueIn(cursor) {
  const [, [[type, text]]] = JSON.parse(Buffer.from(cursor, 'base64url').subarray(5, -4));
  return type === 'real' ? Number(text) : type;
}

describe.each(Object.keys(DRIVERS))('on %s', (driver) => {
  const order = by('p').thenBy('id');

  /** Makes a table of the values, with ids from 1, and gives a function that fetches a page of it. */
  async function pagerOf(values) {
    const run = await DRIVERS[driver]();
    run('CREATE TABLE t (id INTEGER PRIMARY KEY, p REAL)');
    run('CREATE INDEX by_p ON t (p)');
    for (const value of values) run('INSERT INTO t (p) VALUES (?)', [value]);
    return (options) =>
      fetchPage(order, { dialect: 'sqlite', table: 't', unique: ['id'], ...options }, (q) =>
        run(
          `SELECT id, ${q.keyset} AS keyset FROM t WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
          q.values,
        ),
      );
  }

  async function walk(values, limit) {
    const fetch = await pagerOf(values);
    const pages = [await fetch({ limit })];
    while (pages.at(-1).next && pages.length <= values.length)
      pages.push(await fetch({ limit, after: pages.at(-1).next }));
    return ids(pages.flatMap((page) => page.items));
  }

  test('a cursor holds every real exactly', async () => {
    const fetch = await pagerOf(reals);
    const { items, cursors } = await fetch({ limit: reals.length, cursors: true });
    expect(items).toHaveLength(reals.length);
    const wrong = items.filter(({ id }, at) => valueIn(cursors[at]) !== reals[id - 1]);
    expect(wrong.slice(0, 5).map(({ id }) => reals[id - 1])).toEqual([]);
  });

  test('tiny values that tie are each shown once', async () => {
    expect(await walk([3e-92, 3e-92, 3e-92, 3e-92, 0.5], 2)).toEqual([1, 2, 3, 4, 5]);
  });

  test('paging shows each row once, with a cursor between every two that tie', async () => {
    const extremes = [Number.MIN_VALUE, Number.MAX_VALUE, Infinity];
    const some = [...anyReals.slice(0, 100), ...subnormals.slice(0, 52), ...extremes];
    const values = some.filter((x) => !Number.isNaN(x)).flatMap((x) => [x, x, -x, -x]);
    const rows = values.map((p, at) => ({ id: at + 1, p }));
    const expected = rows.toSorted((a, b) => (a.p < b.p ? -1 : a.p > b.p ? 1 : 0));
    expect(await walk(values, 1)).toEqual(ids(expected));
  });

  test('the manual names this version of SQLite', async () => {
    const [{ version }] = (await DRIVERS[driver]())('SELECT sqlite_version() AS version');
    const [, listed] = /^\| SQLite +\|(.*)/m.exec(readFileSync('docs/environments.md', 'utf8'));
    expect(listed).toContain(version.replace(/\.\d+$/, ''));
  });
});
