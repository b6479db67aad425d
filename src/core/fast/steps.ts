// The two functions that run in every comparison. The build repeats them (see copies.ts), so each
// byte here counts many times over.
import type { ReadCheck } from '../absent';
import { repeated } from './copies';
import { compareSimpleValues } from '../default-order';
import type { Row } from '../paths';
import type { Reader, Sign } from '../plan';
import type { Ordering } from '../types';

export type RawComparator = (a: unknown, b: unknown) => Ordering;

/** Compares two values of a common kind in ascending order, and returns `undefined` for others. */
export type Shortcut = (x: unknown, y: unknown) => Ordering | undefined;

/** Compares any two values of a key, `x` and `y`, which were read from the rows `a` and `b`. */
export type GeneralCase = (x: unknown, y: unknown, a: unknown, b: unknown) => Ordering;

/**
 * A step compares two rows by one key, and calls the next key's step on a tie. It reads a plain
 * `field` itself, and any other key with `read`. Without a `shortcut`, it uses the default order.
 * Values that the shortcut does not decide go to `general`.
 */
export const STEP_MAKERS = /* @__PURE__ */ repeated(
  25,
  (
    field: string | undefined,
    read: Reader,
    shortcut: Shortcut | undefined,
    direction: Sign,
    general: GeneralCase,
    next: RawComparator,
  ): RawComparator =>
    (a, b) => {
      const x = field ? (a as Row)[field] : read(a);
      const y = field ? (b as Row)[field] : read(b);
      if (!shortcut && typeof x === 'number' && typeof y === 'number') {
        if (x < y) return -direction as Ordering;
        if (x > y) return direction;
      }
      const result = shortcut ? shortcut(x, y) : compareSimpleValues(x, y);
      if (result) return (result * direction) as Ordering;
      return (result ?? general(x, y, a, b)) || next(a, b);
    },
);

/**
 * Reads a path of two or three parts. The comments show the arguments for `a.b.c`; a path of two
 * parts has no `allThree`. If an object has a property with a dotted name, `general` takes over.
 */
export const PATH_READER_MAKERS = /* @__PURE__ */ repeated(
  9,
  (
    general: Reader,
    checked: ReadCheck,
    first: string, // a
    second: string, // b
    firstTwo: string, // a.b
    third: string, // c
    lastTwo: string, // b.c
    allThree: string | undefined, // a.b.c
  ): Reader =>
    (row) => {
      if (typeof row !== 'object' || firstTwo in row! || (allThree && allThree in row!))
        return general(row);
      const outer = (row as Row)[first] as Row;
      if (outer == null) return checked(outer, row, first);
      if (allThree && (typeof outer !== 'object' || lastTwo in outer)) return general(row);
      const inner = outer[second] as Row;
      if (inner == null) return checked(inner, outer, second);
      return allThree ? checked(inner[third], inner, third) : inner;
    },
);
