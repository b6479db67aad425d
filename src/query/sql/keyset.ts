// The keyset is one more column of a statement, in which the database writes a row's key values
// as text. No driver converts text, so the values come back exactly as they are stored.
import { show } from '../../core/errors';
import type { DatabaseValue } from '../cursor/database-value';
import type { Statement } from './statement';

/**
 * Distinguishes a keyset from another column of that name, and stops clients from parsing it as
 * JSON.
 */
const PREFIX = 'keyset:';

export function keysetOf({ rules, keyColumns }: Statement): string {
  return `('${PREFIX}' || ${rules.writeKeyset(keyColumns.map(({ column }) => column))})`;
}

/** One value for each key, as the database wrote it. */
export type KeyValues = (DatabaseValue | null)[];

/** The key values of a row that the statement gave. */
export function keyValuesOf({ rules, keyColumns }: Statement, row: unknown): KeyValues {
  const keyset = (row as { keyset?: unknown } | null)?.keyset;
  if (typeof keyset !== 'string' || !keyset.startsWith(PREFIX)) {
    throw new TypeError(
      `A row's keyset is ${show(keyset)}; return rows as objects, and write SELECT …, \${q.keyset} AS keyset`,
    );
  }
  const values = rules.readKeyset(JSON.parse(keyset.slice(PREFIX.length)));
  const broken = keyColumns.find(({ nullable }, at) => !nullable && values[at] === null);
  if (broken) {
    throw new Error(
      `The key ${broken.key.name} is declared { nullable: false }, but a row has NULL`,
    );
  }
  return values;
}

/** Returns a copy of the row, of the same class, without its `keyset` property. */
export function withoutKeyset(row: object): object {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(row)), row);
  delete copy.keyset;
  return copy;
}
