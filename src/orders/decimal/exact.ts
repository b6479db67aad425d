// Decimal values of any length. Nothing here expands an exponent, so `1e999999999` is cheap.
import { compareNumbers, compareStrings } from '../../core/sign';
import type { Ordering } from '../../core/types';

/** `sign × 0.digits × 10^exponent`. The digits neither start nor end with a zero. */
interface Long {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number | bigint;
  /** The closest JavaScript number, or nearly. A larger decimal never has a smaller one. */
  readonly nearestNumber: number;
}

/** A JavaScript number represents the decimal that `String` gives for it. */
export type Decimal = number | Long;

/** Within these limits, a decimal can be converted to a number and back without loss. */
const SAFE_DIGITS = 15;
const SAFE_EXPONENT = 300;

/** The language promises correct rounding for this many digits. */
export const ROUNDED_DIGITS = 20;

/** A sign, a whole part, a fraction and an exponent. One of the middle two must have a digit. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Reads text such as `-12.5e3`, times ten to the power `scale`. */
export function matchDecimal(text: string, scale = 0): Decimal | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const hasExponent = match[4] !== undefined || scale !== 0;
  if (text.length <= SAFE_DIGITS && !hasExponent) return Number(text);
  const long = longOf(match, scale);
  const isSafe =
    long.digits.length <= SAFE_DIGITS && Math.abs(Number(long.exponent)) < SAFE_EXPONENT;
  return isSafe || !long.digits ? long.nearestNumber : long;
}

/** The same value as a number, or as text such as `-125e-1`. */
export function withoutPoint(value: Decimal): number | string {
  if (typeof value === 'number') return value;
  const { sign, digits, exponent } = value;
  return `${sign < 0 ? '-' : ''}${digits}e${BigInt(exponent) - BigInt(digits.length)}`;
}

export function nearestNumberOf(value: Decimal): number {
  return typeof value === 'number' ? value : value.nearestNumber;
}

export function compareDecimals(a: Decimal, b: Decimal): Ordering {
  const byNearestNumber = compareNumbers(nearestNumberOf(a), nearestNumberOf(b));
  if (byNearestNumber || (typeof a === 'number' && typeof b === 'number')) return byNearestNumber;
  const [x, y] = [toLong(a), toLong(b)];
  if (x.sign !== y.sign) return compareNumbers(x.sign, y.sign);
  return x.sign > 0 ? compareSizes(x, y) : compareSizes(y, x);
}

function compareSizes(a: Long, b: Long): Ordering {
  return compareNumbers(a.exponent, b.exponent) || compareStrings(a.digits, b.digits);
}

function toLong(value: Decimal): Long {
  if (typeof value !== 'number') return value;
  const match = DECIMAL.exec(String(value));
  if (match) return longOf(match);
  // An infinity is larger than any decimal.
  return { sign: Math.sign(value), digits: '1', exponent: Infinity, nearestNumber: value };
}

function longOf([, minus, whole, fraction = '', power = '0']: RegExpExecArray, scale = 0): Long {
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { sign: 0, digits: '', exponent: 0, nearestNumber: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const digits = all.slice(start, end);
  const shift = whole.length - start + scale;
  const exponent =
    power.length > SAFE_DIGITS ? BigInt(power) + BigInt(shift) : Number(power) + shift;
  const bounded = Math.max(-999, Math.min(999, Number(exponent)));
  const nearestNumber = Number(`${minus}0.${digits.slice(0, ROUNDED_DIGITS)}e${bounded}`);
  return { sign: minus === '-' ? -1 : 1, digits, exponent, nearestNumber };
}
