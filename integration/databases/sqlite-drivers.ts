// SQLite through several clients. Each opens a new database, and gives:
//   store(text, values)  runs a statement, with its numbers bound exactly
//   query(text, values)  gives the rows of a query, through the client
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { PrismaLibSQL } from '@prisma/adapter-libsql';
import Database from 'better-sqlite3';
import initSqlJs from 'sql.js';
import initOldSqlJs from 'sql.js-1.13';
import { generatePrismaClient } from '../support/prisma';

async function openSqlJs(init) {
  const db = new (await init()).Database();
  function query(text, values) {
    const [{ columns, values: rows = [] } = {}] = db.exec(text, values);
    return rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  }
  return { store: query, query, close: () => db.close() };
}

function openBetterSqlite(file = ':memory:') {
  const db = new Database(file);
  db.pragma('synchronous = OFF');
  db.pragma('journal_mode = MEMORY');
  return {
    store: (text, values = []) => db.prepare(text).run(values),
    query: (text, values = []) => db.prepare(text).all(values),
    close: () => db.close(),
  };
}

let generated;

/** Prisma 6 rounds the numbers that it binds, so `store` writes to its file through another client. */
export async function openPrisma() {
  if (!generated) {
    generatePrismaClient('integration', 'databases/sqlite.prisma');
    generated = await import(resolve('integration/.cache/prisma-sqlite/index.js'));
  }
  const folder = mkdtempSync(join(tmpdir(), 'thenwise-'));
  const file = join(folder, 'reals.db');
  const exact = openBetterSqlite(file);
  const prisma = new generated.PrismaClient({ adapter: new PrismaLibSQL({ url: `file:${file}` }) });
  return {
    prisma,
    sql: generated.Prisma.sql,
    store: exact.store,
    query: (text, values = []) => prisma.$queryRawUnsafe(text, ...values),
    async close() {
      await prisma.$disconnect();
      exact.close();
      rmSync(folder, { recursive: true });
    },
  };
}

export const DRIVERS = {
  'sql.js 1.13.0': () => openSqlJs(initOldSqlJs),
  'sql.js': () => openSqlJs(initSqlJs),
  'better-sqlite3': () => openBetterSqlite(),
  'Prisma 6 on libsql': openPrisma,
};
