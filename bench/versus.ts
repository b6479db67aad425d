// The sections that race us against a hand-written comparator and the other libraries.
import { writeFileSync } from 'node:fs';
import { chart } from './chart';
import { builtIn, type Contender, ours, oursBy, peers, type Sorter } from './contenders';
import { shuffled } from './data';
import { everyday } from './everyday';
import { geometricMean, raceSorters, type Times } from './measure';
import { printTable } from './report';
import type { Workload } from './types';
import { airports, isoText, large, numbers } from './workloads';

export const HAND = 'hand-written';
const PEER = 'fastest peer';

type Result = [label: string, times: Times];

function sortersFor(workload: Workload, us: Record<string, Contender>): Record<string, Sorter> {
  const sorters: Record<string, Sorter> = { [HAND]: builtIn(workload.byHand) };
  for (const [name, contender] of Object.entries({ ...peers, ...us })) {
    const sorter = contender(workload.keys);
    if (sorter) sorters[name] = sorter;
  }
  return sorters;
}

function raceShuffled(workload: Workload, us: Record<string, Contender>): Result {
  const { title, load } = workload;
  return [title, raceSorters(title, sortersFor(workload, us), [shuffled(load())])];
}

function ratio(times: Times, name: string): number {
  const fastestPeer = Math.min(...Object.keys(peers).map((peer) => times[peer] ?? Infinity));
  return (name === PEER ? fastestPeer : times[name]) / times[HAND];
}

function printAgainstHand(title: string, results: Result[]): void {
  const names = [...Object.keys(ours).filter((name) => name in results[0][1]), PEER];
  const rows = results.map(([label, times]) => [
    label,
    times[HAND].toFixed(0),
    ...names.map((name) => ratio(times, name)),
  ]);
  const means = names.map((name) => geometricMean(results.map(([, times]) => ratio(times, name))));
  printTable(
    `${title}: time / hand-written`,
    ['', 'By hand, ms', ...names],
    [...rows, ['Geometric mean', undefined, ...means]],
  );
}

/** A bar is a mean over the same workloads for everyone. */
function drawChart(results: Result[]): void {
  const us = Object.keys(oursBy('name'));
  const names = [HAND, ...us, ...Object.keys(peers)];
  const shared = results.filter(([, times]) => names.every((name) => name in times));
  const bars = names.map((name) => ({
    label: us.includes(name) ? `thenwise ${name}` : name,
    ratio: geometricMean(shared.map(([, times]) => ratio(times, name))),
    isOurs: us.includes(name),
  }));
  const caption = `Geometric mean of the ${shared.length} shuffled workloads that every library can sort. Shorter is better.`;
  writeFileSync(new URL('../docs/benchmark.svg', import.meta.url), chart(bars, caption));
}

const everydayResults: Result[] = [];

export function everydayKeys(): void {
  for (const workload of everyday) {
    everydayResults.push(raceShuffled(workload, oursBy(workload.usesFunctions ? 'get' : 'name')));
  }
  printAgainstHand('Everyday keys', everydayResults);
}

/** After `everydayKeys`, it draws the chart of both. */
export function largeInput(): void {
  const results = large.map((workload) => raceShuffled(workload, ours));
  printAgainstHand('Large input', results);
  if (everydayResults.length) drawChart([...everydayResults, ...results]);
}

export function smallInput(): void {
  const results = [numbers, airports].flatMap((workload) => {
    const rows = shuffled(workload.load());
    return [10, 100, 1000].map((size): Result => {
      // Many different inputs, or the processor would learn the one by heart.
      const inputs = Array.from({ length: 10_000 / size }, (_, n) =>
        rows.slice(n * size, (n + 1) * size),
      );
      const label = `${size.toLocaleString('en')} rows:${workload.title.split(':')[1]}`;
      return [label, raceSorters(label, sortersFor(workload, oursBy('name')), inputs)];
    });
  });
  printAgainstHand('Few rows', results);
}

export function timeText(): void {
  printAgainstHand('Text with offsets, against Date.parse', [
    raceShuffled(isoText, oursBy('name')),
  ]);
}
