// All that differs between the databases.
import { QueryError } from '../error';
import { type ExactTime, isBytes, isDate, isExactTime } from '../cursor/values';

/** The databases that `toSql` writes for. */
export type Dialect = 'postgres' | 'sqlite';

/** Adds a value to the statement's list, and gives its placeholder. */
export type Bind = (value: unknown) => string;

export interface Rules {
  readonly quote: string;
  readonly binaryCollation: string;
  placeholder(number: number): string;
  /** A value as SQL, bound in a form that the usual drivers take. */
  value(value: unknown, bind: Bind): string;
  /** A column in a form that can be compared with that value. */
  against(column: string, value: unknown): string;
}

const NS_PER_MS = 1_000_000n;

export const DIALECTS: Record<Dialect, Rules> = {
  postgres: {
    quote: '"',
    binaryCollation: 'C',
    placeholder: (number) => `$${number}`,
    value: (value, bind) => bind(forPostgres(value)),
    against: (column) => column,
  },
  sqlite: {
    // SQLite reads a misspelt name in double quotes as a string.
    quote: '`',
    binaryCollation: 'BINARY',
    placeholder: () => '?',
    value(value, bind) {
      if (typeof value !== 'bigint' || Number.isSafeInteger(Number(value)))
        return bind(forSqlite(value));
      if (BigInt.asIntN(64, value) !== value) throw unfit();
      return `CAST(${bind(String(value))} AS INTEGER)`;
    },
    // SQLite has no type for times, so a date object says nothing of how its column is stored.
    against: (column, value) =>
      isDate(value) || isExactTime(value)
        ? `CASE typeof(${column}) WHEN 'text' THEN round((julianday(${column}) - 2440587.5) * 86400000) ELSE ${column} END`
        : column,
  },
};

function forPostgres(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return value.map(forPostgres);
  if (isExactTime(value)) return isoTextOf(value);
  const isUnfit = isDate(value)
    ? Number.isNaN(value.getTime())
    : typeof value === 'string' && value.includes('\0');
  if (isUnfit) throw unfit();
  return value;
}

function isoTextOf({ epochNanoseconds }: ExactTime): string {
  const rest = ((epochNanoseconds % NS_PER_MS) + NS_PER_MS) % NS_PER_MS;
  const date = new Date(Number((epochNanoseconds - rest) / NS_PER_MS));
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) throw unfit();
  return date.toISOString().replace('Z', `${String(rest).padStart(6, '0')}Z`);
}

function forSqlite(value: unknown): unknown {
  if (typeof value === 'string' || isBytes(value)) return value;
  if (isExactTime(value) && value.epochNanoseconds % NS_PER_MS === 0n) {
    return Number(value.epochNanoseconds / NS_PER_MS);
  }
  const number = typeof value !== 'object' || isDate(value) ? Number(value) : NaN;
  if (Number.isNaN(number)) throw unfit();
  return number;
}

function unfit(): QueryError {
  return new QueryError('invalid_cursor', 'The cursor holds a value that the database cannot take');
}
