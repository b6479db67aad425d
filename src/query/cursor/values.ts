// Key values as JSON, with nothing lost. This is a stored format: see docs/cursor-format.md.
import { asValueError, show } from '../../core/errors';
import { MAX_DEPTH } from '../../core/kinds';
import { damagedCursor } from '../error';

export const NS_PER_MS = 1_000_000n;

/** How a cursor holds a time object that is not a `Date`. */
export interface ExactTime {
  readonly epochNanoseconds: bigint;
}

/** Unlike `instanceof`, this also works for an object from another realm, such as an iframe. */
function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export const isDate = (value: unknown): value is Date => hasTag(value, 'Date');
export const isBytes = (value: unknown): value is Uint8Array => hasTag(value, 'Uint8Array');

export function isExactTime(value: unknown): value is ExactTime {
  return hasTag(value, 'Object') && typeof (value as ExactTime).epochNanoseconds === 'bigint';
}

export function toJson(value: unknown, depth = 0): unknown {
  if (value == null) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (Object.is(value, -0)) return { n: '-0' };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { n: String(value) };
  if (typeof value === 'bigint') return { i: String(value) };
  if (isDate(value)) return { d: String(value.getTime()) };
  if (isBytes(value)) return { b: value.join() };
  if (isExactTime(value)) return { t: String(value.epochNanoseconds) };
  if (Array.isArray(value) && depth < MAX_DEPTH) {
    return Array.from(value, (element) => toJson(element, depth + 1));
  }
  throw asValueError(
    new TypeError(
      `A cursor cannot hold ${show(value)}; use a key whose values are primitives or dates, or sort it with time()`,
    ),
  );
}

/**
 * This does only basic checks. `readCursor` converts the result back to JSON and compares the two.
 */
export function fromJson(json: unknown, depth = 0): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) {
    if (depth >= MAX_DEPTH) throw damagedCursor();
    return json.map((element) => fromJson(element, depth + 1));
  }
  const { n, i, d, b, t } = json as Record<string, unknown>;
  if (typeof n === 'string') return Number(n);
  if (isIntegerText(i)) return BigInt(i);
  if (typeof d === 'string') return new Date(Number(d));
  if (typeof b === 'string') return Uint8Array.from(b ? b.split(',') : [], Number);
  if (isIntegerText(t)) return { epochNanoseconds: BigInt(t) };
  throw damagedCursor();
}

function isIntegerText(value: unknown): value is string {
  return typeof value === 'string' && /^-?\d+$/.test(value);
}
