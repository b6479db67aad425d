// Checks the shape and the size of sort input. Field names are looked up elsewhere.
import { show } from '../../core/errors';
import { QueryError } from '../error';
import { gridEntry, isUnsorted } from './grid/entry';
import { inPriorityOrder } from './grid/priority';
import type { GridEntry } from './grid/types';

const MAX_FIELDS = 32;
const MAX_CHARACTERS = 2048;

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
  const list: unknown[] = typeof input === 'string' ? [input] : input;
  const used = list.filter((each) => (typeof each === 'string' ? each !== '' : !isUnsorted(each)));
  checkFieldCount(used.length);
  const entries = used.map((each) => (typeof each === 'string' ? each : gridEntry(each)));
  const names = entries.map((entry) => (typeof entry === 'string' ? entry : entry.name));
  if (names.reduce((sum, name) => sum + name.length, 0) > MAX_CHARACTERS) {
    throw new QueryError('sort_too_long', `A sort may have at most ${MAX_CHARACTERS} characters`);
  }
  return inPriorityOrder(entries);
}
