// The sections that race us against a hand-written comparator and the other libraries.
import { writeFileSync } from 'node:fs';
import { chart, type Panel } from './chart';
import { HAND, oursBy, peers, sortersFor } from './contenders';
import { shuffled } from './data';
import { type Engine, ENGINES, runPart } from './engines';
import { geometricMean, raceSorters, type Times } from './measure';
import { printTable } from './report';
import { type Result, SIZES } from './suite';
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

const ofSizes = (results: Result[], ...sizes: number[]): Result[] =>
  results.filter(({ size }) => sizes.includes(size));

/** It also draws the README's chart. */
export async function everydayKeys(): Promise<void> {
  const runs = new Map<Engine, Result[]>();
  for (const engine of ENGINES) runs.set(engine, await runPart('everyday', engine));

  printTable(
    'Everyday keys at 1,000 and 20,000 rows: time / hand-written',
    [
      '',
      'comparator',
      'compile',
      PEER,
      ...SIZES.map((size) => `toSorted, ${size}`),
      'comparator, 100',
    ],
    [...runs].map(([engine, results]) => [
      engine,
      ...['comparator', 'compile', PEER].map((name) =>
        meanRatio(ofSizes(results, 1000, 20_000), name),
      ),
      ...SIZES.map((size) => meanRatio(ofSizes(results, size), 'toSorted')),
      meanRatio(ofSizes(results, 100), 'comparator'),
    ]),
  );

  const titles = new Set(runs.get('Node')!.map(({ title }) => title));
  printTable(
    'Each key at 1,000 and 20,000 rows: our comparator (the best peer) / hand-written',
    ['', ...ENGINES],
    [...titles].map((title) => [
      title,
      ...[...runs.values()].map((results) => {
        const own = ofSizes(results, 1000, 20_000).filter((result) => result.title === title);
        return `${meanRatio(own, 'comparator').toFixed(2)} (${meanRatio(own, PEER).toFixed(2)})`;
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
  const shared = ofSizes(results, 20_000).filter(({ times }) =>
    names.every((name) => name in times),
  );
  return {
    title: `${engine}: 20,000 rows, geometric mean of ${shared.length} kinds of key`,
    bars: names.map((name) => ({
      label: ours.includes(name) ? `thenwise ${name}` : name,
      ratio: meanRatio(shared, name),
      isOurs: ours.includes(name),
    })),
  };
}

export async function coldOrders(): Promise<void> {
  const rows = [];
  for (const engine of ENGINES) {
    const anew = await runPart('builtAnew', engine);
    const crowded = await runPart('crowded', engine);
    const ratios = anew.flatMap(({ times }) => [
      ratio(times, 'comparator'),
      ratio(times, 'thenby'),
    ]);
    rows.push([engine, ...ratios, meanRatio(crowded, 'comparator')]);
  }
  printTable(
    'Orders that are built for each sort, or compete with 100 others: time / hand-written',
    ['', 'New, 300 rows', 'thenby', 'New, 3,000 rows', 'thenby', 'After 100 hot orders'],
    rows,
  );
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
  printOnNode('Large input', large);
}

export function timeText(): void {
  printOnNode('Text with offsets, against Date.parse', [isoText]);
}
