// Reads an entry's direction. Any grid's way to write it may go with any grid's way to name a column.
import { show } from '../../../core/errors';
import { invalidEntry } from './error';
import { looksLikeDirection } from './looks-like-direction';
import { booleanOf } from './query-string';
import type { Entry } from './types';

/** These count only where `sort` and `desc` are left out. */
const DIRECTION_PROPERTIES = ['direction', 'dir', 'order'];

/** How grids write the direction of a column that is not sorted. */
const EMPTY_DIRECTIONS: unknown[] = [null, 0, '0'];

const ASCENDING = /^(asc|ascend|ascending|1)$/i;
const DESCENDING = /^(desc|descend|descending|-1)$/i;

/** Whether the entry gives a direction, even one that we cannot read. */
export function hasDirection(entry: Entry, nameProperty: string): boolean {
  const isGiven = (name: string): boolean =>
    entry[name] !== undefined && !EMPTY_DIRECTIONS.includes(entry[name]);
  return (
    (entry.sort ?? entry.desc) != null ||
    DIRECTION_PROPERTIES.some(isGiven) ||
    unknownDirection(entry, nameProperty) !== undefined
  );
}

/** Tells `{ prop: 'age', order: null }` from `{ prop: 'age' }`, which leaves its direction out. */
export function givesEmptyDirection(entry: Entry): boolean {
  return ['sort', ...DIRECTION_PROPERTIES].some((name) => EMPTY_DIRECTIONS.includes(entry[name]));
}

export function isDescending(entry: Entry, nameProperty: string): boolean {
  if (entry.sort != null) return readsAsDescending(entry.sort);
  const desc = booleanOf(entry.desc);
  if (desc !== undefined) return desc;
  if (entry.desc != null) throw invalidEntry('must give desc as a boolean');

  const unknown = unknownDirection(entry, nameProperty);
  if (unknown !== undefined) {
    throw invalidEntry(`cannot give its direction as ${show(unknown)}; use sort: "asc" or "desc"`);
  }
  const given = DIRECTION_PROPERTIES.map((name) => entry[name]).filter((value) => value != null);
  const readings = new Set(given.map(readsAsDescending));
  if (readings.size > 1) throw invalidEntry('gives two directions');
  return readings.has(true);
}

function readsAsDescending(direction: unknown): boolean {
  if (typeof direction === 'string' || typeof direction === 'number') {
    if (ASCENDING.test(String(direction))) return false;
    if (DESCENDING.test(String(direction))) return true;
  }
  throw invalidEntry(`must have the direction "asc" or "desc", not ${show(direction)}`);
}

/**
 * These never give the direction in an unknown way. AG Grid gives every column a `pivotSort`, which
 * orders pivot columns and not rows. Ant Design sends `columnKey` also if it has a `field`.
 */
const KNOWN_PROPERTIES = [
  ...['colId', 'field', 'id', 'columnKey', 'sort', 'desc', 'pivotSort'],
  ...DIRECTION_PROPERTIES,
];

/**
 * The name of a property that seems to give the direction in a way that we do not read. Ignoring it
 * would silently sort in ascending order, so the entry is rejected.
 */
function unknownDirection(entry: Entry, nameProperty: string): string | undefined {
  // `sort: null` is how a grid says that there is none.
  if (entry.sort === null) return undefined;
  return Object.keys(entry)
    .filter((name) => name !== nameProperty && !KNOWN_PROPERTIES.includes(name))
    .find((name) => looksLikeDirection(name, entry[name]));
}
