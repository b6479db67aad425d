// Compares ASCII text by a table of letters, which is learnt from a collator.
import type { Ordering } from '../../core/types';

const FIRST_PRINTABLE = 32;
export const ASCII_END = 127;

/** By code unit, a printable ASCII character's place in the alphabet, from 1. Case does not count. */
export type PlaceTable = Uint8Array;

export function compareLetters(table: PlaceTable, a: string, b: string): Ordering | undefined {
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

export function isPrintable(unit: number): boolean {
  return unit >= FIRST_PRINTABLE && unit < ASCII_END;
}

export function placesFromCollator(language: string): PlaceTable {
  const { compare } = new Intl.Collator(language, { sensitivity: 'base' });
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
