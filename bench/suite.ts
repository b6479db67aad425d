// The part of the benchmark that runs in every engine.
import { sortBy } from 'remeda';
import firstBy from 'thenby';
import { by } from 'thenwise';
import { HAND, oursBy, peers, type Sorter, sortersFor } from './contenders';
import { shuffled, tablesOf } from './data';
import { everyday, plainNumbers } from './everyday';
import { raceSorters, type Times } from './measure';
import type { Row, Workload } from './types';
import { ORDERS_ON_A_PAGE, warmUp } from './warm-up';

export interface Result {
  title: string;
  isVariant: boolean;
  size: number;
  times: Times;
}

/** The size for every figure that names none. */
export const MAIN_SIZE = 20_000;
export const CROWDED_SIZE = 1000;
export const SIZES = [100, 1000, MAIN_SIZE];

const oursFor = (workload: Workload): ReturnType<typeof oursBy> =>
  oursBy(workload.usesFunctions ? 'get' : 'name');

function raceAt(size: number, workload: Workload, contenders: typeof peers): Result {
  const { title, isVariant = false, load } = workload;
  const sorters = sortersFor(workload, contenders);
  return {
    title,
    isVariant,
    size,
    times: raceSorters(title, sorters, tablesOf(shuffled(load()), size)),
  };
}

/** One kind of key. Each gets its own page, so that it does not matter which kinds ran before. */
export function runEveryday(towns: string[], nth: number): Result[] {
  const workload = everyday(towns)[nth];
  if (!workload) return [];
  warmUp(ORDERS_ON_A_PAGE);
  // The largest size comes first, so that the order is already in heavy use at the others.
  const sizes = workload.isVariant ? [MAIN_SIZE] : SIZES;
  return sizes
    .toReversed()
    .map((size) => raceAt(size, workload, { ...peers, ...oursFor(workload) }));
}

export const REBUILT_SIZES = [30, 300, 3000];

/** The order is written inline, so it is built again for every sort. */
export function runBuiltAnew(): Result[] {
  const inline: Record<string, Sorter> = {
    [HAND]: (rows) => rows.slice().sort((a, b) => a.amount - b.amount || a.id - b.id),
    comparator: (rows) => rows.slice().sort(by('amount').thenBy('id')),
    thenby: (rows) =>
      rows.slice().sort(firstBy((row: Row) => row.amount).thenBy((row: Row) => row.id)),
    remeda: (rows) =>
      sortBy(
        rows,
        (row) => row.amount,
        (row) => row.id,
      ),
  };
  warmUp(ORDERS_ON_A_PAGE);
  const { title, load } = plainNumbers;
  return REBUILT_SIZES.map((size) => {
    const tables = tablesOf(shuffled(load()), size);
    return { title, isVariant: false, size, times: raceSorters(title, inline, tables) };
  });
}

/** A hundred other orders are used heavily first. */
export function runCrowded(towns: string[]): Result[] {
  const workloads = everyday(towns).filter(({ isVariant }) => !isVariant);
  warmUp(100, 1);
  return workloads.map((workload) =>
    raceAt(CROWDED_SIZE, workload, { ...peers, comparator: oursFor(workload).comparator }),
  );
}

/** Each part runs in a new page or process, so that it does not depend on the others. */
export const PARTS = { everyday: runEveryday, builtAnew: runBuiltAnew, crowded: runCrowded };
