// Calling a collator costs several times as much as a loop over ASCII letters. `localeCompare` is
// as fast as that loop in V8, but slow in other engines, and also in V8 when calls alternate
// between locales. So ASCII text is compared here, and everything else goes to the collator.
import type { Ordering } from '../core/types';

/** Languages that use Unicode's common order. Others add letters: `ch` in Czech, `ä` in Swedish. */
const PLAIN_LOCALE = /^(en|de|fr|id|it|nl|pt)(-[A-Z]{2})?$/;

const FIRST_PRINTABLE = 32;
const ASCII_END = 127;
const ZERO = 48;
const NINE = 57;

/** ICU reads a longer run of digits as several numbers. */
const MAX_DIGITS = 254;

/** By code unit, a printable ASCII character's place in the alphabet, from 1. Case does not count. */
let places: Uint8Array | undefined;

/**
 * Returns a function that gives the collator's result if printable ASCII characters decide it, and
 * `undefined` otherwise. For a collator with special rules, there is no such function.
 */
export function asciiComparer(
  collator: Intl.Collator,
): ((a: string, b: string) => Ordering | undefined) | undefined {
  const { locale, usage, collation, numeric, ignorePunctuation } = collator.resolvedOptions();
  const isPlain = usage === 'sort' && collation === 'default' && !ignorePunctuation;
  if (!isPlain || !PLAIN_LOCALE.test(locale)) return undefined;
  const table = (places ??= placesFromCollator());
  return (a, b) => compareLetters(table, numeric, a, b);
}

function compareLetters(
  table: Uint8Array,
  isNumeric: boolean,
  a: string,
  b: string,
): Ordering | undefined {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const x = a.charCodeAt(at);
    const y = b.charCodeAt(at);
    if (x === y) continue;
    if (!isPrintable(x) || !isPrintable(y)) return undefined;
    if (isNumeric && (isDigit(x) || isDigit(y))) return compareNumbersAt(at, a, b);
    if (table[x] !== table[y]) return table[x] < table[y] ? -1 : 1;
  }
  const longer = a.length > shared ? a : b;
  if (isNumeric && longer.length > shared && isDigit(longer.charCodeAt(shared)))
    return compareNumbersAt(shared, a, b);
  // The shorter text comes first if the longer one goes on with a letter, and not with an accent.
  if (a.length > shared && isPrintable(a.charCodeAt(shared))) return 1;
  if (b.length > shared && isPrintable(b.charCodeAt(shared))) return -1;
  return undefined;
}

/** Compares the numbers in which two texts first differ, unless that needs the collator. */
function compareNumbersAt(at: number, a: string, b: string): Ordering | undefined {
  let start = at;
  while (start > 0 && isDigit(a.charCodeAt(start - 1))) start--;
  // Another script's digit would be part of the same number.
  if (start > 0 && !isPrintable(a.charCodeAt(start - 1))) return undefined;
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
  const mayGoOn = end < text.length && !isPrintable(text.charCodeAt(end));
  return mayGoOn || end - start > MAX_DIGITS ? 0 : end - start;
}

function isDigit(unit: number): boolean {
  return unit >= ZERO && unit <= NINE;
}

function isPrintable(unit: number): boolean {
  return unit >= FIRST_PRINTABLE && unit < ASCII_END;
}

function placesFromCollator(): Uint8Array {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const characters = Array.from({ length: ASCII_END - FIRST_PRINTABLE }, (_, at) =>
    String.fromCharCode(FIRST_PRINTABLE + at),
  ).sort(compare);
  const table = new Uint8Array(ASCII_END);
  let place = 0;
  characters.forEach((character, at) => {
    if (at === 0 || compare(characters[at - 1], character) !== 0) place++;
    table[character.charCodeAt(0)] = place;
  });
  return table;
}
