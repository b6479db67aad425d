// A first look at a text, which creates no string and runs no pattern. It settles nearly every
// comparison, and leaves the rest to `matchNumeral`.
import { CURRENCY_OR_PERCENT, FOREIGN, isDigit, roleAt, roleOf } from './characters';
import type { NumeralForm } from './numeral-form';
import { MAX_DIGITS } from './read-numeral';

// The results of `scan` that are not a value.
export const NOT_A_NUMERAL = Infinity;
const UNKNOWN = NaN;

const ZERO = 48;
const NINE = 57;
const SPACE = 32;
const HYPHEN = 45;
const UPPER_E = 69;
const LOWER_E = 101;

/** A third separator is left to the pattern, because the text may be an IP address. */
const MAX_SEPARATORS = 2;

/**
 * Reads the common forms, such as `-$1,250.5` and `9%`. The value may be slightly off if there are
 * many digits.
 */
export function scan(text: string, { pointUnit, groupUnit }: NumeralForm): number {
  const { length } = text;
  if (length === 0 || length > MAX_DIGITS) return NOT_A_NUMERAL;
  const first = text.charCodeAt(0);
  const start = first >= ZERO && first <= NINE ? 0 : lengthOfPrefix(text);
  if (start < 0) return roleOf(first) >= FOREIGN ? NOT_A_NUMERAL : UNKNOWN;

  let digits = 0;
  let separators = 0;
  let groupStart = start;
  // Ten to the power of the number of decimals, or 0 before the point.
  let divisor = 0;
  for (let at = start; at < length; at++) {
    const unit = text.charCodeAt(at);
    const role = unit >= ZERO && unit <= NINE ? unit - ZERO : roleOf(unit);
    if (role <= 9) {
      digits = digits * 10 + role;
      divisor *= 10;
      continue;
    }
    if (role >= FOREIGN && unit !== UPPER_E && unit !== LOWER_E) return NOT_A_NUMERAL;
    if (unit === HYPHEN || (unit === pointUnit && divisor > 0)) return NOT_A_NUMERAL;
    const groupSize = at - groupStart;
    if (separators > 0 && divisor === 0 && groupSize !== 3) return UNKNOWN;

    if (unit === pointUnit && isDigit(roleAt(text, at + 1))) {
      divisor = 1;
    } else if (unit === groupUnit && divisor === 0 && separators < MAX_SEPARATORS) {
      if (separators++ === 0 && (groupSize > 3 || roleAt(text, start) === 0)) return UNKNOWN;
      groupStart = at + 1;
    } else if (role === CURRENCY_OR_PERCENT && at + 1 === length) {
      // The symbol is not a digit of the last group.
      groupStart++;
    } else {
      const isBeforeWord = unit === SPACE && at + 1 < length && roleAt(text, at + 1) >= FOREIGN;
      return isBeforeWord ? NOT_A_NUMERAL : UNKNOWN;
    }
  }
  if (separators > 0 && divisor === 0 && length - groupStart !== 3) return UNKNOWN;
  const size = divisor > 0 ? digits / divisor : digits;
  return first === HYPHEN ? -size : size;
}

/** The length of `-`, `$` or `-$` before a digit, or -1 if the text starts in another way. */
function lengthOfPrefix(text: string): number {
  const afterSign = text.startsWith('-') ? 1 : 0;
  const length = roleAt(text, afterSign) === CURRENCY_OR_PERCENT ? afterSign + 1 : afterSign;
  return isDigit(roleAt(text, length)) ? length : -1;
}
