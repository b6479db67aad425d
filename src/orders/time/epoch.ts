// Reads a count of seconds, or of a smaller unit, since 1970.
import { fromNanoseconds, type Instant } from './instant';

/** For each unit, how many digits after its decimal point reach to a nanosecond. */
export const FRACTION_DIGITS = { seconds: 9, milliseconds: 6, microseconds: 3, nanoseconds: 0 };

export type Epoch = keyof typeof FRACTION_DIGITS;
export const EPOCHS = /* @__PURE__ */ Object.keys(FRACTION_DIGITS) as Epoch[];

export const EPOCH_ADVICE =
  "for a count since 1970, set the option epoch, as in { epoch: 'seconds' }";

/** Text that is a count if the option is given. It has no exponent. */
export const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;

/** A number is read as it prints, so `0.1` seconds is exactly 100 milliseconds. */
export function fromCount(count: number | bigint, epoch: Epoch): Instant | null {
  if (typeof count === 'number') {
    if (!Number.isFinite(count)) return Number.isNaN(count) ? null : count;
    // Whole seconds and milliseconds are the common cases, and need no bigint.
    const isSmallInteger = Number.isInteger(count) && Number.isSafeInteger(count * 1000);
    if (isSmallInteger && epoch === 'seconds') return count * 1000;
    if (isSmallInteger && epoch === 'milliseconds') return count;
  }
  return fromCountText(String(count), epoch);
}

/** Moves the decimal point to the nanoseconds, and drops the digits after it. */
export function fromCountText(text: string, epoch: Epoch): Instant {
  const [, sign, whole, fraction, exponent] = /^([+-]?)(\d*)\.?(\d*)e?(.*)/.exec(text)!;
  const length = Math.max(0, whole.length + Number(exponent) + FRACTION_DIGITS[epoch]);
  const digits = (whole + fraction).padEnd(length, '0').slice(0, length);
  return fromNanoseconds(BigInt(`${sign}0${digits}`));
}
