// The part of the benchmark that runs in every engine.
import { oursBy, peers, sortersFor } from './contenders';
import { shuffled, tablesOf } from './data';
import { everyday, plainNumbers } from './everyday';
import { raceSorters, type Times } from './measure';
import type { Workload } from './types';
import { warmUp } from './warm-up';

export interface Result {
  title: string;
  size: number;
  times: Times;
}

export const SIZES = [100, 1000, 20_000];

const oursFor = (workload: Workload): ReturnType<typeof oursBy> =>
  oursBy(workload.usesFunctions ? 'get' : 'name');

function raceAt(size: number, workload: Workload, contenders: typeof peers): Result {
  const { title, load } = workload;
  const sorters = sortersFor(workload, contenders);
  return { title, size, times: raceSorters(title, sorters, tablesOf(shuffled(load()), size)) };
}

export function runEveryday(towns: string[]): Result[] {
  warmUp([peers, oursBy('name'), oursBy('get')].flatMap(Object.values), 9, 100, 50);
  return everyday(towns).flatMap((workload) =>
    // The largest size comes first, so that an order is already in heavy use at the others.
    SIZES.toReversed().map((size) => raceAt(size, workload, { ...peers, ...oursFor(workload) })),
  );
}

/** The order is built again for every sort. */
export function runBuiltAnew(): Result[] {
  const contenders = { comparator: oursBy('name').comparator, thenby: peers.thenby };
  warmUp(Object.values(contenders), 9, 100, 50);
  return [300, 3000].map((size) =>
    raceAt(size, plainNumbers, {
      comparator: (keys) => (rows) => contenders.comparator(keys)!(rows),
      thenby: (keys) => (rows) => contenders.thenby(keys)!(rows),
    }),
  );
}

/** A hundred other orders are used heavily first. */
export function runCrowded(towns: string[]): Result[] {
  warmUp([oursBy('name').comparator], 100, 3000, 1);
  return everyday(towns).map((workload) =>
    raceAt(1000, workload, { comparator: oursFor(workload).comparator }),
  );
}

/** Each part runs in a new page or process, so that it does not depend on the others. */
export const PARTS = { everyday: runEveryday, builtAnew: runBuiltAnew, crowded: runCrowded };
