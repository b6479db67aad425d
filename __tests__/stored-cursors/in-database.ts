// The same for `fetchPage`, whose cursors hold what the database wrote. Add to these, but change nothing.
import { openDatabase } from '../support/databases';

/** For each column, its type and three values. */
const COLUMNS = {
  postgres: {
    count: ['bigint', '9007199254740993', '-1', '9007199254740992'],
    score: ['double precision', '0.1::float8 + 0.2', "'NaN'", '0.3'],
    price: ['numeric', '1.50', '10', '9.999999999999999999'],
    code: ['text', "'🌲'", "'b9'", "'it''s'"],
    mail: ['citext', "'Bo'", "'al'", "'bo'"],
    level: ['level', "'low'", "'high'", "'low'"],
    due: [
      'timestamptz',
      "'2031-03-04 08:00:00.000002Z'",
      "'infinity'",
      "'2031-03-04 08:00:00.000001Z'",
    ],
    bytes: ['bytea', "'\\x00ff'", "'\\x'", "'\\x01'"],
    sizes: ['integer[]', "'{1,20}'", "'{}'", "'{1,4}'"],
  },
  sqlite: {
    count: ['integer', '9007199254740993', '-1', '9007199254740992'],
    score: ['real', '0.1 + 0.2', '9e999', '0.3'],
    price: ['numeric', '1.5', '10', '9'],
    code: ['text', "'🌲'", "'b9'", "'a' || char(0)"],
    due: ['text', "'2031-03-04 08:00:00.5'", "'2031-03-05'", "'2031-03-04 08:00:00'"],
    bytes: ['blob', "x'00ff'", "x''", "x'01'"],
  },
};

const WITH_COMPARATORS = {
  time: (t) => t.by('due', t.time(), 'desc'),
  decimal: (t) => t.by('price', t.decimal()),
  codePoints: (t) => t.by('code', t.codePoints()),
  rank: (t) => t.by('code', t.rank(['b9'])),
  'rank, and then descending': (t) => t.by('code', t.rank(['b9', '🌲'])).thenBy('code', 'desc'),
  'nulls first': (t) => t.by('count', { nulls: 'first' }),
};

export async function inDatabase(dialect) {
  const columns = Object.entries(COLUMNS[dialect]);
  const rows = [1, 2, 3, 4, 5, 6, 7, 8].map(
    (id) => `(${id}, ${columns.map(([, [, ...values]]) => values[id % 4] ?? 'NULL')})`,
  );
  const db = await openDatabase(dialect);
  if (dialect === 'postgres')
    await db.exec("CREATE EXTENSION citext; CREATE TYPE level AS ENUM ('low', 'high')");
  await db.exec(`CREATE TABLE t (id integer, ${columns.map(([name, [type]]) => `${name} ${type}`)});
    INSERT INTO t VALUES ${rows}`);

  const byName = columns.map(([name]) => [name, (t) => t.by(name)]);
  const orders = [...byName, ...Object.entries(WITH_COMPARATORS)].map(([name, make]) => [
    name,
    (t) => make(t).thenBy('id'),
  ]);
  const options = {
    dialect,
    columns: Object.fromEntries(columns.map(([name]) => [name, { table: 't' }])),
  };
  options.columns.id = { table: 't', unique: true };
  const run = (q) =>
    db.query(
      `SELECT id, ${q.keyset} AS keyset FROM t WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`,
      q.values,
    );
  return {
    orders: Object.fromEntries(orders),
    pageOf: (t, order, after) => t.fetchPage(order, { ...options, limit: 3, after }, run),
    close: db.close,
  };
}
