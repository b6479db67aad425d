// The error for values that the default order cannot compare. It names an order that can.
import { asValueError, show } from './errors';

export function noOrder(a: unknown, b: unknown, options?: ErrorOptions): Error {
  const values = a === b ? show(a) : `${show(a)} and ${show(b)}`;
  const advice = (orderFor(a) === orderFor(b) && orderFor(a)) || 'a comparator';
  return asValueError(new TypeError(`No default order for ${values}; pass ${advice}`, options));
}

/** Fields by which the dates and timestamps of common packages are recognised. */
const TIME_FIELDS = ['getTime', 'toDate', 'epochMilliseconds', 'seconds', '_seconds'];

function orderFor(value: unknown): string | undefined {
  const fields = Object(value);
  // A duration has seconds too.
  if (TIME_FIELDS.some((name) => name in fields) && !('minutes' in fields)) return 'time()';
  if (Symbol.iterator in fields) return 'lexicographic() or unordered()';
  return Number.isNaN(Number(fields.toString?.())) ? undefined : 'decimal()';
}
