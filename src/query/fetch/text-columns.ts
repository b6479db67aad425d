// The database sorts a text column as text, whatever the key's comparator. So `decimal` never fits
// one, and `time` only if its times are written so that their text is in order.
import { compareKey, prepare } from '../../core/compare-rows';
import { unlessThrown } from '../../core/engine-errors';
import { show } from '../../core/errors';
import type { SimpleKey } from '../../core/plan';
import type { DatabaseValue } from '../cursor/database-value';
import { isText } from '../sql/column-types';
import type { KeyValues } from '../sql/keyset';
import type { Statement } from '../sql/statement';
import { unsupportedKey } from '../sql/unsupported';
import type { FetchedRow } from './database';

const REMEDY = 'give the column a fitting type, or convert it by an expression in a subquery';

/** The rows include the first one of the next page, so every two neighbours are checked on some page. */
export function checkTextColumns({ keyColumns }: Statement, rows: FetchedRow[]): void {
  const positions = rows.map(({ position }) => position);
  keyColumns.forEach(({ key }, at) => {
    const { kind } = key.order;
    if (kind !== 'decimal' && kind !== 'time') return;
    const values = positions.flatMap((position) => position[at] ?? []);
    if (!values.some(isText)) return;
    if (kind === 'decimal')
      throw unsupportedKey(key, `its column holds text, so 10 would come before 9; ${REMEDY}`);
    checkOneForm(key, values);
    checkNeighbours(key, at, positions);
  });
}

/** Digits alone, or fields of a fixed width from the largest unit down. */
const COUNT = /^(\d+)(?:\.\d+)?$/;
const DATE_AND_TIME =
  /^(\d{4}[-/.:]\d\d(?:[-/.:]\d\d(?:[T _]\d\d(?:[:.]\d\d){0,2})?)?|\d{8}[T _]\d{4,6}|\d\d:\d\d(?::\d\d)?)(?:[.,]\d+)?(?: ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)(?:[ [].*)?)?$/i;
const UTC = /^(?:Z|UTC|GMT|[+-][0:]+)$/i;

interface Form {
  /** The text up to the seconds, with a 0 for each digit. */
  readonly shape: string;
  readonly offset: string;
}

function formOf(value: DatabaseValue): Form | undefined {
  // In SQLite, one column can hold numbers too, and those come before all text.
  if (!isText(value)) return { shape: 'number', offset: '' };
  const count = COUNT.exec(value.text);
  if (count) return { shape: `${count[1].length} digits`, offset: '' };
  const [, fields, offset = 'Z'] = DATE_AND_TIME.exec(value.text) ?? [];
  if (!fields) return undefined;
  return { shape: fields.replace(/\d/g, '0'), offset: UTC.test(offset) ? '' : offset };
}

function checkOneForm(key: SimpleKey, values: DatabaseValue[]): void {
  const isMissing = ({ text }: DatabaseValue): boolean =>
    unlessThrown(() => prepare(key, text)) === null;
  const times = values.filter((value) => !isMissing(value));
  const forms = times.map(formOf);
  const unfit = forms.indexOf(undefined);
  if (unfit >= 0)
    throw notInTimeOrder(
      key,
      `${show(times[unfit].text)} does not have fields of a fixed width, largest unit first`,
    );

  const other = forms.findIndex((form, at) => at > 0 && !areAlike(forms[at - 1]!, form!));
  if (other < 0) return;
  throw notInTimeOrder(
    key,
    `${show(times[other - 1].text)} and ${show(times[other].text)} differ in form or offset`,
  );
}

/** A date alone sorts correctly among times that start with such a date. */
function areAlike(a: Form, b: Form): boolean {
  return a.offset === b.offset && (a.shape.startsWith(b.shape) || b.shape.startsWith(a.shape));
}

/** One form is not always enough: as text, `08:00:00.5Z` comes before `08:00:00Z`. */
function checkNeighbours(key: SimpleKey, at: number, positions: KeyValues[]): void {
  for (let row = 1; row < positions.length; row++) {
    const [before, after] = [positions[row - 1], positions[row]];
    const tiesSoFar = before
      .slice(0, at)
      .every((value, earlier) => value?.text === after[earlier]?.text);
    const [a, b] = [before[at]?.text, after[at]?.text];
    if (a === undefined || b === undefined || !tiesSoFar) continue;
    if (unlessThrown(() => compareKey(key, a, b)) === 1) {
      throw notInTimeOrder(key, `${show(a)} and ${show(b)} are in the wrong order`);
    }
  }
}

function notInTimeOrder(key: SimpleKey, evidence: string): Error {
  return unsupportedKey(
    key,
    `its column holds text that does not sort by time: ${evidence}; ${REMEDY}`,
  );
}
