// The sections that race us against a hand-written comparator and the other libraries.
import { writeFileSync } from 'node:fs';
import { chart, type Panel } from './chart';
import { HAND, oursBy, peers, sortersFor } from './contenders';
import { shuffled } from './data';
import { type Engine, ENGINES, runEachKey, runPart } from './engines';
import { geometricMean, raceSorters, type Times } from './measure';
import { printTable } from './report';
import { CROWDED_SIZE, MAIN_SIZE, REBUILT_SIZES, type Result, SIZES } from './suite';
import type { Workload } from './types';
import { isoText, large } from './workloads';

const PEER = 'best peer';
const COLUMNS = ['comparator', 'compile', 'toSorted', PEER];

function ratio(times: Times, name: string): number {
  const fastestPeer = Math.min(...Object.keys(peers).map((peer) => times[peer] ?? Infinity));
  return (name === PEER ? fastestPeer : times[name]) / times[HAND];
}

function meanRatio(results: Result[], name: string): number {
  return geometricMean(results.map(({ times }) => ratio(times, name)));
}

/**
 * The results that a mean is taken over: the keys that every library can sort, at one size. Some
 * take no comparator for a key, so they cannot sort by `text()` or `epsilon`.
 */
function sharedAt(results: Result[], size: number): Result[] {
  const isSortedByAll = ({ times }: Result): boolean =>
    Object.keys(peers).every((name) => name in times);
  return results.filter((each) => each.size === size && !each.isVariant && isSortedByAll(each));
}

/** Our comparator beside each other library, over the keys that all of them can sort. */
function printLibraries(title: string, runs: Map<Engine, Result[]>, size: number): void {
  const shared = [...runs.values()].map((results) => sharedAt(results, size));
  printTable(
    `${title}: time / hand-written`,
    ['', ...runs.keys()],
    ['comparator', ...Object.keys(peers), PEER].map((name) => [
      name,
      ...shared.map((results) => meanRatio(results, name)),
    ]),
  );
}

/** It also draws the README's chart. */
export async function everydayKeys(): Promise<void> {
  const runs = new Map<Engine, Result[]>();
  for (const engine of ENGINES) runs.set(engine, await runEachKey(engine));

  const smaller = SIZES.filter((size) => size !== MAIN_SIZE);
  printTable(
    'Everyday keys: time / hand-written',
    ['', ...COLUMNS, ...smaller.flatMap((size) => [`comparator, ${size}`, `toSorted, ${size}`])],
    [...runs].map(([engine, results]) => [
      engine,
      ...COLUMNS.map((name) => meanRatio(sharedAt(results, MAIN_SIZE), name)),
      ...smaller.flatMap((size) =>
        ['comparator', 'toSorted'].map((name) => meanRatio(sharedAt(results, size), name)),
      ),
    ]),
  );

  printLibraries('Each library', runs, MAIN_SIZE);

  const titles = new Set(runs.get('Node')!.map(({ title }) => title));
  printTable(
    'Each key: our comparator (the best peer) / hand-written',
    ['', ...ENGINES],
    [...titles].map((title) => [
      title,
      ...[...runs.values()].map((results) => {
        const { times } = results.find((each) => each.title === title && each.size === MAIN_SIZE)!;
        return `${ratio(times, 'comparator').toFixed(2)} (${ratio(times, PEER).toFixed(2)})`;
      }),
    ]),
  );

  const panels = (['Chromium', 'Node'] as const).map((engine) =>
    panelOf(engine, runs.get(engine)!),
  );
  writeFileSync(new URL('../docs/benchmark.svg', import.meta.url), chart(panels));
}

/** Each bar is a mean over the same keys: those that every library can sort. */
function panelOf(engine: Engine, results: Result[]): Panel {
  const ours = ['comparator', 'toSorted'];
  const names = [HAND, ...ours, ...Object.keys(peers)];
  const shared = sharedAt(results, MAIN_SIZE);
  return {
    title: `${engine}: 20,000 rows, geometric mean of ${shared.length} kinds of key, each followed by id`,
    bars: names.map((name) => ({
      label: ours.includes(name) ? `thenwise ${name}` : name,
      ratio: meanRatio(shared, name),
      isOurs: ours.includes(name),
    })),
  };
}

export async function coldOrders(): Promise<void> {
  const rebuilt = [];
  const crowded = new Map<Engine, Result[]>();
  for (const engine of ENGINES) {
    const results = await runPart('builtAnew', engine);
    for (const name of ['comparator', 'thenby', 'remeda'])
      rebuilt.push([engine, name, ...results.map(({ times }) => ratio(times, name))]);
    crowded.set(engine, await runPart('crowded', engine));
  }
  printTable(
    'An order that is built for each sort: time / hand-written',
    ['', '', ...REBUILT_SIZES.map((size) => `${size.toLocaleString('en')} rows`)],
    rebuilt,
  );
  printLibraries('After 100 hot orders, at 1,000 rows', crowded, CROWDED_SIZE);
}

function printOnNode(title: string, workloads: Workload[]): void {
  const rows = workloads.map((workload) => {
    const sorters = sortersFor(workload, { ...peers, ...oursBy('name') });
    const times = raceSorters(workload.title, sorters, [shuffled(workload.load())]);
    return [workload.title, times[HAND].toFixed(0), ...COLUMNS.map((name) => ratio(times, name))];
  });
  printTable(`${title}: time / hand-written`, ['', 'By hand, ms', ...COLUMNS], rows);
}

export function largeInput(): void {
  printOnNode('Large input', large());
}

export function timeText(): void {
  printOnNode('Text with offsets, against Date.parse', [isoText]);
}
