import { prepare, readKey } from '../../core/compare-rows';
import { isPlainDate } from '../../core/default-order';
import type { Key } from '../../core/plan';

// What a column may hold, as bits.
/** A value that is ordered by its number. */
export const NUMBER = 1;
/** A value whose number orders it, except among others with the same number. */
export const ROUGH = 2;
export const DATE = 4;
export const STRING = 8;
/** A value that only its order's `compare` can place. */
export const OTHER = 16;
export const MISSING = 32;

/** One key's prepared values, by row. */
export interface Column {
  /** All the kinds that it holds. */
  readonly kinds: number;
  /** Every value that is not a number. A missing one is `null`. Empty if there is none. */
  readonly values: unknown[];
  /** Some number is `NaN` or infinite. */
  readonly hasExtremes: boolean;
}

/** Reads a key once for each wanted row, in the input's order, which is kind to the cache. */
export function readColumn(
  key: Key,
  rows: unknown[],
  wanted: Uint8Array,
  numbers: Float64Array,
): Column {
  const { native, tolerant, rough } = key.order;
  let values: unknown[] = [];
  let kinds = native || tolerant ? 0 : OTHER;
  let hasExtremes = false;
  for (let row = 0; row < rows.length; row++) {
    if (!wanted[row]) continue;
    const value = prepare(key, readKey(key, rows[row]));
    let number = 0;
    if (typeof value === 'number') {
      number = value;
      kinds |= NUMBER;
    } else {
      if (!values.length) values = new Array(rows.length);
      values[row] = value ?? null;
      if (value == null) kinds |= MISSING;
      else if (typeof value === 'string') kinds |= STRING;
      else if (isPlainDate(value)) {
        number = value.getTime();
        kinds |= DATE;
      } else if (rough || typeof value === 'bigint') {
        number = rough ? rough(value) : Number(value);
        kinds |= rough || !Number.isSafeInteger(number) ? ROUGH : NUMBER;
      } else kinds |= OTHER;
    }
    numbers[row] = number;
    hasExtremes ||= number - number !== 0;
  }
  return { kinds, values, hasExtremes };
}
