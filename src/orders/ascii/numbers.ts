// `compareLetters` for numeric collation, where a run of digits counts as one number.
import type { Ordering } from '../../core/types';
import { mayBeOtherDigit } from '../digits';
import { isPrintable, type PlaceTable } from './letters';

const FIRST_ACCENT = 0x300;
const ZERO = 48;
const NINE = 57;

/** ICU reads a longer run of digits as several numbers. */
const MAX_DIGITS = 254;

export function compareLettersAndNumbers(
  table: PlaceTable,
  a: string,
  b: string,
): Ordering | undefined {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const x = a.charCodeAt(at);
    const y = b.charCodeAt(at);
    if (x === y) continue;
    if (isDigit(x) || isDigit(y)) return compareNumbersAt(at, a, b);
    if (!isWholeLetter(a, at) || !isWholeLetter(b, at)) return undefined;
    if (table[x] !== table[y]) return table[x] < table[y] ? -1 : 1;
  }
  if (a.length === b.length) return undefined;
  const next = (a.length > shared ? a : b).charCodeAt(shared);
  if (isDigit(next)) return compareNumbersAt(shared, a, b);
  if (!isPrintable(next)) return undefined;
  return a.length > shared ? 1 : -1;
}

/** Compares the numbers in which two texts first differ, unless that needs the collator. */
function compareNumbersAt(at: number, a: string, b: string): Ordering | undefined {
  let start = at;
  while (start > 0 && isDigit(a.charCodeAt(start - 1))) start--;
  // Another script's digit would be part of the same number.
  if (start > 0 && mayBeOtherDigit(a.charCodeAt(start - 1))) return undefined;
  const lengthA = digitCount(a, start);
  const lengthB = digitCount(b, start);
  if (!lengthA || !lengthB) return undefined;
  if (lengthA === lengthB) return a.charCodeAt(at) < b.charCodeAt(at) ? -1 : 1;
  // The longer number is the greater one, unless it is padded with zeros.
  const longer = lengthA > lengthB ? a : b;
  if (longer[start] === '0') return undefined;
  return longer === a ? 1 : -1;
}

/** The length of the number at `start`, or 0 if there is none or only the collator can read it. */
function digitCount(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  const mayGoOn = end < text.length && mayBeOtherDigit(text.charCodeAt(end));
  return mayGoOn || end - start > MAX_DIGITS ? 0 : end - start;
}

/** An accent may change the letter: in Swedish, `a` and a combining diaeresis come after `z`. */
function isWholeLetter(text: string, at: number): boolean {
  const mayHaveAccent = at + 1 < text.length && text.charCodeAt(at + 1) >= FIRST_ACCENT;
  return isPrintable(text.charCodeAt(at)) && !mayHaveAccent;
}

function isDigit(unit: number): boolean {
  return unit >= ZERO && unit <= NINE;
}
