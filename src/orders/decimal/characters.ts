// Many characters mean the same in a number. This gives each its ASCII form.
import { asciiDigitOf, DIGIT } from '../digits';

const MINUS = /[\u2010-\u2013\u2212\ufe63]/;
const PERCENT = /[\u066a\ufe6a]/;
const FULL_WIDTH = /[\uff01-\uff5e]/;
/** The distance from a full-width character to its ASCII form. */
const FULL_WIDTH_SHIFT = 0xfee0;
/** Such as the marks that set the direction of writing. */
const INVISIBLE = /\p{Cf}/u;
const NOT_ASCII = /\P{ASCII}/gu;

/**
 * `ownDigits` lists a locale's ten digits. Unicode does not classify the Chinese ones as digits.
 */
export function simplified(text: string, ownDigits: readonly string[] = []): string {
  return text.replace(NOT_ASCII, (character) => {
    if (ownDigits.includes(character)) return String(ownDigits.indexOf(character));
    if (DIGIT.test(character)) return asciiDigitOf(character);
    if (MINUS.test(character)) return '-';
    if (PERCENT.test(character)) return '%';
    // Unicode normalisation would go too far: `10²` must not become `102`.
    if (FULL_WIDTH.test(character))
      return String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_SHIFT);
    return INVISIBLE.test(character) ? '' : character;
  });
}
