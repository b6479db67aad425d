import { mustBe } from '../../core/errors';
import type { KeyColumn } from './key-column';

/** The names of the keys that identify a row: those in the `unique` option, or one unique column. */
export function uniqueKeysOf(keyColumns: KeyColumn[], option: unknown): readonly string[] {
  const names = keyColumns.map(({ key }) => key.name!);
  if (option === undefined) return names.filter((_, at) => keyColumns[at].unique).slice(0, 1);

  if (!Array.isArray(option) || option.length === 0) {
    throw mustBe('unique', 'an array with the names of one or more keys', option);
  }
  for (const name of option) {
    if (!names.includes(name)) {
      throw mustBe('A name in unique', `one of the order's keys (${names.join(', ')})`, name);
    }
  }
  return option;
}

export function checkHasUniqueKey(uniqueKeys: readonly string[]): void {
  if (uniqueKeys.length > 0) return;
  throw new TypeError(
    "Paging would skip rows that tie at a page boundary; declare one key's column { unique: true }, or list the keys that are unique together in the unique option",
  );
}
