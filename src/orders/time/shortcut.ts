// Most columns hold `Date`s or ISO text in UTC. Two such values can be compared without parsing.
import { isPlainDate } from '../../core/default-order';
import { compareDoubles, compareStrings } from '../../core/sign';
import type { Ordering } from '../../core/types';
import { JSON_TEXT, UTC_TEXT } from './iso';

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

function isUtcText(text: string): boolean {
  return (text.length === 24 && JSON_TEXT.test(text)) || UTC_TEXT.test(text);
}
