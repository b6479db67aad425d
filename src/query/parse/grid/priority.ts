// Some grids do not list their entries by priority, but give each one a number.
import { invalidEntry } from './error';
import { numberOf } from './query-string';
import type { Entry, GridEntry, Priority } from './types';

type AntColumn = { sorter?: { multiple?: unknown } };

export function priorityOf(entry: Entry): Priority {
  if (entry.sortIndex == null) {
    return { multiple: numberOf((entry.column as AntColumn | undefined)?.sorter?.multiple) };
  }
  const sortIndex = numberOf(entry.sortIndex);
  if (sortIndex === undefined) throw invalidEntry('must give its sortIndex as a number');
  return { sortIndex };
}

/**
 * Puts the most significant entry first. An entry with a `sortIndex` goes ahead of text. Apart from
 * that, text keeps its place, and the grid entries are sorted among their own places.
 */
export function inPriorityOrder(entries: (string | GridEntry)[]): (string | GridEntry)[] {
  const places = [...entries].sort((a, b) => sortIndexOf(a) - sortIndexOf(b));
  const gridEntries = entries.filter((entry) => typeof entry !== 'string');
  gridEntries.sort((a, b) => rankOf(a) - rankOf(b));
  return places.map((entry) => (typeof entry === 'string' ? entry : gridEntries.shift()!));
}

const LAST = Number.MAX_VALUE;

function sortIndexOf(entry: string | GridEntry): number {
  return typeof entry === 'string' ? LAST : (entry.sortIndex ?? LAST);
}

/** Either kind of priority, as a number of which the lowest comes first. */
function rankOf(entry: GridEntry): number {
  return entry.multiple === undefined ? sortIndexOf(entry) : -entry.multiple;
}
