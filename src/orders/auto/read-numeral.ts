// Reads the value of a numeral, and finds its place among other text.
import { type Decimal, matchDecimal } from '../decimal/exact';
import { withAsciiDigits } from '../digits';
import type { NumeralForm } from './numeral-form';

export interface Numeral {
  /** The text that it is collated as. A greater value never has an earlier place. */
  readonly place: string;
  readonly value: Decimal;
  /** Its currency symbol or percent sign, or `''`. */
  readonly symbol: string;
}

/** A collator compares a longer number in pieces, and not by its value. */
export const MAX_DIGITS = 250;

const MINUS = /[-\u2212]/;
const NOT_A_SYMBOL = /[-+\u2212\s\u061c\u200e\u200f]/g;
const NOT_A_DIGIT = /[\s.,'\u2019\u066c]/g;

export function matchNumeral(text: string, { pattern, point }: NumeralForm): Numeral | undefined {
  const match = text.length <= MAX_DIGITS && pattern.exec(withAsciiDigits(text));
  if (!match) return undefined;
  const [, front, grouped, fraction = '', afterFraction, signed, behind = ''] = match;
  const whole = grouped.replace(NOT_A_DIGIT, '');
  const exponent = Number((afterFraction ?? signed ?? '0').replace(MINUS, '-'));
  const sign = MINUS.test(front) ? '-' : '';
  const value = matchDecimal(`${sign}${whole}.${fraction}`, exponent);
  if (value === undefined) return undefined;

  const prefix = front.replace(NOT_A_SYMBOL, '');
  const isNegative = sign !== '' && value !== 0;
  const place = isNegative
    ? '-'
    : prefix + toFirstDecimal(whole + fraction, whole.length + exponent, point);
  return { place, value, symbol: prefix + behind };
}

/** Writes the number whose first `wholeLength` digits are its whole part, cut after one decimal. */
function toFirstDecimal(digits: string, wholeLength: number, point: string): string {
  const padded = wholeLength < 0 ? `0${digits}` : digits.padEnd(wholeLength, '0');
  const pointAt = Math.max(wholeLength, 0);
  const whole = padded.slice(0, pointAt).replace(/^0+/, '') || '0';
  if (whole.length > MAX_DIGITS) return '9'.repeat(MAX_DIGITS + 1);
  const fraction = padded.slice(pointAt);
  return /[1-9]/.test(fraction) ? whole + point + fraction[0] : whole;
}
