// Reads one entry of a grid's sort state. If its meaning is not certain, it is rejected.
import { show } from '../../../core/errors';
import type { Sign } from '../../../core/plan';
import { hasDirection, isDescending } from './direction';
import { invalidEntry } from './error';
import { type Grid, gridOf } from './grids';
import { priorityOf } from './priority';
import { withNulls } from './query-string';
import type { Entry, GridEntry } from './types';

/** Whether the entry is a grid's way to say that a column, or the whole table, is not sorted. */
export function isUnsorted(input: unknown): boolean {
  const { grid, entry } = recognize(input);
  const hasName = grid && (entry[grid.nameProperty] ?? '') !== '';
  if (!hasName && isCleared(input)) return true;
  if (!grid || hasDirection(entry, grid.nameProperty)) return false;
  return grid.isUnsortedWithoutDirection(entry);
}

export function gridEntry(input: unknown): GridEntry {
  const { grid, entry } = recognize(input);
  if (!grid) throw noName();
  const name = nameOf(entry, grid);
  const priority = priorityOf(entry);
  checkKindOfSort(entry, grid);
  return {
    name,
    isDescending: isDescending(entry, grid.nameProperty),
    nulls: nullsOf(entry),
    ...priority,
  };
}

/** Finds the entry's grid, and rewrites the entry in the form that all grids share. */
function recognize(input: unknown): { grid: Grid | undefined; entry: Entry } {
  const sent: Entry = Object(input);
  const entry = withNulls(sent);
  // An empty name counts if there is no other: `{ field: '', order: 0 }` says that nothing is sorted.
  const grid = gridOf(entry) ?? gridOf(sent);
  return { grid, entry: grid?.withCommonDirection?.(entry) ?? entry };
}

/** Ant Design and Element Plus clear every property when nothing is sorted. */
function isCleared(input: unknown): boolean {
  const isObject = Object.prototype.toString.call(input) === '[object Object]';
  return isObject && Object.values(input as Entry).every((value) => value == null || value === '');
}

function nameOf(entry: Entry, grid: Grid): string {
  const name = entry[grid.nameProperty] ?? '';
  const parts: unknown[] = grid.allowsPath && Array.isArray(name) ? name : [name];
  const isName = (part: unknown): boolean => typeof part === 'string' || typeof part === 'number';
  if (parts.length === 0 || !parts.every(isName)) throw noName();
  return parts.join('.');
}

function noName(): Error {
  return invalidEntry(
    'must be text, or name its column as id, field, colId, key, prop, column or columnKey',
  );
}

/** `'absolute'` is no type of data, so it asks for a kind of sort in any grid. */
function checkKindOfSort({ type, sortType }: Entry, grid: Grid): void {
  const isKind = grid.typeIsKindOfSort || type === 'absolute';
  const kind = sortType ?? (isKind ? type : undefined) ?? 'default';
  if (kind !== 'default') throw invalidEntry(`cannot ask for a sort of the type ${show(kind)}`);
}

function nullsOf({ nulls, nullsFirst }: Entry): Sign | undefined {
  if (nullsFirst == null) {
    if (nulls == null) return undefined;
    if (nulls === 'first') return -1;
    if (nulls === 'last') return 1;
  }
  throw invalidEntry('must place missing values with nulls: "first" or "last"');
}
