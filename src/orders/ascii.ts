// Calling a collator costs several times as much as a loop over ASCII letters. `localeCompare` is
// as fast as that loop in V8, but slow in other engines, and also in V8 when calls alternate
// between locales. So ASCII text is compared here, and everything else goes to the collator.
import type { Ordering } from '../core/types';

/** Languages that use Unicode's common order. Others add letters: `ch` in Czech, `ä` in Swedish. */
const PLAIN_LOCALE = /^(en|de|fr|id|it|nl|pt)(-[A-Z]{2})?$/;

const FIRST_PRINTABLE = 32;
const ASCII_END = 127;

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
  const isPlain = usage === 'sort' && collation === 'default' && !numeric && !ignorePunctuation;
  if (!isPlain || !PLAIN_LOCALE.test(locale)) return undefined;
  const table = (places ??= placesFromCollator());
  return (a, b) => compareLetters(table, a, b);
}

function compareLetters(table: Uint8Array, a: string, b: string): Ordering | undefined {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const x = a.charCodeAt(at);
    const y = b.charCodeAt(at);
    if (x === y) continue;
    if (!isPrintable(x) || !isPrintable(y)) return undefined;
    if (table[x] !== table[y]) return table[x] < table[y] ? -1 : 1;
  }
  // The shorter text comes first if the longer one goes on with a letter, and not with an accent.
  if (a.length > shared && isPrintable(a.charCodeAt(shared))) return 1;
  if (b.length > shared && isPrintable(b.charCodeAt(shared))) return -1;
  return undefined;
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
