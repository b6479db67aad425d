// Reads one entry of a grid's sort state. If its meaning is not certain, it is rejected.
import { show } from '../../core/errors';
import type { Sign } from '../../core/plan';
import { QueryError } from '../error';
import { booleanOf, numberOf, withNulls } from './query-string';

export interface GridEntry {
  readonly name: string;
  readonly isDescending: boolean;
  readonly nulls?: Sign;
  readonly priority: number;
}

type Entry = Record<string, unknown>;
type AntColumn = { sorter?: { multiple?: unknown } };

/** The properties that can name the column. The first one that is set counts. */
const NAME_PROPERTIES = ['colId', 'field', 'id', 'key', 'prop', 'column', 'columnKey'];
/** These count only where `sort` and `desc` are left out. */
const DIRECTION_PROPERTIES = ['direction', 'dir', 'order'];
/**
 * These never give the direction in an unknown way. AG Grid gives every column a `pivotSort`, which
 * orders pivot columns and not rows. Ant Design sends `columnKey` also if it has a `field`.
 */
const KNOWN_PROPERTIES = [
  ...['colId', 'field', 'id', 'columnKey', 'sort', 'desc', 'pivotSort'],
  ...DIRECTION_PROPERTIES,
];

/** How grids write the direction of a column that is not sorted. */
const NO_DIRECTION: unknown[] = [null, 0, '0'];

const ASCENDING = /^(asc|ascend|ascending|1)$/i;
const DESCENDING = /^(desc|descend|descending|-1)$/i;
const DIRECTION_WORD = /^(asc|desc)(end|ending)?$/i;
/** Other words that suggest that a property gives the direction. */
const RELATED_WORD = /^(dir|direction|order|reversed?|invert(ed)?|sorted)$/i;

/** Whether the entry is a grid's way to say that a column, or the whole table, is not sorted. */
export function isUnsorted(input: unknown): boolean {
  const entry = entryOf(input);
  const property = namePropertyOf(entry);
  if (property === undefined) return isEmptyObject(input);
  if (entry[property] === '' && isEmptyObject(input)) return true;
  const directions = DIRECTION_PROPERTIES.map((name) => entry[name]);
  const hasDirection =
    (entry.sort ?? entry.desc) != null ||
    directions.some((each) => each !== undefined && !NO_DIRECTION.includes(each));
  if (hasDirection || unknownDirection(entry) !== undefined || property === 'id') return false;
  // For Vuetify's `key` and Element Plus's `prop`, a direction that is left out means ascending.
  const defaultsToAscending = property === 'key' || property === 'prop';
  return !defaultsToAscending || [entry.sort, ...directions].some((each) => each !== undefined);
}

/** Ant Design and Element Plus clear every property when nothing is sorted. */
function isEmptyObject(input: unknown): boolean {
  const isObject = Object.prototype.toString.call(input) === '[object Object]';
  return isObject && Object.values(input as Entry).every((value) => value == null || value === '');
}

/** Vuetify's `order` can also be `true` for ascending, or `false` for not sorted. */
function entryOf(input: unknown): Entry {
  const entry = asSent(Object(input));
  const order = namePropertyOf(entry) === 'key' ? booleanOf(entry.order) : undefined;
  return order === undefined ? entry : { ...entry, order: order ? 'asc' : null };
}

/**
 * An empty string stands for `null`. But an empty name stays if the entry has no other, because
 * `{ field: '', order: 0 }` is a way to say that nothing is sorted.
 */
function asSent(entry: Entry): Entry {
  const restored = withNulls(entry);
  const emptyName = namePropertyOf(restored) ? undefined : namePropertyOf(entry);
  return emptyName ? { ...restored, [emptyName]: '' } : restored;
}

function namePropertyOf(entry: Entry): string | undefined {
  const property = NAME_PROPERTIES.find((each) => entry[each] != null);
  // Ant Design's `column` is the column's definition, and not its name.
  const isDefinition = property === 'column' && typeof entry.column === 'object';
  return isDefinition && entry.columnKey != null ? 'columnKey' : property;
}

export function gridEntry(input: unknown): GridEntry {
  const entry = entryOf(input);
  const name = nameOf(entry);
  const priority = priorityOf(entry);
  checkKindOfSort(entry);
  return { name, isDescending: isDescending(entry), nulls: nullsOf(entry), priority };
}

/** Ant Design gives a path as an array. */
function nameOf(entry: Entry): string {
  const property = namePropertyOf(entry);
  const name = property && entry[property];
  const parts: unknown[] = property === 'field' && Array.isArray(name) ? name : [name];
  const isName = (part: unknown): boolean => typeof part === 'string' || typeof part === 'number';
  if (parts.length > 0 && parts.every(isName)) return parts.join('.');
  throw invalidEntry(
    'must be text, or name its column as id, field, colId, key, prop, column or columnKey',
  );
}

/** The lowest priority comes first. Ant Design's `multiple` counts the other way. */
function priorityOf({ sortIndex, column }: Entry): number {
  if (sortIndex == null) {
    const multiple = numberOf((column as AntColumn | undefined)?.sorter?.multiple);
    return multiple === undefined ? Number.MAX_VALUE : -multiple;
  }
  const priority = numberOf(sortIndex);
  if (priority === undefined) throw invalidEntry('must give its sortIndex as a number');
  return priority;
}

function isDescending(entry: Entry): boolean {
  if (entry.sort != null) return readsAsDescending(entry.sort);
  const desc = booleanOf(entry.desc);
  if (desc !== undefined) return desc;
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
  const known = [...KNOWN_PROPERTIES, namePropertyOf(entry)];
  return Object.keys(entry)
    .filter((name) => !known.includes(name) && canBeDirection(entry[name]))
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
