// The shortcut of `time`: the two kinds of pair that most columns hold need no reading.
import { isPlainDate } from '../../core/default-order';
import { compareDoubles, compareStrings } from '../../core/sign';
import type { Ordering } from '../../core/types';
import { UTC_TEXT } from './iso';

/** A sort keeps one side of most comparisons for the next, so remembering it halves the checks. */
let checkedA = '1970-01-01';
let checkedB = checkedA;

function areUtcTexts(a: string, b: string): boolean {
  if (a !== checkedA) {
    if (!UTC_TEXT.test(a)) return false;
    checkedA = a;
  }
  if (b !== checkedB) {
    if (!UTC_TEXT.test(b)) return false;
    checkedB = b;
  }
  return true;
}

/** The order of two valid dates, or two UTC texts of one shape; `undefined` for any other pair. */
export function compareUsualTimes(a: unknown, b: unknown): Ordering | undefined {
  if (typeof a === 'string' && typeof b === 'string') {
    return a.length === b.length && areUtcTexts(a, b) ? compareStrings(a, b) : undefined;
  }
  if (!isPlainDate(a) || !isPlainDate(b)) return undefined;
  const x = a.getTime();
  const y = b.getTime();
  return Number.isNaN(x) || Number.isNaN(y) ? undefined : compareDoubles(x, y);
}
