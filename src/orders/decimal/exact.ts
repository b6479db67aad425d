// Decimal values of any length. Nothing here expands an exponent, so `1e999999999` is cheap.
import { compareValues } from '../../core/default-order';
import { compareNumbers } from '../../core/sign';
import type { Ordering } from '../../core/types';

/** `sign × 0.digits × 10^exponent`. The digits neither start nor end with a zero. */
interface Long {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number | bigint;
  /** The nearest number, or close enough that it never contradicts the order. */
  readonly rough: number;
}

/** A number stands for the decimal that it prints as. */
export type Decimal = number | Long;

/** Within these limits, a decimal is what its nearest number prints as. */
const SAFE_DIGITS = 15;
const SAFE_EXPONENT = 300;

/** The language promises correct rounding for this many digits. */
const ROUNDED_DIGITS = 20;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Reads text such as `-12.5e3`. */
export function readDecimal(text: string): Decimal | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  if (text.length <= SAFE_DIGITS && !match[4]) return Number(text);
  const long = longOf(match);
  const isSafe =
    long.digits.length <= SAFE_DIGITS && Math.abs(Number(long.exponent)) < SAFE_EXPONENT;
  return isSafe || !long.digits ? long.rough : long;
}

export function roughOf(value: Decimal): number {
  return typeof value === 'number' ? value : value.rough;
}

export function compareDecimals(a: Decimal, b: Decimal): Ordering {
  const roughly = compareNumbers(roughOf(a), roughOf(b));
  if (roughly || (typeof a === 'number' && typeof b === 'number')) return roughly;
  const [x, y] = [toLong(a), toLong(b)];
  if (x.sign !== y.sign) return compareNumbers(x.sign, y.sign);
  const [low, high] = x.sign > 0 ? [x, y] : [y, x];
  return compareNumbers(low.exponent, high.exponent) || compareValues(low.digits, high.digits);
}

function toLong(value: Decimal): Long {
  if (typeof value !== 'number') return value;
  const match = DECIMAL.exec(String(value));
  if (match) return longOf(match);
  return { sign: Math.sign(value), digits: '1', exponent: Infinity, rough: value };
}

function longOf([, minus, whole, fraction = '', power = '0']: RegExpExecArray): Long {
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { sign: 0, digits: '', exponent: 0, rough: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const digits = all.slice(start, end);
  const shift = whole.length - start;
  const exponent =
    power.length > SAFE_DIGITS ? BigInt(power) + BigInt(shift) : Number(power) + shift;
  const bounded = Math.max(-999, Math.min(999, Number(exponent)));
  const rough = Number(`${minus}0.${digits.slice(0, ROUNDED_DIGITS)}e${bounded}`);
  return { sign: minus === '-' ? -1 : 1, digits, exponent, rough };
}
