import { readFileSync } from 'node:fs';

// The contenders are written once for all row shapes.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Row = any;

export interface Key {
  name: string;
  get: (row: Row) => Row;
  descending?: boolean;
  /** Text that people read, or ISO times. Left out, the values' own order. */
  as?: 'text' | 'time';
}

export interface Workload {
  title: string;
  keys: Key[];
  /** What an expert would write for exactly this data. */
  byHand: (a: Row, b: Row) => number;
  load: () => Row[];
}

export const collate = new Intl.Collator('en').compare;

/** Seeded, so that every run sorts the same input. */
function randomNumbers(seed: number): () => number {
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

function read(name: string): string {
  return readFileSync(
    new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url),
    'utf8',
  );
}

function zipcodes(): Row[] {
  const lines = read('zipcodes.csv').trim().split(/\r?\n/).slice(1);
  return lines.map((line) => {
    const [zip, latitude, , city, state, county] = line.split(',');
    return { zip, latitude: Number(latitude), city, state, county };
  });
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

export const numbers: Workload = {
  title: '200,000 flights: three numbers',
  keys: [
    { name: 'delay', get: (row) => row.delay, descending: true },
    { name: 'distance', get: (row) => row.distance },
    { name: 'time', get: (row) => row.time },
  ],
  byHand: (a, b) => b.delay - a.delay || a.distance - b.distance || a.time - b.time,
  load: () => JSON.parse(read('flights-200k.json')),
};

export const airports: Workload = {
  title: '20,000 flights: two strings, a number',
  keys: [
    { name: 'origin', get: (row) => row.origin },
    { name: 'destination', get: (row) => row.destination },
    { name: 'delay', get: (row) => row.delay, descending: true },
  ],
  byHand(a, b) {
    if (a.origin !== b.origin) return a.origin < b.origin ? -1 : 1;
    if (a.destination !== b.destination) return a.destination < b.destination ? -1 : 1;
    return b.delay - a.delay;
  },
  load: () => JSON.parse(read('flights-20k.json')),
};

export const strings: Workload = {
  title: '42,049 zip codes: three strings',
  keys: [
    { name: 'state', get: (row) => row.state },
    { name: 'county', get: (row) => row.county },
    { name: 'city', get: (row) => row.city },
  ],
  byHand(a, b) {
    if (a.state !== b.state) return a.state < b.state ? -1 : 1;
    if (a.county !== b.county) return a.county < b.county ? -1 : 1;
    return a.city === b.city ? 0 : a.city < b.city ? -1 : 1;
  },
  load: zipcodes,
};

export const collated: Workload = {
  title: '42,049 zip codes: text(), a float',
  keys: [
    { name: 'city', get: (row) => row.city, as: 'text' },
    { name: 'latitude', get: (row) => row.latitude },
  ],
  byHand: (a, b) => collate(a.city, b.city) || a.latitude - b.latitude,
  load: zipcodes,
};

export const dated: Workload = {
  title: '1,000,000 orders: a Date, two numbers',
  keys: [
    { name: 'createdAt', get: (row) => row.createdAt, descending: true },
    { name: 'total', get: (row) => row.total },
    { name: 'id', get: (row) => row.id },
  ],
  byHand: (a, b) =>
    b.createdAt.getTime() - a.createdAt.getTime() || a.total - b.total || a.id - b.id,
  load: () => orders(1_000_000),
};

/** The offsets differ, so the text cannot be compared as it stands. */
export const isoText: Workload = {
  title: '20,000 ISO times with offsets',
  keys: [
    { name: 'at', get: (row) => row.at, as: 'time' },
    { name: 'id', get: (row) => row.id },
  ],
  byHand: (a, b) => Date.parse(a.at) - Date.parse(b.at) || a.id - b.id,
  load() {
    const rows = orders(20_000).map(({ id, createdAt }) => ({
      id,
      at: createdAt.toISOString().replace('Z', ['Z', '+09:00', '-05:00'][id % 3]),
    }));
    return JSON.parse(JSON.stringify(rows));
  },
};

export const large = [numbers, airports, strings, collated, dated];

/** Other row shapes. A library that has seen one shape looks faster than it is in an application. */
export function otherShapes(): Pick<Workload, 'keys' | 'load'>[] {
  const values = [
    (n: number) => n,
    (n: number) => n / 7,
    (n: number) => `item ${n}`,
    (n: number) => new Date(n),
  ];
  return Array.from({ length: 8 }, (_, shape) => {
    const names = ['a', 'b', 'c'].slice(shape % 2).map((letter) => letter + shape);
    const random = randomNumbers(shape + 1);
    const field = (name: string, at: number): [string, unknown] => [
      name,
      values[(shape + at) % 4](Math.floor(random() * 30)),
    ];
    return {
      keys: names.map((name, at) => ({
        name,
        // Closures of one source would count as one function; an application's keys do not.
        get: new Function('row', `return row.${name}`) as Key['get'],
        descending: (shape + at) % 3 === 0,
        as: shape + at === 2 ? 'text' : undefined,
      })),
      load: () => Array.from({ length: 3000 }, () => Object.fromEntries(names.map(field))),
    };
  });
}
