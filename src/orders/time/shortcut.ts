// Most columns hold `Date`s or ISO text in UTC. Two such values can be compared without parsing.
import { isPlainDate } from '../../core/default-order';
import { compareDoubles, compareStrings } from '../../core/sign';
import type { Ordering } from '../../core/types';
import { daysIn } from './calendar';
import { isDigit, pair } from './digits';

/** Compares two valid dates, or two UTC texts of the same length. Otherwise returns `undefined`. */
export function compareWithoutParsing(a: unknown, b: unknown): Ordering | undefined {
  if (typeof a === 'string' && typeof b === 'string') {
    const areAlike = a.length === b.length && isUtcText(a) && isUtcText(b);
    return areAlike ? compareStrings(a, b) : undefined;
  }
  if (!isPlainDate(a) || !isPlainDate(b)) return undefined;
  const x = a.getTime();
  const y = b.getTime();
  return Number.isNaN(x) || Number.isNaN(y) ? undefined : compareDoubles(x, y);
}

/**
 * Whether the text is a valid date, alone or with a time in UTC. This is about twice as fast as a
 * regular expression. Each field has a known place:
 *
 *   2031-03-04T08:00:00.25Z
 *   0    5  8  11 14 17 20
 */
function isUtcText(text: string): boolean {
  if (text.length === 10) return startsWithDate(text);
  return text.length >= 20 && startsWithDate(text) && hasTime(text) && endsInUtc(text);
}

function startsWithDate(text: string): boolean {
  const century = pair(text, 0);
  const year = pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  if (century > 99 || year > 99 || text[4] !== '-' || text[7] !== '-') return false;
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || day <= daysIn(century * 100 + year, month);
}

function hasTime(text: string): boolean {
  const hasSeparators = text[10] === 'T' && text[13] === ':' && text[16] === ':';
  return hasSeparators && pair(text, 11) < 24 && pair(text, 14) < 60 && pair(text, 17) < 60;
}

/** The seconds are followed by `Z`, or by a fraction of one to nine digits and `Z`. */
function endsInUtc(text: string): boolean {
  const last = text.length - 1;
  if (text[last] !== 'Z') return false;
  if (last === 19) return true;
  for (let at = 20; at < last; at++) if (!isDigit(text, at)) return false;
  return text[19] === '.' && last > 20 && last < 30;
}
