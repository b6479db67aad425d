// Input that does not suit a sort by columns, or that the built-in sort has little to do on.
import { by, type CompareFn, epsilon, text, time } from 'thenwise';
import { type Pick, parsedRows, randomNumbers, shuffled } from './data';
import { towns } from './datasets';
import { someDate } from './everyday';
import type { Row } from './types';

export interface HardCase {
  title: string;
  order: CompareFn<Row>;
  /** The fields of a row, apart from its id. */
  value: (pick: Pick, id: number) => unknown;
  /** Puts shuffled rows into the order in which they arrive. */
  arrange?: (rows: Row[], order: CompareFn<Row>) => Row[];
}

export function rowsOf({ value, order, arrange }: HardCase, count: number): Row[] {
  const rows = shuffled(parsedRows((id, pick) => ({ id, value: value(pick, id) }), count));
  return arrange?.(rows, order) ?? rows;
}

const byName = by<Row>('value').thenBy('id');
const byFunction = by((row: Row) => row.value).thenBy((row) => row.id);
const subtract = (a: number, b: number): number => a - b;

const number = (pick: Pick): number => pick(1e6);
const url = (pick: Pick): string =>
  `https://shop.example/catalogue/products/${pick(50)}/reviews?page=${pick(1e5)}`;
const userAgent = (pick: Pick): string =>
  `Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${120 + pick(12)}.0.0.0 Safari/537.36`;
const TOWNS = towns();

const sorted: HardCase['arrange'] = (rows, order) => rows.sort(order);
const reversed: HardCase['arrange'] = (rows, order) => rows.sort(order).reverse();
const appended: HardCase['arrange'] = (rows, order) => [
  ...rows.slice(10).sort(order),
  ...rows.slice(0, 10),
];
const changed: HardCase['arrange'] = (rows, order) => {
  const random = randomNumbers(3);
  const result = rows.slice(10).sort(order);
  for (const row of rows.slice(0, 10)) result.splice(random() * result.length, 0, row);
  return result;
};

export const hardCases: HardCase[] = [
  { title: 'A plain function', order: (a, b) => a.value - b.value || a.id - b.id, value: number },
  { title: 'Own comparator', order: by<Row>('value', subtract).thenBy('id'), value: number },
  {
    title: 'Own comparator, key function',
    order: by((row: Row) => row.value, subtract).thenBy('id'),
    value: number,
  },
  { title: 'Tuple keys', order: byName, value: (pick) => [pick(100), pick(1000)] },
  {
    title: 'Tuple keys, key function',
    order: byFunction,
    value: (pick) => [pick(100), pick(1000)],
  },
  {
    title: 'One string among numbers',
    order: byName,
    value: (pick, id) => (id ? number(pick) : ''),
  },
  {
    title: 'Numbers of every magnitude',
    order: byName,
    value: (pick) => 1.001 ** (pick(1e6) - 5e5),
  },
  {
    title: 'Outliers of many sizes among tiny numbers',
    order: byName,
    value: (pick, id) => (id < 140 ? 10 ** (id * 4 - 270) : pick(1e6) * 1e-300),
  },
  { title: 'User agents', order: byName, value: userAgent },
  { title: 'URLs', order: byName, value: url },
  { title: 'Sorted', order: byName, value: number, arrange: sorted },
  { title: 'Sorted, key functions', order: byFunction, value: number, arrange: sorted },
  { title: 'Sorted booleans', order: byName, value: (pick) => pick(2) === 1, arrange: sorted },
  {
    title: 'Sorted, text()',
    order: by<Row>('value', text()).thenBy('id'),
    value: (pick) => TOWNS[pick(TOWNS.length)],
    arrange: sorted,
  },
  {
    title: 'Sorted, time()',
    order: by<Row>('value', time()).thenBy('id'),
    value: someDate,
    arrange: sorted,
  },
  {
    title: 'Sorted, epsilon',
    order: by<Row>('value', epsilon(0.001)).thenBy('id'),
    value: (pick) => pick(5000) / 100,
    arrange: sorted,
  },
  { title: 'Reversed', order: byName, value: number, arrange: reversed },
  { title: 'Reversed, key functions', order: byFunction, value: number, arrange: reversed },
  { title: 'Ten appended', order: byName, value: number, arrange: appended },
  { title: 'Ten appended, URLs', order: byName, value: url, arrange: appended },
  { title: 'Ten changed, URLs', order: byName, value: url, arrange: changed },
  { title: 'Ten changed, key functions', order: byFunction, value: number, arrange: changed },
  { title: 'Ten changed, URLs, key functions', order: byFunction, value: url, arrange: changed },
];
