// The decimal digits of every script, such as `٧`, `७` and the full-width `７`.

export const DIGIT = /\p{Nd}/u;

/** The digits that are not ASCII. */
const OTHER_DIGITS = /[^\P{Nd}0-9]/gu;

/** The parts of Unicode that hold those digits. Most text has none, and this is faster to test. */
export const MAY_BE_OTHER_DIGIT = /[\u0660-\u1c7f\ua600-\uabff\ud800-\udfff\uff10-\uff19]/;

/** Replaces each digit with the ASCII digit of the same value. */
export function withAsciiDigits(text: string): string {
  return MAY_BE_OTHER_DIGIT.test(text) ? text.replace(OTHER_DIGITS, asciiDigitOf) : text;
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
