// Sorts strings by code unit, a few units a word. A word is a number, and 0 in it is "past the end".
import { forEachRun, type SortState } from './runs';
import { splitByNumber } from './numbers';

/** How many units fit in a word's 53 bits, if all are ASCII, and if not. */
export const ASCII_UNITS = 7;
const WIDE_UNITS = 3;

/** Splits a run of strings that tie up to an offset. */
export function splitByText(
  state: SortState,
  start: number,
  end: number,
  direction: number,
  firstOffset: number,
): void {
  const { index, numbers } = state;
  const texts = state.values as string[];
  // A list of such runs, not recursion, since a shared prefix can be very long.
  const pending = [[start, end, firstOffset]];
  for (let run; (run = pending.pop());) {
    const [from, to, offset] = run;
    let at = from;
    for (let word; at < to && (word = asciiWord(texts[index[at]], offset)) >= 0; at++) {
      numbers[index[at]] = direction * word;
    }
    const isWide = at < to;
    for (at = from; isWide && at < to; at++) {
      numbers[index[at]] = direction * wordOf(texts[index[at]], offset, WIDE_UNITS, 2 ** 17);
    }
    splitByNumber(state, from, to);

    // Strings that tie and have ended are equal.
    const next = offset + (isWide ? WIDE_UNITS : ASCII_UNITS);
    const goOn = (first: number, last: number): void => {
      if (texts[index[first]].length >= next) pending.push([first, last, next]);
    };
    forEachRun(state, from, to, goOn);
  }
}

/** -1 if some unit is not plain ASCII. */
export function asciiWord(text: string, offset: number): number {
  return wordOf(text, offset, ASCII_UNITS, 2 ** 7);
}

/** The units as the digits of a fraction, which is exact because the base is a power of two. */
function wordOf(text: string, offset: number, units: number, base: number): number {
  const end = Math.min(text.length, offset + units);
  let word = 0;
  for (let at = offset, weight = 1; at < end; at++, weight /= base) {
    const digit = text.charCodeAt(at) + 1;
    if (digit >= base) return -1;
    word += digit * weight;
  }
  return word;
}
