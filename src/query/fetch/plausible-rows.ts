// Whether rows look like the answer to the first query of a page. Only the database knows their order
// for certain, so this is rough: a doubt costs one more query, and never causes an error by itself.
import { compareKey } from '../../core/compare-rows';
import { compareMissing, compareNumbers, compareStrings } from '../../core/sign';
import type { Ordering } from '../../core/types';
import type { Cursor } from '../cursor/cursor';
import { DatabaseValue } from '../cursor/database-value';
import { wholeMillisecondsOf } from '../cursor/rounded';
import { boundaryOf } from '../sql/boundary';
import { isNumberType, isText, isTypeInTextOrder, millisecondsOf } from '../sql/column-types';
import type { KeyColumn } from '../sql/key-column';
import type { KeyValues } from '../sql/keyset';
import { tiedKeyCountOf } from '../sql/seeks';
import type { Statement } from '../sql/statement';
import type { FetchedRow } from './database';

/** The result of a comparison, or `undefined` if only the database can tell. */
type Guess = Ordering | undefined;

/** The rows are in order, so it is enough to look at the first and the last. */
export function looksLikeFirstSeek(
  statement: Statement,
  cursor: Cursor,
  rows: FetchedRow[],
): boolean {
  if (rows.length === 0) return true;
  const { keyColumns, terms, rules } = statement;
  const { values, isInclusive } = boundaryOf(statement, cursor);
  const compareToCursor = (position: KeyValues): Guess[] =>
    keyColumns.map((column, at) => compareRoughly(column, position[at], values[at]));

  const first = compareToCursor(rows[0].position);
  const decidingKey = first.findIndex((result) => result !== 0);
  const startsBeyond = decidingKey < 0 ? isInclusive : first[decidingKey] === 1;

  // The first query stays among the cursor's ties, and does not cross between values and NULL.
  const { position: last } = rows[rows.length - 1];
  const tied = tiedKeyCountOf(terms, rules);
  const staysAmongTies = compareToCursor(last).every((result, at) => at >= tied || result === 0);
  return startsBeyond && staysAmongTies && (last[tied] === null) === (values[tied] === null);
}

/** Compares in the direction of travel. The cursor's value may be from JavaScript. */
function compareRoughly(column: KeyColumn, inRow: DatabaseValue | null, inCursor: unknown): Guess {
  const { nulls, direction } = column.key;
  if (inRow === null || inCursor === null) return compareMissing(inRow, inCursor, nulls);
  const result = compareAscending(column, inRow, inCursor);
  return result && ((result * direction) as Ordering);
}

function compareAscending(column: KeyColumn, inRow: DatabaseValue, inCursor: unknown): Guess {
  const time = wholeMillisecondsOf(inCursor);
  if (time !== undefined) return compareKnownNumbers(millisecondsOf(inRow), time);
  const isFromDatabase = inCursor instanceof DatabaseValue;
  const text = isFromDatabase ? inCursor.text : String(inCursor);
  if (inRow.text === text) return 0;

  const { ranking } = column.key.order;
  if (ranking) {
    const [a, b] = [inRow.text, text].map((each) => ranking.list.map(String).indexOf(each));
    // The database may match a value in other ways than by its text.
    if (a >= 0 && b >= 0) return compareNumbers(a, b);
    if (a >= 0 || b >= 0 || ranking.unlistedTie) return undefined;
  }
  if (isNumberType(inRow)) return compareNumerals(inRow.text, text);
  if (isFromDatabase ? inCursor.type !== inRow.type : !isText(inRow)) return undefined;
  if (isText(inRow)) return compareText(column, inRow.text, text);
  return isTypeInTextOrder(inRow) ? compareStrings(inRow.text, text) : undefined;
}

function compareKnownNumbers(a: number, b: number): Guess {
  return Number.isNaN(a - b) ? undefined : compareNumbers(a, b);
}

function compareNumerals(a: string, b: string): Guess {
  const areIntegers = /^-?\d{1,40}$/.test(a) && /^-?\d{1,40}$/.test(b);
  return areIntegers
    ? compareNumbers(BigInt(a), BigInt(b))
    : compareKnownNumbers(Number(a), Number(b));
}

/** Unless we know the collation, the usual ones must all agree. */
function compareText({ key, collate = '' }: KeyColumn, a: string, b: string): Guess {
  const hasTextOrder = key.order.kind === 'text' || key.order.kind === 'codePoints';
  const [x, y] = [a, b].map((text) => text.normalize('NFD'));
  const byKey = hasTextOrder ? compareKey({ ...key, direction: 1 }, x, y) : compareStrings(a, b);
  if (hasTextOrder && collate.endsWith('-x-icu')) return byKey || undefined;
  if (collate === 'C' || collate === 'BINARY') return compareStrings(a, b);
  const [p, q] = [x, y].map((text) => text.replace(/[\u0300-\u036f]/g, '').toLowerCase());
  return byKey === compareStrings(a, b) && byKey === compareStrings(p, q) ? byKey : undefined;
}
