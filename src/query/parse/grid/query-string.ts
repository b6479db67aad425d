// A query string turns every value into text. These functions recover what a grid sent.
import type { Entry } from './types';

/** The entry with `null` in place of each `''`. If it has none, the entry itself is returned. */
export function withNulls(entry: Entry): Entry {
  if (!Object.values(entry).includes('')) return entry;
  return Object.fromEntries(
    Object.entries(entry).map(([name, value]) => [name, value === '' ? null : value]),
  );
}

/** A finite number, or its text. */
export function numberOf(value: unknown): number | undefined {
  const isNumberText = typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
  const number = isNumberText ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** A boolean, or its text. */
export function booleanOf(value: unknown): boolean | undefined {
  if (value === 'true' || value === 'false') return value === 'true';
  return typeof value === 'boolean' ? value : undefined;
}
