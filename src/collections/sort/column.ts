// Reads one key into the `numbers` and `values` of a sort.
import { prepare, readKey } from '../../core/compare-rows';
import { isPlainDate } from '../../core/default-order';
import type { Key } from '../../core/plan';
import type { SortState } from './runs';
import { ASCII_UNITS, asciiWord } from './text';

// The kinds of value that a column holds, as bits.
export const NUMBER = 1;
export const DATE = 2;
export const STRING = 4;
/** Only its order's `compare` can place it. */
export const OTHER = 8;
/** Its number orders it, except among others with the same number. */
export const ROUGH = 16;
/** A string whose first units do not fit in a number. */
export const WIDE = 32;

/** Numbers are cut off here, which leaves the greatest ones to the missing values. */
const LIMIT = 1e308;

/** Few enough rows to stay in the processor's nearest cache. */
const BATCH = 64;

/** Reads a key once for each wanted row, in the input's order, and gives the kinds that it met. */
export function readColumn(
  state: SortState,
  key: Key,
  rows: unknown[],
  wanted: Uint8Array,
): number {
  const batch = new Array<unknown>(BATCH).fill(null);
  let kinds = 0;
  for (let from = 0; from < wanted.length; from += BATCH) {
    const size = Math.min(BATCH, wanted.length - from);
    // Rows, and then their values, are touched in tight loops, so that the processor fetches many
    // from memory at once. Fetched one by one, they take most of a sort's time.
    for (let i = 0; i < size; i++) batch[i] = wanted[from + i] && rows[from + i] == null;
    for (let i = 0; i < size; i++) if (wanted[from + i]) batch[i] = readKey(key, rows[from + i]);
    for (let i = 0; i < size; i++) if (batch[i] == null) batch[i] = null;
    for (let i = 0; i < size; i++) {
      if (!wanted[from + i]) continue;
      kinds |= store(state, key, from + i, key.plain ? batch[i] : prepare(key, batch[i]));
    }
  }
  return kinds;
}

/** Stores a value and its number, and gives its kind. */
function store({ numbers, values }: SortState, key: Key, row: number, value: unknown): number {
  if (value == null) {
    values[row] = null;
    numbers[row] = key.nulls * Number.MAX_VALUE;
    return 0;
  }
  let number = 0;
  let kind = NUMBER;
  if (typeof value === 'number') {
    number = value;
  } else if (typeof value === 'string') {
    number = asciiWord(value, 0);
    kind = number < 0 ? STRING | WIDE : value.length > ASCII_UNITS ? STRING | ROUGH : STRING;
  } else if (isPlainDate(value)) {
    number = value.getTime();
    kind = DATE;
  } else if (key.order.rough || typeof value === 'bigint') {
    number = key.order.rough?.(value) ?? Number(value);
    if (key.order.rough || !Number.isSafeInteger(number)) kind |= ROUGH;
  } else {
    kind = OTHER;
  }
  if (!(Math.abs(number) < LIMIT)) {
    number = number > 0 ? LIMIT : -LIMIT;
    kind |= ROUGH;
  }
  numbers[row] = key.direction * number;
  // A number that says all is not kept, because each one would be an object on the heap.
  values[row] = kind === NUMBER && typeof value === 'number' ? undefined : value;
  return kind;
}
