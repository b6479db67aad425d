// Reads one entry of a grid's sort state. If its meaning is not certain, it is rejected.
import { show } from '../../core/errors';
import type { Sign } from '../../core/plan';
import { QueryError } from '../error';

export interface GridEntry {
  readonly name: string;
  readonly isDescending: boolean;
  readonly nulls?: Sign;
  readonly priority: number;
}

type Entry = Record<string, unknown>;

const NAME_PROPERTIES = ['colId', 'field', 'id'];
/** These count only where `sort` and `desc` are left out. */
const DIRECTION_PROPERTIES = ['direction', 'dir', 'order'];
/** AG Grid gives every column a `pivotSort`, which orders pivot columns and not rows. */
const KNOWN_PROPERTIES = [...NAME_PROPERTIES, ...DIRECTION_PROPERTIES, 'sort', 'desc', 'pivotSort'];

const ASCENDING = /^(asc|ascend|ascending|1)$/i;
const DESCENDING = /^(desc|descend|descending|-1)$/i;
const DIRECTION_WORD = /^(asc|desc)(end|ending)?$/i;
/** Other words that suggest that a property gives the direction. */
const RELATED_WORD = /^(dir|direction|order|reversed?|invert(ed)?|sorted)$/i;

/** A grid lists its unsorted columns too. Some give those the direction `0` or `''`. */
export function isUnsorted(input: unknown): boolean {
  const entry: Entry = Object(input);
  const isColumn = (entry.colId ?? entry.field) != null;
  const hasDirection =
    (entry.sort ?? entry.desc) != null ||
    DIRECTION_PROPERTIES.some((name) => ![undefined, null, 0, ''].includes(entry[name] as string));
  return isColumn && !hasDirection && unknownDirection(entry) === undefined;
}

export function gridEntry(input: unknown): GridEntry {
  const entry: Entry = Object(input);
  const name = entry.colId ?? entry.field ?? entry.id;
  if (typeof name !== 'string' && typeof name !== 'number') {
    throw invalidEntry('must be text, or name its column as id, field or colId');
  }
  const priority = entry.sortIndex ?? Number.MAX_VALUE;
  if (!Number.isFinite(priority)) throw invalidEntry('must give its sortIndex as a number');
  checkKindOfSort(entry);
  return {
    name: String(name),
    isDescending: isDescending(entry),
    nulls: nullsOf(entry),
    priority: priority as number,
  };
}

function isDescending(entry: Entry): boolean {
  if (entry.sort != null) return readsAsDescending(entry.sort);
  if (typeof entry.desc === 'boolean') return entry.desc;
  if (entry.desc != null) throw invalidEntry('must give desc as a boolean');

  const unknown = unknownDirection(entry);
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
 * The name of a property that seems to give the direction in a way that we do not read. Ignoring it
 * would silently sort in ascending order, so the entry is rejected.
 */
function unknownDirection(entry: Entry): string | undefined {
  // `sort: null` is how a grid says that there is none.
  if (entry.sort === null) return undefined;
  return Object.keys(entry)
    .filter((name) => !KNOWN_PROPERTIES.includes(name) && canBeDirection(entry[name]))
    .find((name) => nameSuggestsDirection(name) || isDirectionWord(entry[name]));
}

function canBeDirection(value: unknown): boolean {
  return value != null && typeof value !== 'object';
}

/** True for `isDesc`, `sort_order` and `reversed`, but not for `description`. */
function nameSuggestsDirection(name: string): boolean {
  return wordsIn(name).some((word) => isDirectionWord(word) || RELATED_WORD.test(word));
}

/** Splits a name in camelCase, snake_case or kebab-case. */
function wordsIn(name: string): string[] {
  return name.replace(/([a-z])([A-Z])/g, '$1_$2').split(/[_-]/);
}

/** True for `'asc'` and `'descending'`, as in `{ way: 'desc' }`. */
function isDirectionWord(value: unknown): boolean {
  return typeof value === 'string' && DIRECTION_WORD.test(value);
}

/**
 * AG Grid (with `colId`) can sort by absolute value. In other grids, `type` is the type of the
 * data.
 */
function checkKindOfSort({ colId, type, sortType }: Entry): void {
  const isKind = colId != null || type === 'absolute';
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

function invalidEntry(why: string): QueryError {
  return new QueryError('invalid_sort', `A sort entry ${why}`);
}
