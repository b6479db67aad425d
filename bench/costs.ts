// The sections that measure one thing of ours each.
import { setTimeout } from 'node:timers/promises';
import { auto, by, type Comparator, firstIf, time, top, toSorted } from 'thenwise';
import { compile } from 'thenwise/compile';
import { builtIn, HAND, ourOrder, type Sorter, thenbyOrder } from './contenders';
import { orders, shuffled, tablesOf } from './data';
import { booleans, plainNumbers } from './everyday';
import { hardCases, rowsOf } from './hard';
import { bytesInUse, race, raceSorters } from './measure';
import { printTable } from './report';
import type { Row } from './types';
import { dated, numbers } from './workloads';

export function hardInput(): void {
  const sizes = [1000, 20_000];
  const rows = hardCases.map((hard) => {
    const sorters: Record<string, Sorter> = {
      builtIn: builtIn(hard.order),
      toSorted: (rows) => toSorted(rows, hard.order),
    };
    const ratios = sizes.map((size) => {
      const times = raceSorters(hard.title, sorters, [rowsOf(hard, size)]);
      return times.toSorted / times.builtIn;
    });
    return [hard.title, ...ratios];
  });
  printTable(
    'Hard input: toSorted / the built-in sort with the same comparator',
    ['', ...sizes.map((size) => `${size.toLocaleString('en')} rows`)],
    rows,
  );
}

export function firstRows(): void {
  const order = ourOrder(numbers.keys, 'name');
  const all = shuffled(numbers.load());
  const rows = [10, all.length / 4, all.length / 2].map((k) => {
    const sorters: Record<string, Sorter> = {
      toSorted: (rows) => toSorted(rows, order).slice(0, k),
      top: (rows) => top(rows, k, order),
    };
    const times = raceSorters(`The first ${k}`, sorters, [all]);
    return [`k = ${k}`, times.top / times.toSorted];
  });
  printTable(`top / our toSorted of all ${numbers.title}`, ['', 'top'], rows);
}

export function autoOnNumbers(): void {
  const all = shuffled(plainNumbers.load());
  const [plain, withAuto] = [undefined, auto()].map((using) =>
    by<Row>('amount', { using }).thenBy('id'),
  );
  const sorters: Record<string, Sorter> = {
    plain: (rows) => toSorted(rows, plain),
    auto: (rows) => toSorted(rows, withAuto),
  };
  const rows = [20, 100, 1000, 20_000].map((size) => {
    const times = raceSorters('auto() on numbers', sorters, tablesOf(all, size));
    return [`${size.toLocaleString('en')} rows`, times.auto / times.plain];
  });
  printTable('toSorted of numbers: auto() / the default order', ['', 'auto()'], rows);
}

export function pinnedRows(): void {
  const all = shuffled(booleans.load());
  const isDone = (row: Row): boolean => row.done;
  const sorters: Record<string, Sorter> = {
    by: builtIn(by(isDone, 'desc').thenBy('id')),
    firstIf: builtIn(firstIf(isDone).thenBy('id')),
  };
  const rows = [100, 20_000].map((size) => {
    const times = raceSorters('Pinned rows', sorters, tablesOf(all, size));
    return [`${size.toLocaleString('en')} rows`, times.firstIf / times.by];
  });
  printTable('firstIf / by with the same function', ['', 'firstIf'], rows);
}

export function daysInZone(): void {
  const timeZone = 'America/New_York';
  // Swedish writes `2031-03-04`, which sorts as text.
  const { format } = new Intl.DateTimeFormat('sv', { timeZone });
  const byDay = (): Comparator<Row> =>
    by<Row>('createdAt', time({ unit: 'day', timeZone })).thenBy('id');
  const sorters: Record<string, Sorter> = {
    [HAND]: builtIn((a, b) => {
      const [x, y] = [format(a.createdAt), format(b.createdAt)];
      return x === y ? a.id - b.id : x < y ? -1 : 1;
    }),
    plain: builtIn(byDay()),
    // A new order each time, so that no offset is remembered from the last sort.
    toSorted: (rows) => toSorted(rows, byDay()),
  };
  const times = raceSorters('By day', sorters, [shuffled(orders(20_000))]);
  printTable(
    'By day in a zone: times as fast as a comparator that calls Intl.DateTimeFormat',
    ['', 'plain', 'toSorted'],
    [['20,000 orders', times[HAND] / times.plain, times[HAND] / times.toSorted]],
  );
}

export function building(): void {
  const [first, second, third] = numbers.keys.map((key) => key.get);
  const build = (): ReturnType<typeof ourOrder> => by(first, 'desc').thenBy(second).thenBy(third);
  const hundredOf = (make: () => unknown) => () => Array.from({ length: 100 }, make);
  const tasks = {
    thenby: hundredOf(() => thenbyOrder(numbers.keys)),
    thenwise: hundredOf(build),
    compile: hundredOf(() => compile(build())),
  };
  const times = race('Building', tasks);
  printTable(
    'Building a comparator of three keys',
    ['', 'µs', '/ thenby'],
    Object.entries(times).map(([name, ms]) => [name, ms * 10, ms / times.thenby]),
  );
}

export function scaling(): void {
  const order = ourOrder(dated.keys, 'name');
  const sizes = [10_000, 100_000, 1_000_000];
  const inputs = sizes.map((size) => shuffled(orders(size)));
  const raceSizes = (name: string, sorter: Sorter): (string | number)[] => {
    const tasks = inputs.map((rows) => [`${rows.length} rows`, () => sorter(rows)]);
    const [small, medium, big] = Object.values(race(`Scaling, ${name}`, Object.fromEntries(tasks)));
    return [name, medium / small, big / medium];
  };
  printTable(
    'Ten times the orders: time / time',
    ['', '10,000 to 100,000', '100,000 to 1,000,000'],
    [
      raceSizes('toSorted', (rows) => toSorted(rows, order)),
      raceSizes(HAND, builtIn(dated.byHand)),
    ],
  );
}

export async function memory(): Promise<void> {
  const rows = numbers.load();
  // The engine's background compiler holds on to what it is optimising until it is done.
  await setTimeout(200);
  const before = bytesInUse();
  let peak = 0;
  // Everything has been allocated by the time the last key is read.
  const last = (row: { time: number }): number => ((peak ||= bytesInUse()), row.time);
  toSorted(rows, ourOrder(numbers.keys.slice(0, 2), 'name').thenBy(last));
  await setTimeout(200);
  printTable(
    'toSorted: extra bytes a row',
    ['', 'while sorting', 'afterwards'],
    [[numbers.title, (peak - before) / rows.length, (bytesInUse() - before) / rows.length]],
  );
}
