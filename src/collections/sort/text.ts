// Sorts strings by code unit, a few units a word. A unit is stored plus 1, and 0 is "past the end".
import { forEachRun, type SortState } from './runs';
import { splitByWords } from './words';

/** How many units fit in a word's 53 bits, and the base they are written in. */
type Packing = readonly [units: number, base: number];
const ASCII: Packing = [7, 129];
const ANY: Packing = [3, 65_537];

export function splitByText(
  state: SortState,
  start: number,
  end: number,
  texts: string[],
  direction: number,
): void {
  const { index, words } = state;
  // Runs that tie up to an offset. A list, not recursion, since a shared prefix can be very long.
  const pending = [[start, end, 0]];
  for (let run; (run = pending.pop());) {
    const [from, to, offset] = run;
    const pack = ([units, base]: Packing): boolean => {
      for (let at = from; at < to; at++) {
        const word = wordOf(texts[index[at]], offset, units, base);
        if (word < 0) return false;
        words[at] = direction * word;
      }
      return true;
    };
    const next = offset + [ASCII, ANY].find(pack)![0];
    splitByWords(state, from, to);
    // Strings that tie and have ended are equal.
    const goOn = (first: number, last: number): void => {
      if (texts[index[first]].length >= next) pending.push([first, last, next]);
    };
    forEachRun(state, goOn, from, to);
  }
}

/** -1 if a unit is too large for the base. */
function wordOf(text: string, offset: number, units: number, base: number): number {
  let word = 0;
  for (let at = offset; at < offset + units; at++) {
    const unit = at < text.length ? text.charCodeAt(at) + 1 : 0;
    if (unit >= base) return -1;
    word = word * base + unit;
  }
  return word;
}
