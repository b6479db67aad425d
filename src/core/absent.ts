// A property that a row lacks is a missing value. But if the row has what was meant, as it has `age`
// for the key `'-age'`, every row would tie without a sign of the mistake. So that throws.
//
// Only `in` and `has` are used. Listing a row's keys would subscribe a reactive framework to all.
import { show } from './errors';
import { copyPicker, repeated } from './fast/copies';
import type { Row } from './paths';

/** Returns the value that was read as `holder[name]`, or throws if that read was a mistake. */
export type ReadCheck = (value: unknown, holder: unknown, name: string) => unknown;

/** Other libraries write `-age` for a descending key, and `tags[0]` for an element. */
export const FOREIGN_SYNTAX = /^-|\[\d+\].*/;

/** A header of a CSV file may begin with a byte order mark, or with the space after a comma. */
export function untrimmedHeadersOf(path: string): [string, string] {
  return [`\ufeff${path}`, ` ${path}`];
}

/**
 * If this guard is false, `checkAbsent` would find nothing but foreign syntax. On sparse rows it runs
 * in most comparisons, so the build repeats it: see `fast/copies.ts`.
 */
const GUARD_MAKERS = /* @__PURE__ */ repeated(
  9,
  (first: string, second: string) => (holder: object) =>
    'has' in holder || first in holder || second in holder,
);
const guardMakerFor = /* @__PURE__ */ copyPicker(GUARD_MAKERS);

export function readCheckOf(path: string): ReadCheck {
  const isForeign = FOREIGN_SYNTAX.test(path);
  // Only a path that is ever absent claims a copy.
  let guard: ((holder: object) => boolean) | undefined;
  return (value, holder, name) => {
    if (value === undefined && typeof holder === 'object') {
      guard ??= guardMakerFor(path)(...untrimmedHeadersOf(path));
      if (isForeign || guard(holder!)) checkAbsent(holder as Row, name, path);
    }
    return value;
  };
}

/** `name` is the part of `path` that was read from `holder`. */
export function checkAbsent(holder: Row, name: string, path: string): void {
  if (name in holder) return;
  const alikeNames = [...untrimmedHeadersOf(path), name.replace(FOREIGN_SYNTAX, '')];
  const alike = alikeNames.find((each) => each in holder);
  const isEntry = holder instanceof Map && holder.has(name);
  // A row that was flattened has `tags[0]`, or else an empty `tags`.
  if (isEntry || (alike && (holder[alike] as unknown[] | undefined)?.length !== 0)) {
    throw new TypeError(
      `Key ${show(path)}: a row lacks it, but has ${isEntry ? 'a Map entry' : show(alike)}`,
    );
  }
}
