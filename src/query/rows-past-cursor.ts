import type { Plan } from '../core/plan';
import { opposite } from '../core/sign';
import type { Cursor } from './cursor/cursor';
import { comparerTo } from './cursor/position';
import type { Start } from './cursor/start';

/** The rows that are beyond a cursor, in the direction of travel. */
export class RowsPastCursor<T> implements Iterable<T> {
  /** Whether any row was left out. It is only final once all rows have been read. */
  hasRowsBehind = false;

  constructor(
    private readonly rows: Iterable<T>,
    private readonly plan: Plan,
    private readonly cursor: Cursor,
    private readonly start: Start,
  ) {}

  *[Symbol.iterator](): Generator<T> {
    const { position, placement } = this.cursor;
    const { direction } = this.start;
    const compareToCursor = comparerTo(this.plan, position);
    let atCursor = 0;
    for (const row of this.rows) {
      const result = compareToCursor(row);
      // A cursor that is on a row is ambiguous if two rows have its values.
      if (result === 0 && placement === 0 && ++atCursor > 1) throw tieError();
      const isPast = result === 0 ? placement === opposite(direction) : result === direction;
      if (isPast) yield row;
      else this.hasRowsBehind = true;
    }
  }
}

export function tieError(): Error {
  return new Error(
    'Two rows at a page boundary tie on every key, so paging would skip one; end the order with a unique key, such as an id',
  );
}
