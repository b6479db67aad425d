// Finds the column of each key, from the options of a statement.
import type { Key, SimpleKey } from '../../core/plan';
import { type ColumnOptions, columnOf, quoted } from './columns';
import { checkIcuCollation } from './icu-collation';
import type { DialectRules } from './rules';
import { checkSupported, unsupportedKey } from './unsupported';

/** A key, and the column that holds it. */
export interface KeyColumn {
  readonly key: SimpleKey;
  /** Quoted, and with its table. */
  readonly column: string;
  readonly collate: string | undefined;
  readonly nullable: boolean;
  readonly unique: boolean;
  readonly manyTies: boolean;
}

/** Finds a key's column. It throws a `TypeError` that names the key if SQL cannot sort by it. */
export function keyColumnOf(
  key: Key,
  options: {
    table: string | undefined;
    columns: Record<string, string | ColumnOptions | undefined>;
  },
  rules: DialectRules,
): KeyColumn {
  checkSupported(key);
  const { name, order } = key;
  const settings = columnOf(name, options.columns);
  const { column = name, table = options.table, nullable = true, unique = false } = settings;
  const { collate = order.kind === 'codePoints' ? rules.binaryCollation : undefined } = settings;
  if (order.kind === 'text' && collate === undefined) {
    throw unsupportedKey(
      key,
      "it needs a { collate } in columns, to name the database's collation",
    );
  }
  if (collate !== undefined) checkIcuCollation(key, collate);
  // Without a table, ORDER BY would prefer anything that is selected under the column's name.
  if (table === undefined) {
    throw unsupportedKey(key, 'it has no table; pass the option table, with its name or alias');
  }
  const qualified = `${quoted(table, rules)}.${quoted(column, rules)}`;
  const manyTies = settings.manyTies === true;
  return { key, column: qualified, collate, nullable, unique, manyTies };
}
