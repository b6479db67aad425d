// The sort goes key by key, most significant first, and each key splits the runs that still tie.
import { readKey } from '../../core/compare-rows';
import { type Plan, valueKey } from '../../core/plan';
import { readColumn } from './column';
import { splitByNumber } from './numbers';
import { forEachRun, type SortState } from './runs';
import { splitterFor } from './split';

/** Splits every run by a plan. `rows` are the rows to sort, or the values of a nested chain. */
export function refine(state: SortState, plan: Plan, rows: unknown[]): void {
  const { index, numbers } = state;
  const size = index.length;
  const hasMissing = !valueKey(plan) && (rows.includes(null) || rows.includes(undefined));
  if (hasMissing) {
    for (let row = 0; row < size; row++) numbers[row] = rows[row] == null ? plan.nulls : 0;
    forEachRun(state, 0, size, (start, end) => splitByNumber(state, start, end));
  }

  const wanted = new Uint8Array(size);
  for (const key of plan.keys) {
    // A key is read only for rows that still tie, and never for a missing row.
    wanted.fill(0);
    forEachRun(state, 0, size, (start, end) => {
      if (hasMissing && rows[index[start]] == null) return;
      for (let at = start; at < end; at++) wanted[index[at]] = 1;
    });
    if (!wanted.includes(1)) return;

    if (key.nested) {
      refine(
        state,
        key.nested,
        Array.from(wanted, (isWanted, row) => (isWanted ? readKey(key, rows[row]) : null)),
      );
      continue;
    }
    const split = splitterFor(state, key, readColumn(state, key, rows, wanted));
    forEachRun(state, 0, size, (start, end) => {
      if (wanted[index[start]]) split(start, end);
    });
  }
}
