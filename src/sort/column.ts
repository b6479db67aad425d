// A column reads one key of the order from the rows, by row index. Nested orders and missing rows
// become columns too, so that the rest of the sort sees only a flat list.
import { type ReadCheck, readCheckOf } from '../core/absent';
import { copyPicker, repeated } from '../core/fast/copies';
import { defaultOrder } from '../core/default-order';
import { fieldOf, nameOfReader, fastReaderOf } from '../core/fast/link';
import type { Row } from '../core/paths';
import { makeKey, valueKey } from '../core/plan';
import type { Key, Plan, Reader, Sign, SimpleKey } from '../core/plan';

/** Replaces each row of a batch with its value. The build repeats this: see `core/fast/copies.ts`. */
const BATCH_READERS = /* @__PURE__ */ repeated(
  25,
  (
    batch: unknown[],
    count: number,
    field: string | undefined,
    read: Reader,
    checked: ReadCheck,
  ): void => {
    for (let i = 0; i < count; i++) {
      const row = batch[i] as Row | null;
      if (row === null) continue;
      const value = field ? row[field] : read(row);
      batch[i] = value === undefined && field ? checked(value, row, field) : value;
    }
  },
);
const batchReaderFor = /* @__PURE__ */ copyPicker(BATCH_READERS);

/** With this many rows, a key is read often enough to claim a copy. */
const MANY_ROWS = 1000;

/** Every method returns `null` for a missing value, and the key is never read twice for a row. */
export class SortColumn<K extends Key = SimpleKey> {
  /** The cached value of each row. `undefined` means that it has not been read yet. */
  private known: unknown[] | undefined;
  private readonly read: Reader;
  private readonly field: string | undefined;
  private readonly checked: ReadCheck;
  private readonly readAll: (typeof BATCH_READERS)[number];

  constructor(
    readonly key: K,
    private readonly rows: unknown[],
    /** For a key of a nested chain, the column whose values it reads from. */
    private readonly outer: SortColumn<Key> | undefined,
  ) {
    const isHot = rows.length >= MANY_ROWS;
    this.read = fastReaderOf(key, { isHot });
    this.field = fieldOf(key);
    this.checked = readCheckOf(this.field ?? '');
    this.readAll = batchReaderFor(isHot ? nameOfReader(key) : undefined);
  }

  valueAt(row: number): unknown {
    const known = (this.known ??= new Array(this.rows.length));
    if (known[row] === undefined) known[row] = this.readFrom(this.holderAt(row)) ?? null;
    return known[row];
  }

  allValues(): unknown[] {
    const known = (this.known ??= new Array(this.rows.length));
    for (let row = 0; row < known.length; row++) {
      if (known[row] === undefined) known[row] = this.readFrom(this.holderAt(row)) ?? null;
    }
    return known;
  }

  /**
   * Puts the values of `count` rows, listed in `rowNumbers` at `from`, into `batch`.
   *
   * On a large input, waiting for memory takes most of a sort's time. A test for `== null` makes the
   * processor fetch an object, and in a loop this short it fetches many at once. So the rows, and
   * then the values, are tested in loops of their own, which halves the time for a million rows.
   */
  readBatch(rowNumbers: Uint32Array, from: number, count: number, batch: unknown[]): void {
    const { rows, outer, known, read } = this;
    if (outer || known) {
      for (let i = 0; i < count; i++) batch[i] = this.valueAt(rowNumbers[from + i]);
      return;
    }
    for (let i = 0; i < count; i++) batch[i] = fetched(rows[rowNumbers[from + i]]);
    this.readAll(batch, count, this.field, read, this.checked);
    for (let i = 0; i < count; i++) batch[i] = fetched(batch[i]);
  }

  /** What the key is read from: the row, or its value in the outer column. */
  private holderAt(row: number): unknown {
    return this.outer === undefined ? this.rows[row] : this.outer.valueAt(row);
  }

  private readFrom(holder: unknown): unknown {
    return holder == null ? null : this.read(holder);
  }
}

function fetched(value: unknown): unknown {
  return value == null ? null : value;
}

export function columnsOf(plan: Plan, rows: unknown[], outer?: SortColumn<Key>): SortColumn[] {
  const columns = plan.keys.flatMap((key) =>
    key.nested
      ? columnsOf(key.nested, rows, new SortColumn(key, rows, outer))
      : new SortColumn(key, rows, outer),
  );
  const placesMissingRows = plan.nulls !== 0 && !valueKey(plan);
  if (placesMissingRows && (outer || hasMissing(rows))) {
    columns.unshift(new SortColumn(presenceKey(plan.nulls as Sign), rows, outer));
  }
  return columns;
}

/** A key that only separates missing rows from the others, which all tie. */
function presenceKey(nulls: Sign): SimpleKey {
  return makeKey({ read: () => 0, direction: 1, nulls, order: defaultOrder });
}

export function hasMissing(rows: unknown[]): boolean {
  return rows.includes(null) || rows.includes(undefined);
}
