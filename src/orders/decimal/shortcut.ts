// Drivers and JSON APIs send amounts as text such as `'123.45'`. Two such values can usually be
// compared by their nearest JavaScript numbers, without reading all their digits.
import type { Shortcut } from '../../core/fast/steps';
import { ROUNDED_DIGITS } from './exact';
import type { Style } from './style';

const INTEGER = /^-?\d+$/;
const WITH_FRACTION = /^-?\d+(?:\.\d+)?$/;

export function amountShortcut(style: Style): Shortcut {
  // In German, for example, a point separates groups of digits.
  const form = style.toPlain('1.5') === '1.5' ? WITH_FRACTION : INTEGER;
  return (a, b) => {
    const x = nearestNumberOrNaN(a, form);
    if (Number.isNaN(x)) return undefined;
    const y = nearestNumberOrNaN(b, form);
    // Rounding never swaps two values, but it can make different ones equal.
    if (x < y) return -1;
    if (x > y) return 1;
    return a === b ? 0 : undefined;
  };
}

/** `NaN` stands for a value that needs the full reader. */
function nearestNumberOrNaN(value: unknown, form: RegExp): number {
  const isPlain =
    typeof value === 'string'
      ? value.length <= ROUNDED_DIGITS && form.test(value)
      : typeof value === 'number' || typeof value === 'bigint';
  return isPlain ? Number(value) : NaN;
}
