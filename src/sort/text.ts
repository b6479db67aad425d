// Sorts strings by code unit, a few units at a time. Those units are read as the digits of one
// number, called a word. If a, b and c were the digits 1, 2 and 3, 'cab' would be 3.12 and 'ca'
// would be 3.1: digits go behind the point, so that a short string needs no padding.
// Strings whose words tie are then sorted by their next word, and so on.
import { defaultOrder } from '../core/default-order';
import { type SimpleKey, makeKey } from '../core/plan';
import { splitByNumber } from './numbers';
import { splitByRank } from './ranks';
import { endOfRun, type SortState, startSort } from './state';

interface Alphabet {
  /** A power of two, which keeps fractions exact. A unit's digit is its code plus one. */
  readonly base: number;
  /** How many digits a number can hold exactly. */
  readonly units: number;
}

const ASCII: Alphabet = { base: 128, units: 7 };
const UTF_16: Alphabet = { base: 2 ** 17, units: 3 };

/** Strings that still tie after this many words are left to the comparator. */
const MAX_WORDS = 8;

/** The number that reading a column stores for a string. `NaN` if its first units are not ASCII. */
export function firstWord(text: string): number {
  return wordOf(text, 0, ASCII);
}

/**
 * Sorts a run of strings that tie on their first `offset` units, and splits it where they differ.
 * Each one's number must be its ASCII word at that offset.
 */
export function splitByText(
  state: SortState,
  key: SimpleKey,
  start: number,
  end: number,
  offset = 0,
  wordsLeft = MAX_WORDS,
): void {
  if (wordsLeft === 0) return splitByRank(state, key, start, end);
  const isAscii = !hasNaN(state, start, end);
  if (!isAscii) storeWords(state, key, start, end, offset, UTF_16);
  splitByNumber(state, start, end);

  const nextOffset = offset + (isAscii ? ASCII : UTF_16).units;
  for (let from = start; from < end;) {
    const to = endOfRun(state, from);
    // Strings that tie, and that end inside this word, are equal.
    if (to - from > 1 && textAt(state, from).length >= nextOffset) {
      const differsAt = firstDifference(state, from, to, nextOffset);
      if (differsAt !== undefined) {
        storeWords(state, key, from, to, differsAt, ASCII);
        splitByText(state, key, from, to, differsAt, wordsLeft - 1);
      }
    }
    from = to;
  }
}

/**
 * The first offset at which two strings of a run differ, if any do. URLs share a long start, and
 * user agents repeat whole: this passes over either in one go.
 */
function firstDifference(
  state: SortState,
  start: number,
  end: number,
  offset: number,
): number | undefined {
  const first = textAt(state, start);
  // The start that all the strings so far have in common; `undefined` while they are all equal.
  let shared: string | undefined;
  for (let at = start + 1; at < end && shared?.length !== offset; at++) {
    const text = textAt(state, at);
    const agreesSoFar =
      shared === undefined ? text === first : text.slice(0, shared.length) === shared;
    if (agreesSoFar) continue;
    let length = offset;
    while (first.charCodeAt(length) === text.charCodeAt(length)) length++;
    shared = first.slice(0, length);
  }
  return shared?.length;
}

function textAt({ rowAt, valueByRow }: SortState, at: number): string {
  return valueByRow[rowAt[at]] as string;
}

function hasNaN({ numberAt }: SortState, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (Number.isNaN(numberAt[at])) return true;
  return false;
}

function storeWords(
  state: SortState,
  { direction }: SimpleKey,
  start: number,
  end: number,
  offset: number,
  alphabet: Alphabet,
): void {
  for (let at = start; at < end; at++) {
    state.numberAt[at] = direction * wordOf(textAt(state, at), offset, alphabet);
  }
}

/** `NaN` if some unit is not in the alphabet. */
function wordOf(text: string, offset: number, { base, units }: Alphabet): number {
  const end = Math.min(text.length, offset + units);
  const step = 1 / base;
  let word = 0;
  let weight = 1;
  for (let index = offset; index < end; index++) {
    const digit = text.charCodeAt(index) + 1;
    if (digit >= base) return NaN;
    word += digit * weight;
    weight *= step;
  }
  return word;
}

const ASCENDING = /* @__PURE__ */ makeKey({ direction: 1, nulls: 1, order: defaultOrder });

/** The indices of some strings, in code unit order. */
export function textOrder(texts: string[]): Uint32Array {
  const state = startSort(texts);
  storeWords(state, ASCENDING, 0, texts.length, 0, ASCII);
  splitByText(state, ASCENDING, 0, texts.length);
  return state.rowAt;
}
