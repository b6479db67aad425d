// The decimal digits of every script, such as `٧`, `७` and the full-width `７`.

export const DIGIT = /\p{Nd}/u;

/** The digits that are not ASCII. */
const OTHER_DIGITS = /[^\P{Nd}0-9]/gu;

/** The parts of Unicode that hold those digits. On ASCII text, this is faster than any loop. */
const MAY_BE_OTHER_DIGIT = /[\u0660-\u1c7f\ua600-\uabff\ud800-\udfff\uff10-\uff19]/;

const LAST_ASCII = 127;

/** Replaces each digit with the ASCII digit of the same value. */
export function withAsciiDigits(text: string): string {
  // Replacing is slow even if there is nothing to replace.
  return mayHaveOtherDigit(text) ? text.replace(OTHER_DIGITS, asciiDigitOf) : text;
}

function mayHaveOtherDigit(text: string): boolean {
  if (!MAY_BE_OTHER_DIGIT.test(text)) return false;
  for (let at = 0; at < text.length; at++) if (mayBeOtherDigit(text.charCodeAt(at))) return true;
  return false;
}

/** Whether a code unit is a digit that is not ASCII, or may be half of one. */
export function mayBeOtherDigit(unit: number): boolean {
  return unit > LAST_ASCII && mayBeDigit(unit);
}

/** Whether the start that two texts share may end inside a number whose digits are not all ASCII. */
export function mayDifferInsideNumber(a: string, b: string): boolean {
  const startsWithAscii = a.charCodeAt(0) <= LAST_ASCII;
  if (startsWithAscii && !MAY_BE_OTHER_DIGIT.test(a) && !MAY_BE_OTHER_DIGIT.test(b)) return false;
  const length = Math.min(a.length, b.length);
  let shared = 0;
  while (shared < length && a.charCodeAt(shared) === b.charCodeAt(shared)) shared++;
  return shared > 0 && mayBeDigit(a.charCodeAt(shared - 1));
}

/** A surrogate is half of a character, which may be a digit. */
const DIGIT_OR_SURROGATE = /[\p{Nd}\p{Cs}]/u;

/** The result of that test for each code unit: 1 for yes, -1 for no, and 0 until it is needed. */
const digitTests = /* @__PURE__ */ new Int8Array(0x10000);

function mayBeDigit(unit: number): boolean {
  digitTests[unit] ||= DIGIT_OR_SURROGATE.test(String.fromCharCode(unit)) ? 1 : -1;
  return digitTests[unit] > 0;
}

/** Finding a digit's value takes up to fifty tests, and Unicode has fewer than a thousand digits. */
const knownDigits = /* @__PURE__ */ new Map<string, string>();

export function asciiDigitOf(digit: string): string {
  if (!knownDigits.has(digit)) knownDigits.set(digit, String(valueOfDigit(digit)));
  return knownDigits.get(digit)!;
}

/** Unicode keeps the digits of each script together, from 0 to 9, and some scripts side by side. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}
