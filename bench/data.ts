// Generated data. This file also runs in browsers.
import type { Row } from './types';

/** Seeded, so that every run sorts the same input. */
export function randomNumbers(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function shuffled(rows: Row[]): Row[] {
  const random = randomNumbers(7);
  for (let at = rows.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    [rows[at], rows[other]] = [rows[other], rows[at]];
  }
  return rows;
}

/** Orders placed over a year, to the minute, so that later keys have ties to break. */
export function orders(count: number): Row[] {
  const random = randomNumbers(11);
  const minutes = Math.ceil(count * 0.5256);
  return Array.from({ length: count }, (_, id) => ({
    id,
    createdAt: new Date(Date.UTC(2031, 0) + Math.floor(random() * minutes) * 60_000),
    total: Math.floor(random() * 50_000) / 100,
  }));
}

/** A whole number from 0 up to, but not including, `below`. */
export type Pick = (below: number) => number;

/** Rows as an application gets them: from JSON, and so all of one shape. */
export function parsedRows(make: (id: number, pick: Pick) => Row, count = 20_000): Row[] {
  const random = randomNumbers(13);
  const pick: Pick = (below) => Math.floor(random() * below);
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, id) => make(id, pick))));
}

/** Cuts rows into tables of one size. With a single small table, the processor would learn it. */
export function tablesOf(rows: Row[], size: number): Row[][] {
  const count = Math.floor(rows.length / size);
  return Array.from({ length: count }, (_, n) => rows.slice(n * size, (n + 1) * size));
}
