// Some versions of SQLite print a very small or very large real inexactly, and some clients round
// the numbers that they bind. Paging must not mind.
import { readFileSync } from 'node:fs';
import { by } from 'thenwise';
import { fetchPage } from 'thenwise/query';
import { ids } from '../../__tests__/support/lists';
import { fc } from '../../__tests__/support/seed';
import { DRIVERS } from './sqlite-drivers';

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

  let db;
  beforeEach(async () => (db = await DRIVERS[driver]()));
  afterEach(() => db.close());

  const textOf = (q) =>
    `SELECT id, ${q.keyset} AS keyset FROM t WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`;

  /** Makes a table of the values, with ids from 1, and gives a function that fetches a page of it. */
  function pagerOf(values) {
    db.store('CREATE TABLE t (id INTEGER PRIMARY KEY, p REAL)');
    db.store('CREATE INDEX by_p ON t (p)');
    for (const value of values) db.store('INSERT INTO t (p) VALUES (?)', [value]);
    return (options, run = (q) => db.query(textOf(q), q.values)) =>
      fetchPage(order, { dialect: 'sqlite', table: 't', unique: ['id'], ...options }, run);
  }

  async function walk(values, limit) {
    const fetch = pagerOf(values);
    const pages = [await fetch({ limit })];
    while (pages.at(-1).next && pages.length <= values.length)
      pages.push(await fetch({ limit, after: pages.at(-1).next }));
    return ids(pages.flatMap((page) => page.items));
  }

  test('a cursor holds every real exactly', async () => {
    const fetch = pagerOf(reals);
    const { items, cursors } = await fetch({
      limit: reals.length,
      maxLimit: reals.length,
      cursors: true,
    });
    expect(items).toHaveLength(reals.length);
    const wrong = items.filter(({ id }, at) => valueIn(cursors[at]) !== reals[id - 1]);
    expect(wrong.slice(0, 5).map(({ id }) => reals[id - 1])).toEqual([]);
  });

  test('tiny values that tie are each shown once', async () => {
    expect(await walk([3e-92, 3e-92, 3e-92, 3e-92, 0.5], 2)).toEqual([1, 2, 3, 4, 5]);
  });

  test('paging shows each row once, with a cursor between every two that tie', async () => {
    const extremes = [Number.MIN_VALUE, Number.MAX_VALUE, Infinity];
    for (const power of [2 ** 53, 2 ** 63])
      extremes.push(power - power / 2 ** 53, power, power + power / 2 ** 52);
    const some = [...anyReals.slice(0, 100), ...subnormals.slice(0, 52), ...extremes];
    const values = some.filter((x) => !Number.isNaN(x)).flatMap((x) => [x, x, -x, -x]);
    const rows = values.map((p, at) => ({ id: at + 1, p }));
    const expected = rows.toSorted((a, b) => (a.p < b.p ? -1 : a.p > b.p ? 1 : 0));
    expect(await walk(values, 1)).toEqual(ids(expected));
  });

  test.each([0.5, 0.1 + 0.2, 2 ** 60, -Infinity])('the page after %d is a seek', async (value) => {
    const fetch = pagerOf([value, value]);
    const options = { limit: 1, columns: { p: { nullable: false } } };
    const { next: after } = await fetch(options);
    const plans = [];
    await fetch({ ...options, after }, async (q) => {
      plans.push(...(await db.query(`EXPLAIN QUERY PLAN ${textOf(q)}`, q.values)));
      return [];
    });
    expect(plans[0].detail).toMatch(/^SEARCH t USING COVERING INDEX by_p \(p>\?\)/);
  });

  test('the manual names this version of SQLite', async () => {
    const [{ version }] = await db.query('SELECT sqlite_version() AS version');
    const [, listed] = /^\| SQLite +\|(.*)/m.exec(readFileSync('docs/environments.md', 'utf8'));
    expect(listed).toContain(version.replace(/\.\d+$/, ''));
  });
});
