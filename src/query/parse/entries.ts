// The shapes that sort input comes in, and its limits. Nothing here reads a name.
import { show } from '../../core/errors';
import { QueryError } from '../error';

const MAX_FIELDS = 32;
const MAX_CHARACTERS = 2048;

/** One column of a grid's sort state. */
export interface GridEntry {
  readonly name: string;
  readonly isDescending: boolean;
  readonly priority: number;
}

export function checkFieldCount(count: number): void {
  if (count > MAX_FIELDS) {
    throw new QueryError('sort_too_long', `A sort may have at most ${MAX_FIELDS} fields`);
  }
}

/** Texts and grid entries, most significant first. */
export function entriesOf(input: unknown): (string | GridEntry)[] {
  if (input == null) return [];
  if (typeof input !== 'string' && !Array.isArray(input)) {
    throw new QueryError('invalid_sort', `A sort must be text or a list, not ${show(input)}`);
  }
  const used = (typeof input === 'string' ? [input] : input).filter((each) => !isIdle(each));
  checkFieldCount(used.length);
  const entries = used.map((each) => (typeof each === 'string' ? each : gridEntry(each)));
  const names = entries.map((entry) => (typeof entry === 'string' ? entry : entry.name));
  if (names.reduce((sum, name) => sum + name.length, 0) > MAX_CHARACTERS) {
    throw new QueryError('sort_too_long', `A sort may have at most ${MAX_CHARACTERS} characters`);
  }
  const priorityOf = (entry: string | GridEntry): number =>
    typeof entry === 'string' ? Number.MAX_VALUE : entry.priority;
  return entries.sort((a, b) => priorityOf(a) - priorityOf(b));
}

/** A grid lists its unsorted columns too. */
function isIdle(entry: unknown): boolean {
  const { field, colId, sort } = Object(entry);
  return entry === '' || ((colId ?? field) != null && sort == null);
}

function gridEntry(entry: unknown): GridEntry {
  const { id, desc, field, colId, sort, sortIndex } = Object(entry);
  const name = colId ?? field ?? id;
  const direction = sort ?? (desc === true ? 'desc' : desc == null || desc === false ? 'asc' : '');
  const priority = sortIndex ?? Number.MAX_VALUE;
  const hasName = typeof name === 'string' || typeof name === 'number';
  if (
    hasName &&
    typeof direction === 'string' &&
    /^(asc|desc)$/i.test(direction) &&
    Number.isFinite(priority)
  ) {
    return { name: String(name), isDescending: /^d/i.test(direction), priority };
  }
  throw new QueryError(
    'invalid_sort',
    'A sort entry must be text, { id, desc: boolean }, or { field or colId, sort: "asc" or "desc", sortIndex? }',
  );
}
