// A cursor of `cursorOf` holds what a driver gave, and drivers round times and large integers.
import { isDate, isExactTime, NS_PER_MS } from './values';

/** The epoch milliseconds of a time that has no finer digits, as is so after it was a `Date`. */
export function wholeMillisecondsOf(value: unknown): number | undefined {
  if (isDate(value)) return value.getTime();
  const isWhole = isExactTime(value) && value.epochNanoseconds % NS_PER_MS === 0n;
  return isWhole ? Number(value.epochNanoseconds / NS_PER_MS) : undefined;
}

export function isUnsafeInteger(value: unknown): value is number {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

export function mayBeRounded(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(mayBeRounded);
  return wholeMillisecondsOf(value) !== undefined || isUnsafeInteger(value);
}
