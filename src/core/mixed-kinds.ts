// The default order puts every number and string before every object. That is certainly wrong if the
// plain value is a later time or a greater amount, as in `due ?? Infinity`, so such a pair throws.
import { asValueError, show } from './errors';
import { isObjectId, numericValueOf } from './objects';

/** The two values are different, but the default order would put the wrong one first. */
class MixedKindsError extends TypeError {
  get hasMixedKinds(): boolean {
    return true;
  }
}

/** Unlike `instanceof`, this also works between the ESM and CommonJS builds. */
export function isMixedKindsError(error: unknown): error is TypeError {
  return 'hasMixedKinds' in Object(error);
}

/** Throws unless a value that is not an object, or is an array, may come before an object. */
export function checkComesBefore(plain: unknown, object: object): void {
  const order = orderThatPutsAfter(plain, object);
  if (order) {
    throw asValueError(
      new MixedKindsError(`No default order for ${show(object)} and ${show(plain)}; pass ${order}`),
    );
  }
}

function orderThatPutsAfter(plain: unknown, object: object): string | false {
  // A date has a numeric value, or prints as ISO text as Temporal's do. A decimal prints as a number.
  const time = numericValueOf(object) ?? timeOfText(String(object));
  if (typeof plain === 'string') return timeOfText(plain) > time && 'time()';
  if (typeof plain !== 'number' && typeof plain !== 'bigint') return false;
  // `date ?? 0` means "before all dates", even those before 1970.
  if (!Number.isNaN(time)) return plain > 0 && plain > time && 'time()';
  return !isObjectId(object) && plain > Number(String(object)) && 'decimal()';
}

/** `NaN` unless the text is ISO. Without an offset it is in UTC, as under `time()`. */
function timeOfText(text: string): number {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return NaN;
  return Date.parse(text.replace(/\[.*/, '').replace(/[T ][\d:.]+$/, '$&Z'));
}
