import { compareDoubles } from '../../core/sign';
import type { Ordering } from '../../core/types';

const NS_PER_MS = 1_000_000;

/** Whole epoch milliseconds, or an object if there are also nanoseconds. */
export type Instant = number | { readonly ms: number; readonly ns: number };

function instant(ms: number, ns: number): Instant {
  return ns ? { ms, ns } : ms;
}

export function fromMilliseconds(value: number): Instant | null {
  if (Number.isNaN(value)) return null;
  const ms = Math.floor(value);
  if (ms === value) return ms;
  const ns = Math.round((value - ms) * NS_PER_MS);
  return ns < NS_PER_MS ? instant(ms, ns) : ms + 1;
}

/** From whole epoch milliseconds, and any number of nanoseconds after them. */
export function fromParts(ms: number, nanoseconds: number): Instant {
  const moreMs = Math.floor(nanoseconds / NS_PER_MS);
  return instant(ms + moreMs, nanoseconds - moreMs * NS_PER_MS);
}

export function fromNanoseconds(value: bigint): Instant {
  const unit = BigInt(NS_PER_MS);
  const ms = Number((value - (((value % unit) + unit) % unit)) / unit);
  // Past the year 287,000, `ms` is rounded, and the rest keeps what it lost.
  return Number.isFinite(ms) ? instant(ms, Number(value - BigInt(ms) * unit)) : ms;
}

export function toNanoseconds(value: Instant): bigint {
  return BigInt(millisecondsOf(value)) * BigInt(NS_PER_MS) + BigInt(restOf(value));
}

export function millisecondsOf(value: Instant): number {
  return typeof value === 'number' ? value : value.ms;
}

function restOf(value: Instant): number {
  return typeof value === 'number' ? 0 : value.ns;
}

export function compareInstants(a: Instant, b: Instant): Ordering {
  return (
    compareDoubles(millisecondsOf(a), millisecondsOf(b)) || compareDoubles(restOf(a), restOf(b))
  );
}
