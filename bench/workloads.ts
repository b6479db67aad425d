// Large inputs with flat keys, mostly real data.
import { fastestCollate } from './collate';
import { orders } from './data';
import { read, towns, zipcodes } from './datasets';
import type { Workload } from './types';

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

const fewerNumbers: Workload = {
  ...numbers,
  title: '20,000 flights: three numbers',
  load: () => numbers.load().slice(0, 20_000),
};

const airports: Workload = {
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

function collated(): Workload {
  const collate = fastestCollate(towns());
  return {
    title: '42,049 zip codes: text(), a float',
    keys: [
      { name: 'city', get: (row) => row.city, using: ({ text }) => text(), peerCompare: collate },
      { name: 'latitude', get: (row) => row.latitude },
    ],
    byHand: (a, b) => collate(a.city, b.city) || a.latitude - b.latitude,
    load: zipcodes,
  };
}

export const dated: Workload = {
  title: '1,000,000 orders: a Date, two numbers',
  keys: [
    {
      name: 'createdAt',
      get: (row) => row.createdAt,
      peerGet: (row) => row.createdAt.getTime(),
      descending: true,
    },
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
    {
      name: 'at',
      get: (row) => row.at,
      using: ({ time }) => time(),
      peerGet: (row) => Date.parse(row.at),
    },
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

export const large = (): Workload[] => [
  fewerNumbers,
  numbers,
  airports,
  strings,
  collated(),
  dated,
];
