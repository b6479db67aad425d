// Chooses, by what a column holds, how its runs are split.
import { comparePrepared } from '../../core/compare-rows';
import { defaultOrder } from '../../core/default-order';
import type { Key } from '../../core/plan';
import { DATE, NUMBER, ROUGH, STRING, WIDE } from './column';
import { splitByNumber } from './numbers';
import { splitByRank } from './ranks';
import { forEachRun, type SortState, valueAt } from './runs';
import { ASCII_UNITS, splitByText } from './text';

type Split = (start: number, end: number) => void;

/** A run is split by its numbers first, and then by the values wherever those say more. */
export function splitterFor(state: SortState, key: Key, kinds: number): Split {
  if (key.order.tolerant) return tolerantSplitter(state, key, kinds);
  const { index, values } = state;
  const kind = kinds & ~ROUGH;
  const isText = (kind & ~WIDE) === STRING;
  const numbersHold = key.order.native && (kind === NUMBER || kind === DATE || kind === STRING);

  // Strings that tie by number agree this far, and are equal if they are shorter.
  const offset = numbersHold && isText ? ASCII_UNITS : 0;

  const splitByValue: Split = (start, end) => {
    const first = values[index[start]];
    if (first === null || (offset && (first as string).length < offset)) return;
    if (splitIfSorted(state, key, start, end)) return;
    if (isText && key.order.native) splitByText(state, start, end, key.direction, offset);
    else splitByRank(state, key, start, end, isText);
  };

  return (start, end) => {
    if (!numbersHold) levelNumbers(state, key, start, end);
    splitByNumber(state, start, end);
    if (!numbersHold || kinds & ROUGH) forEachRun(state, start, end, splitByValue);
  };
}

/** Where the numbers do not follow the order, they are left to set the missing values apart. */
function levelNumbers(state: SortState, key: Key, start: number, end: number): void {
  const { index, numbers, values } = state;
  for (let at = start; at < end; at++) {
    const row = index[at];
    if (values[row] === null) continue;
    values[row] = valueAt(state, key, row);
    numbers[row] = 0;
  }
}

/** Values are sorted exactly, and a group runs from its first as far as the tolerance reaches. */
function tolerantSplitter(state: SortState, key: Key, kinds: number): Split {
  const { index, tied, values } = state;
  const splitExactly = splitterFor(state, { ...key, order: defaultOrder }, kinds);
  const isNear = (a: number, b: number): boolean =>
    values[a] === null || values[b] === null
      ? values[a] === values[b]
      : !compareAt(state, key, a, b);
  return (start, end) => {
    splitExactly(start, end);
    for (let from = start, to; from < end; from = to) {
      for (to = from + 1; to < end && isNear(index[from], index[to]); to++) tied[to] = 1;
      if (to - from > 1) index.subarray(from, to).sort();
    }
  };
}

/** Most runs that get this far hold one value only. Others are soon given up, to be split anew. */
function splitIfSorted(state: SortState, key: Key, start: number, end: number): boolean {
  const { index, tied, values } = state;
  for (let at = start + 1; at < end; at++) {
    const value = values[index[at]];
    const isSame = key.order.native && typeof value === 'string' && value === values[index[at - 1]];
    const result = isSame ? 0 : compareAt(state, key, index[at - 1], index[at]);
    if (result > 0) return false;
    tied[at] = result ? 0 : 1;
  }
  return true;
}

function compareAt(state: SortState, key: Key, a: number, b: number): number {
  return comparePrepared(key, valueAt(state, key, a), valueAt(state, key, b));
}
