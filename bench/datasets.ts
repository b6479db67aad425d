// Real data, from the package vega-datasets.
import { readFileSync } from 'node:fs';
import type { Row } from './types';

export function read(name: string): string {
  return readFileSync(
    new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url),
    'utf8',
  );
}

export function zipcodes(): Row[] {
  const lines = read('zipcodes.csv').trim().split(/\r?\n/).slice(1);
  return lines.map((line) => {
    const [zip, latitude, , city, state, county] = line.split(',');
    return { zip, latitude: Number(latitude), city, state, county };
  });
}

export function towns(): string[] {
  return zipcodes().map((row) => row.city);
}
