// The sort goes key by key, most significant first, and each key splits the runs that still tie.
import { comparePrepared, readKey } from '../../core/compare-rows';
import { type Key, type Plan, valueKey } from '../../core/plan';
import { type Column, DATE, MISSING, NUMBER, readColumn, ROUGH, STRING } from './column';
import { splitByRank, splitIfSorted } from './ranks';
import { forEachRun, type SortState } from './runs';
import { splitByText } from './text';
import { splitByWords } from './words';

/** Splits every run by a plan. `rows` are the rows to sort, or the values of a nested chain. */
export function refine(state: SortState, plan: Plan, rows: unknown[]): void {
  const hasMissing = !valueKey(plan) && (rows.includes(null) || rows.includes(undefined));
  if (hasMissing) splitAll(state, (row) => (rows[row] == null ? plan.nulls : 0));

  const { index } = state;
  const wanted = new Uint8Array(rows.length);
  for (const key of plan.keys) {
    // A key is read only for rows that still tie, and never for a missing row.
    const runs = (visit: Visit): void =>
      forEachRun(state, (start, end) => {
        if (!hasMissing || rows[index[start]] != null) visit(start, end);
      });
    wanted.fill(0);
    runs((start, end) => {
      for (let at = start; at < end; at++) wanted[index[at]] = 1;
    });
    if (!wanted.includes(1)) return;

    if (key.nested) {
      const values = rows.map((row, at) => (wanted[at] ? readKey(key, row) : null));
      refine(state, key.nested, values);
    } else {
      splitByColumn(state, key, readColumn(key, rows, wanted, state.numbers), runs);
    }
  }
}

type Visit = (start: number, end: number) => void;

function splitByColumn(
  state: SortState,
  key: Key,
  { kinds, values, hasExtremes }: Column,
  runs: (visit: Visit) => void,
): void {
  const { index, words, numbers } = state;
  const { direction, nulls, order } = key;
  const present = kinds & ~MISSING;
  const isNumeric = present === DATE || !(present & ~(NUMBER | ROUGH));
  const compareAt = (a: number, b: number): number =>
    comparePrepared(key, values[a] ?? numbers[a], values[b] ?? numbers[b]);

  if (kinds & MISSING || (isNumeric && hasExtremes)) {
    const bandAt = (row: number): number =>
      values[row] === null ? 3 * nulls : isNumeric ? direction * bandOf(numbers[row]) : 0;
    runs((start, end) => splitRun(state, start, end, bandAt));
  }
  if (isNumeric) {
    runs((start, end) => {
      for (let at = start; at < end; at++) words[at] = direction * numbers[index[at]];
      splitByWords(state, start, end);
      if (order.tolerant && values[index[start]] !== null) regroup(state, start, end, compareAt);
    });
    if (!(present & ROUGH)) return;
  }
  runs((start, end) => {
    if (values[index[start]] === null || splitIfSorted(state, start, end, compareAt)) return;
    if (present === STRING) splitByText(state, start, end, values as string[], direction);
    else splitByRank(state, start, end, key, (row) => values[row] ?? numbers[row]);
  });
}

/** Sets apart the numbers that buckets cannot hold: `NaN`, then each infinity. */
function bandOf(number: number): number {
  if (number !== number) return -2;
  return Number.isFinite(number) ? 0 : Math.sign(number);
}

function splitAll(state: SortState, wordOf: (row: number) => number): void {
  forEachRun(state, (start, end) => splitRun(state, start, end, wordOf));
}

function splitRun(
  state: SortState,
  start: number,
  end: number,
  wordOf: (row: number) => number,
): void {
  for (let at = start; at < end; at++) state.words[at] = wordOf(state.index[at]);
  splitByWords(state, start, end);
}

/** In values sorted exactly, a group runs from its first value as far as the tolerance reaches. */
function regroup(
  { index, tied }: SortState,
  start: number,
  end: number,
  compareAt: (a: number, b: number) => number,
): void {
  for (let from = start, to; from < end; from = to) {
    for (to = from + 1; to < end && !compareAt(index[from], index[to]); to++) tied[to] = 1;
    if (to - from > 1) index.subarray(from, to).sort();
  }
}
