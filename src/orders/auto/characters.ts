// What part a character can play in a numeral, looked up in a table.
import { asciiDigitOf, DIGIT } from '../digits';
import { PUNCTUATION, SYMBOL } from './numeral-form';

// The role of a digit is its value. These are the others.
export const CURRENCY_OR_PERCENT = 10;
/** A sign, a separator, a space, or a surrogate, which may be half of a digit. */
const OTHER_PART = 11;
// These two have no part in a numeral.
export const FOREIGN = 12;
const LETTER = 13;

/** For each code unit, its role plus one, or 0 until it is needed. */
const knownRoles = /* @__PURE__ */ new Uint8Array(0x10000);

export function roleOf(unit: number): number {
  return (knownRoles[unit] || learnRole(unit)) - 1;
}

function learnRole(unit: number): number {
  return (knownRoles[unit] = findRole(String.fromCharCode(unit)) + 1);
}

const ANY_LETTER = /[\p{Lu}\p{Ll}\p{Lo}]/u;
/** A few letters, most of them Arabic presentation forms, are collated before the digits. */
const SORTS_AS_A_MARK = /[\u0e2f\u1cf2\u1cf3\ufc00-\ufeff]/;

function findRole(character: string): number {
  if (DIGIT.test(character)) return Number(asciiDigitOf(character));
  if (ANY_LETTER.test(character) && !SORTS_AS_A_MARK.test(character)) return LETTER;
  if (character.match(SYMBOL)) return CURRENCY_OR_PERCENT;
  return character.match(`${PUNCTUATION}|[\\ud800-\\udfff]`) ? OTHER_PART : FOREIGN;
}

/** Past the end of the text, the role is `FOREIGN`. */
export function roleAt(text: string, at: number): number {
  return at < text.length ? roleOf(text.charCodeAt(at)) : FOREIGN;
}

export function isDigit(role: number): boolean {
  return role <= 9;
}

/** Until the role of a character is known, the result is false. */
export function startsWithLetter(text: string): boolean {
  return knownRoles[text.charCodeAt(0) | 0] === LETTER + 1;
}
