import type { CompareFn } from '../core/types';

/** A comparator for values of type `T`. It need not take the missing ones: it never sees them. */
export type OrderFor<T> = CompareFn<NonNullable<T>>;

/** A row with any of its fields left out, at any depth. */
export type Target<T> = T extends Date | ((...args: never) => unknown)
  ? T
  : { [Name in keyof T]?: Target<T[Name]> };
