// Digits at known places in a text.

const ZERO = 48;

export function digit(text: string, at: number): number {
  return text.charCodeAt(at) - ZERO;
}

export function isDigit(text: string, at: number): boolean {
  return at < text.length && digit(text, at) >= 0 && digit(text, at) <= 9;
}

/** The number that two digits make, or 100 if either character is not a digit. */
export function pair(text: string, at: number): number {
  const tens = digit(text, at);
  const ones = digit(text, at + 1);
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : 100;
}
