import { DatabaseValue } from '../cursor/database-value';
import { type ExactTime, isBytes, isDate, isExactTime, NS_PER_MS } from '../cursor/values';
import { bound, type Fragment, sql } from './fragment';
import { toHex } from './hex';
import { checkExact, portableStoredText, portableText } from './postgres-text';
import { type DialectRules, unsupportedValue, type Use } from './rules';

/**
 * Some drivers ask which type a parameter has, and convert the value to it: text for a timestamp
 * becomes a `Date`, and loses its microseconds. So values of these types, and of arrays of them,
 * are bound as text and cast in the database. No other name of a type ever reaches the SQL.
 */
const CAST_TYPES = [
  'boolean',
  'smallint',
  'integer',
  'bigint',
  'oid',
  'numeric',
  'real',
  'double precision',
  'text',
  'character varying',
  // Compared with a parameter that is declared as text, it would no longer ignore case.
  'citext',
  'bytea',
  'uuid',
  'jsonb',
  'date',
  'time without time zone',
  'time with time zone',
  'timestamp without time zone',
  'timestamp with time zone',
  'interval',
];

/** Stands for any other type, such as an enum. Drivers hand text for those on as it is. */
const OTHER_TYPE = 'other';

const RARELY_TIED_TYPE = /^(timestamp|real|double)/;

export const postgres: DialectRules = {
  dialect: 'postgres',
  quote: '"',
  binaryCollation: 'C',
  placeholder: (number) => `$${number}`,
  nullsWhenAscending: 1,

  columnFor: (column, value) => (isOfOtherType(value) ? withoutDomain(column) : column),
  valueFor: (column, value, use) =>
    value instanceof DatabaseValue ? restored(column, value, use) : bound(forDriver(value)),
  withoutDomain,
  // Drizzle would write an array as a list of parameters.
  forTag: (value) => (Array.isArray(value) ? arrayText(value) : value),

  seeksRowValues: true,
  // With `=`, the planner drops the key from the ORDER BY, and may then walk an index on the later
  // keys alone, such as the primary key. Earlier ties keep `=`, or it would not choose the seek.
  needsLastTieAsRange: true,

  rankCollation: undefined,
  rankedColumn: withoutDomain,
  rankedValue: (column, value) => typedAs(column, restored(column, value, 'filter')),

  planner: {
    isHiddenInFilter: (value) => !isOfOtherType(value),
    mayTieOften: (value) => value instanceof DatabaseValue && !RARELY_TIED_TYPE.test(value.type),
  },
  // `IS NULL` would look at the fields of a composite value. An index serves these just as well.
  nullTests: { isNull: 'IS NOT DISTINCT FROM NULL', isNotNull: 'IS DISTINCT FROM NULL' },
  writeKeyset(columns) {
    const settings = "current_setting('DateStyle'), current_setting('extra_float_digits')";
    // `COALESCE` makes `pg_typeof` see through a domain, to the type that a driver would convert to.
    const values = columns.map(
      (column) => `json_build_array(pg_typeof(COALESCE(${column}, NULL))::text, ${column}::text)`,
    );
    return `json_build_array(${settings}, ${values.join(', ')})::text`;
  },
  readKeyset([dateStyle, floatDigits, ...values]) {
    return (values as [string, string | null][]).map(([type, text]) => {
      checkExact(type, String(dateStyle), Number(floatDigits));
      if (text === null) return null;
      const portable = portableText(type, text, String(dateStyle));
      return new DatabaseValue(castFor(type) ?? OTHER_TYPE, portable, type);
    });
  },
};

function isOfOtherType(value: unknown): boolean {
  return value instanceof DatabaseValue && value.type === OTHER_TYPE;
}

function castFor(type: string): string | undefined {
  const element = CAST_TYPES.find((name) => type === name || type === `${name}[]`);
  return element && (type === element ? element : `${element}[]`);
}

function restored(column: Fragment, { type, text }: DatabaseValue, use: Use): Fragment {
  if (text.includes('\0')) throw unsupportedValue();
  if (type === OTHER_TYPE) return typedAs(column, bound(text));
  const cast = castFor(type);
  if (!cast) throw unsupportedValue();
  const value = sql`${bound(portableStoredText(type, text))}::text::${cast}`;
  // In a filter, PostgreSQL would parse a timestamp again for each row, but it runs a subquery once.
  // A seek keeps the plain value, which the planner can look up in its statistics.
  return use === 'filter' ? sql`(SELECT ${value})` : value;
}

// The planner drops a `CASE` whose condition is constant, so an index still serves these two.

/** The value, with the type and the collation of the column. */
function typedAs(column: Fragment, value: Fragment): Fragment {
  return sql`CASE WHEN false THEN ${column} ELSE ${value} END`;
}

/** A domain over an enum has no `=` or `<` of its own. */
function withoutDomain(column: Fragment): Fragment {
  return sql`CASE WHEN true THEN ${column} END`;
}

function forDriver(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return value.map(forDriver);
  if (isExactTime(value)) return isoTextOf(value);
  if (isDate(value) && Number.isNaN(value.getTime())) throw unsupportedValue();
  if (typeof value === 'string' && value.includes('\0')) throw unsupportedValue();
  return value;
}

function isoTextOf({ epochNanoseconds }: ExactTime): string {
  const rest = ((epochNanoseconds % NS_PER_MS) + NS_PER_MS) % NS_PER_MS;
  const date = new Date(Number((epochNanoseconds - rest) / NS_PER_MS));
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) throw unsupportedValue();
  return date.toISOString().replace('Z', `${String(rest).padStart(6, '0')}Z`);
}

/** An array as PostgreSQL reads it: `{"a","b",NULL}`. */
function arrayText(value: unknown): string {
  if (value === null) return 'NULL';
  if (Array.isArray(value)) return `{${value.map(arrayText).join()}}`;
  if (isDate(value)) return arrayText(value.toISOString());
  if (isBytes(value)) return arrayText(`\\x${toHex(value)}`);
  return `"${String(value).replace(/["\\]/g, '\\$&')}"`;
}
