import { match } from 'node:assert';
import { setFlagsFromString } from 'node:v8';
import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import initSqlJs from 'sql.js';
import { cursorOf, toSql } from 'thenwise/query';

// Optimising PostgreSQL's WebAssembly takes longer than these small tests run without it.
setFlagsFromString('--liftoff-only');

/** One interface for both databases. `query` takes `$1` or `?`, as the dialect does. */
export async function openDatabase(dialect) {
  if (dialect === 'postgres') {
    const db = await PGlite.create({ extensions: { citext } });
    const query = async (sql, values = []) => (await db.query(sql, values)).rows;
    return { dialect, query, exec: (sql) => db.exec(sql), close: () => db.close() };
  }
  const db = new (await initSqlJs()).Database();
  async function query(sql, values = []) {
    // The strictest usual driver takes these and no others.
    for (const value of values) {
      if (value !== null && !ArrayBuffer.isView(value)) match(typeof value, /string|number/);
    }
    const [{ columns = [], values: rows = [] } = {}] = db.exec(sql, values);
    return rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  }
  return { dialect, query, exec: (sql) => db.exec(sql), close: () => db.close() };
}

export async function insert(db, table, rows) {
  for (let from = 0; from < rows.length; from += 500) {
    const values = [];
    const bind = (value) => (
      values.push(value),
      db.dialect === 'postgres' ? `$${values.length}` : '?'
    );
    const tuples = rows.slice(from, from + 500).map((row) => `(${Object.values(row).map(bind)})`);
    await db.query(`INSERT INTO ${table} VALUES ${tuples}`, values);
  }
}

/** Walks from a cursor, or the start, to one end, and gives the rows in the order of the walk. */
export async function walk(db, order, options) {
  const { select, limit, columns, way = 'after', convert = (row) => row, betweenPages } = options;
  const seen = [];
  for (let cursor = options.from; ;) {
    const { where, orderBy, values } = toSql(order, {
      dialect: db.dialect,
      table: /FROM (\w*)/.exec(select)[1] || undefined,
      columns,
      [way]: cursor,
    });
    const rows = await db.query(
      `${select} WHERE ${where} ORDER BY ${orderBy} LIMIT ${limit}`,
      values,
    );
    seen.push(...rows);
    if (rows.length < limit) return seen;
    if (seen.length > 10_000) throw new Error('The walk does not end');
    cursor = cursorOf(convert(rows.at(-1)), order);
    await betweenPages?.(rows);
  }
}
