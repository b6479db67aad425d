// Sorts numerals by value, and other text by a collator, in one total order.
//
// Comparing two numerals by value and any other pair as text would not be transitive: `4.25` is less
// than `4.5`, which the collator puts before `4.9b`, which it puts before `4.25`. So each numeral has
// a place among the text: `4.25` is collated as `4.2`, and every negative one as `-`. At one place,
// the numerals come first, by value.
import { compareBooleans, compareStrings, opposite } from '../../core/sign';
import type { Ordering } from '../../core/types';
import { compareDecimals } from '../decimal/exact';
import { isDigit, roleAt, startsWithLetter } from './characters';
import type { NumeralForm } from './numeral-form';
import { matchNumeral, type Numeral } from './read-numeral';
import { NOT_A_NUMERAL, scan } from './scan';

type CompareText = (a: string, b: string) => Ordering;

/** Far above the error of `scan`. Values that are closer than this are compared exactly. */
const RELATIVE_MARGIN = 1e-12;

export function withNumerals(collate: CompareText, form: NumeralForm): CompareText {
  const compareExactly: CompareText = (a, b) => {
    const x = matchNumeral(a, form);
    const y = matchNumeral(b, form);
    return collate(x?.place ?? a, y?.place ?? b) || compareAtOnePlace(x, y);
  };

  /** Compares a text that may be a numeral with one that is not. */
  const compareWithText: CompareText = (candidate, text) => {
    const place = isOnlyDigits(candidate) ? candidate : matchNumeral(candidate, form)?.place;
    return place === undefined ? collate(candidate, text) : collate(place, text) || -1;
  };

  const compareScanned: CompareText = (a, b) => {
    if (a === b) return 0;
    const x = scan(a, form);
    const y = scan(b, form);
    if (y === NOT_A_NUMERAL) return x === NOT_A_NUMERAL ? collate(a, b) : compareWithText(a, b);
    if (x === NOT_A_NUMERAL) return opposite(compareWithText(b, a));

    const areApart = Math.abs(x - y) > Math.abs(x) * RELATIVE_MARGIN;
    const placesFollowValues = x < 0 || y < 0 || haveSamePrefix(a, b);
    if (areApart && placesFollowValues) return x < y ? -1 : 1;
    return compareExactly(a, b);
  };

  // A word comes after both the text and the place of any numeral, so one word settles the matter.
  const areLettersLast = collate('9', 'a') < 0;
  return (a, b) => (areLettersLast && startsWithLetter(a) ? collate(a, b) : compareScanned(a, b));
}

function isOnlyDigits(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (!isDigit(roleAt(text, at))) return false;
  return true;
}

/** For two numerals that `scan` has read, whether they have the same symbol in front, or none. */
function haveSamePrefix(a: string, b: string): boolean {
  return (isDigit(roleAt(a, 0)) && isDigit(roleAt(b, 0))) || a[0] === b[0];
}

function compareAtOnePlace(a: Numeral | undefined, b: Numeral | undefined): Ordering {
  if (!a || !b) return compareBooleans(!a, !b);
  return compareDecimals(a.value, b.value) || compareStrings(a.symbol, b.symbol);
}
