// Most columns hold `Date`s, ISO text in UTC or counts since 1970. Two such values can be compared
// without parsing.
import type { Shortcut } from '../../core/fast/steps';
import { isPlainDate } from '../../core/kinds';
import { compareDoubles, compareStrings } from '../../core/sign';
import type { Ordering } from '../../core/types';
import { type Epoch, FRACTION_DIGITS, PLAIN_NUMBER } from './epoch';
import { JSON_TEXT, UTC_TEXT } from './iso';

export function timeShortcut(epoch: Epoch | undefined, isUtc: boolean): Shortcut | undefined {
  const compareOthers = isUtc ? compareWithoutParsing : undefined;
  if (!epoch) return compareOthers;
  // Digits past the nanosecond are dropped, so 0.9 and -0.9 nanoseconds tie.
  const twoNanoseconds = 2 / 10 ** FRACTION_DIGITS[epoch];
  return (a, b) => {
    const x = nearestNumberOf(a);
    if (Number.isNaN(x)) return compareOthers?.(a, b);
    const y = nearestNumberOf(b);
    const margin = twoNanoseconds + Math.abs(x) * ROUNDING_ERROR;
    if (Math.abs(x - y) > margin) return x < y ? -1 : 1;
    return a === b ? 0 : undefined;
  };
}

/** More than the relative error of converting two counts to numbers. */
const ROUNDING_ERROR = 1e-15;

/** Larger counts and longer texts are rare, and the full reader has limits for them. */
const LARGEST_COUNT = 1e20;
const LONGEST_TEXT = 20;

/** The number that is nearest to a count, or `NaN` for a value that needs the full reader. */
function nearestNumberOf(value: unknown): number {
  const isCount =
    typeof value === 'string'
      ? value.length <= LONGEST_TEXT && PLAIN_NUMBER.test(value)
      : typeof value === 'number' || typeof value === 'bigint';
  const count = isCount ? Number(value) : NaN;
  return Math.abs(count) < LARGEST_COUNT ? count : NaN;
}

/** Compares two valid dates, or two UTC texts of the same length. Otherwise returns `undefined`. */
function compareWithoutParsing(a: unknown, b: unknown): Ordering | undefined {
  if (typeof a === 'string' && typeof b === 'string') {
    const areAlike = a.length === b.length && isUtcText(a) && isUtcText(b);
    return areAlike ? compareStrings(a, b) : undefined;
  }
  if (!isPlainDate(a) || !isPlainDate(b)) return undefined;
  const x = a.getTime();
  const y = b.getTime();
  return Number.isNaN(x) || Number.isNaN(y) ? undefined : compareDoubles(x, y);
}

function isUtcText(text: string): boolean {
  return (text.length === 24 && JSON_TEXT.test(text)) || UTC_TEXT.test(text);
}
