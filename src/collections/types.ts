/** A row with any of its fields left out, at any depth. */
export type Target<T> = T extends Date | ((...args: never) => unknown)
  ? T
  : { [Name in keyof T]?: Target<T[Name]> };
