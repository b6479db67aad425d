// The shortcut of `time`: the two kinds of pair that most columns hold need no reading.
import { isPlainDate } from '../../core/default-order';
import { compareDoubles, compareStrings } from '../../core/sign';
import type { Ordering } from '../../core/types';

// 29 February is left out, since it depends on the year.
const ANY_MONTH_TO_28 = '(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])';
const NOT_FEBRUARY_TO_30 = '(?:0[13-9]|1[0-2])-(?:29|30)';
const LONG_MONTH_31 = '(?:0[13578]|1[02])-31';
const DATE = `\\d\\d\\d\\d-(?:${ANY_MONTH_TO_28}|${NOT_FEBRUARY_TO_30}|${LONG_MONTH_31})`;
const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d{1,9})?';

/** A real date, alone or with a time in UTC. Two of one length have their fields in one place. */
const UTC_TEXT = /* @__PURE__ */ new RegExp(`^${DATE}(?:T${CLOCK}Z)?$`);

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
