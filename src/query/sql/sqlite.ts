// In SQLite a type belongs to each value, not to its column. A column or a `CAST` has only an
// affinity: it converts what it is compared with, so that `'1'` equals `1`. A `+` takes that away.
import { DatabaseValue } from '../cursor/database-value';
import { wholeMillisecondsOf } from '../cursor/rounded';
import { isBytes, isDate, isExactTime } from '../cursor/values';
import { bound, type Fragment, sql } from './fragment';
import { fromHex } from './hex';
import { type DialectRules, STANDARD_NULL_TESTS, unsupportedValue } from './rules';
import { readReal, writeReal } from './sqlite-real';

export const sqlite: DialectRules = {
  dialect: 'sqlite',
  // SQLite reads a misspelt name in double quotes as a string.
  quote: '`',
  binaryCollation: 'BINARY',
  placeholder: () => '?',
  nullsWhenAscending: -1,

  // SQLite has no type for times, so a date object says nothing of how its column is stored.
  columnFor: (column, value) =>
    isDate(value) || isExactTime(value) ? inMilliseconds(column) : column,
  valueFor: (_, value) => (value instanceof DatabaseValue ? restored(value) : forDriver(value)),
  withoutDomain: (column) => column,
  forTag: (value) => value,

  // A seek for a row value stops before an `INTEGER PRIMARY KEY`.
  seeksRowValues: false,
  needsLastTieAsRange: false,

  // A parameter cannot get the affinity and collation of a column, so they are removed from the
  // column.
  rankCollation: 'BINARY',
  rankedColumn: (column) => sql`+${column}`,
  rankedValue: (_, value) => restored(value),

  nullTests: STANDARD_NULL_TESTS,
  writeKeyset: (columns) => `json_array(${columns.map(entryOf).join(', ')})`,
  readKeyset: (entries) => (entries as Entry[]).map(valueOf),
};

/** A value's type, its text, and for text and blobs its bytes in hexadecimal. */
type Entry = [type: string, text: string | null, hex: string];

function entryOf(column: string): string {
  const text = `CASE typeof(${column}) WHEN 'blob' THEN '' WHEN 'real' THEN ${writeReal(column)} ELSE ${column} || '' END`;
  return `json_array(typeof(${column}), ${text}, hex(${column}))`;
}

/** A driver cuts text at a NUL, or puts U+FFFD for bytes that are not UTF-8. */
const UNSAFE_IN_DRIVERS = /[\0\ufffd\p{Surrogate}]/u;

function valueOf([type, text, hex]: Entry): DatabaseValue | null {
  if (text === null) return null;
  if (type === 'real') return new DatabaseValue(type, String(readReal(text)));
  if (type === 'blob') return new DatabaseValue(type, hex);
  if (UNSAFE_IN_DRIVERS.test(text)) return new DatabaseValue('text bytes', hex);
  return new DatabaseValue(type, text);
}

function restored({ type, text }: DatabaseValue): Fragment {
  if (type === 'text') return bound(text);
  if (type === 'integer' && /^-?\d{1,19}$/.test(text)) return integer(BigInt(text));
  if (type === 'real') return real(Number(text));
  const bytes = fromHex(text);
  if (type === 'blob' && bytes) return bound(bytes);
  if (type === 'text bytes' && bytes) return sql`+CAST(${bound(bytes)} AS TEXT)`;
  throw unsupportedValue();
}

/** Not every driver binds a bigint, so one that no number can hold goes as text. */
function integer(value: bigint): Fragment {
  if (Number.isSafeInteger(Number(value))) return bound(Number(value));
  if (BigInt.asIntN(64, value) !== value) throw unsupportedValue();
  return sql`+CAST(${bound(String(value))} AS INTEGER)`;
}

/**
 * A real from a keyset must reach SQLite exactly, but Prisma 6 rounds a bound number to 16 digits,
 * and several clients cannot bind an infinity.
 *
 * Numbers from JavaScript do not come here. Such a client also rounded them when it stored them, so
 * an exact parameter would no longer match their rows.
 */
function real(value: number): Fragment {
  if (Number.isNaN(value)) throw unsupportedValue();
  // SQLite reads a literal that is too large as an infinity.
  if (!Number.isFinite(value)) return value > 0 ? '9e999' : '-9e999';
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 63) return integer(BigInt(value));
  if (Number(value.toPrecision(16)) === value) return bound(value);
  // The remainder is so small that rounding it does not change the sum.
  const leading = first15Digits(value);
  return sql`(${bound(leading)} + ${bound(value - leading)})`;
}

/** The digits are cut off, because rounding the largest numbers up would give an infinity. */
function first15Digits(value: number): number {
  const seventeenDigits = value.toExponential(16);
  return Number(seventeenDigits.replace(/\d\de/, 'e'));
}

function forDriver(value: unknown): Fragment {
  if (typeof value === 'string' || isBytes(value)) return bound(value);
  if (typeof value === 'bigint') return integer(value);
  const number = typeof value === 'object' ? wholeMillisecondsOf(value) : Number(value);
  if (number === undefined || Number.isNaN(number)) throw unsupportedValue();
  return bound(number);
}

/** Text becomes epoch milliseconds, through its Julian day. Day 2440587.5 is 1970-01-01. */
function inMilliseconds(column: Fragment): Fragment {
  return sql`CASE typeof(${column}) WHEN 'text' THEN round((julianday(${column}) - 2440587.5) * 86400000) ELSE ${column} END`;
}
