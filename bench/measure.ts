// Timing. This file also runs in browsers, which have no `process` and no `gc`.
import type { Sorter } from './contenders';
import type { Row } from './types';

/** Milliseconds, by contender. */
export type Times = Record<string, number>;

/** A sample repeats its task until it has run this long, so that the clock does not matter. */
const SAMPLE_MS = 40;

/** A task that has used this much sits out the later rounds: a million rows take a peer longer. */
const BUDGET_MS = 10_000;

const ROUNDS = 5;
const ASYNC_ROUNDS = 100;

/** The median time of each task. The tasks take turns, and each round starts with another. */
export function race(title: string, tasks: Record<string, () => unknown>): Times {
  const names = Object.keys(tasks);
  const samples = names.map((): number[] => []);
  globalThis.process?.stderr.write(`${title}\n`);
  // Or the first task would pay for the garbage of making the rows.
  globalThis.gc?.();
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const at = (round + turn) % names.length;
      const used = samples[at].reduce((sum, ms) => sum + ms, 0);
      if (used < BUDGET_MS) samples[at].push(sample(tasks[names[at]]));
    }
  }
  return Object.fromEntries(names.map((name, at) => [name, median(samples[at])]));
}

/** The same for short tasks that give a promise. Each call is a sample. */
export async function raceAsync(tasks: Record<string, () => Promise<unknown>>): Promise<Times> {
  const entries = Object.entries(tasks).map(([name, task]) => ({
    name,
    task,
    samples: [] as number[],
  }));
  for (let round = 0; round < ASYNC_ROUNDS; round++) {
    for (const { task, samples } of entries) {
      const start = performance.now();
      await task();
      samples.push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)]));
}

/** Races sorters over some inputs. Every result must be the first sorter's, row for row. */
export function raceSorters(
  title: string,
  sorters: Record<string, Sorter>,
  inputs: Row[][],
): Times {
  const results: Record<string, Row[][]> = {};
  const tasks = Object.entries(sorters).map(([name, sorter]) => [
    name,
    () => (results[name] = inputs.map((rows) => sorter(rows))),
  ]);
  const times = race(title, Object.fromEntries(tasks));
  const expected = Object.values(results)[0].flat();
  for (const [name, result] of Object.entries(results)) {
    const rows = result.flat();
    if (rows.length !== expected.length || rows.some((row, at) => row !== expected[at])) {
      throw new Error(`${name} gave a wrong order for ${title}`);
    }
  }
  return times;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Bytes in use, with no garbage among them. */
export function bytesInUse(): number {
  // Array buffers are freed one collection late.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function sample(task: () => unknown): number {
  // No task pays for the young garbage of the one before it.
  globalThis.gc?.({ type: 'minor' });
  const start = performance.now();
  let runs = 0;
  do {
    task();
    runs++;
  } while (performance.now() - start < SAMPLE_MS);
  return (performance.now() - start) / runs;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}
