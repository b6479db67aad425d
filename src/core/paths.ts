import { readCheckOf } from './absent';
import { mustBe } from './errors';
import type { Reader } from './plan';

export type Row = Record<string, unknown>;

/** The names of a path grow with the square of its parts, and a key may come from a client. */
const MAX_PARTS = 100;

/**
 * For each part of a path, the property names that can start there, shortest first. At `a` in
 * `a.b.c` they are `a`, `a.b` and `a.b.c`.
 */
export function pathSteps(path: string): string[][] {
  const parts = path.split('.');
  if (parts.length > MAX_PARTS) {
    throw mustBe('A key', `a path of at most ${MAX_PARTS} parts`, path, RangeError);
  }
  return parts.map((first, from) => {
    // Unlike `join`, adding to the previous name does not copy its text.
    const names = [first];
    for (const part of parts.slice(from + 1)) names.push(`${names[names.length - 1]}.${part}`);
    return names;
  });
}

/**
 * Reads a property or a dotted path. A property with a dot in its name takes precedence over a
 * path.
 */
export function pathReader(path: string): Reader {
  const checked = readCheckOf(path);
  if (!path.includes('.')) return (row) => checked((row as Row)[path], row, path);
  const steps = pathSteps(path);
  return (row) => {
    let value = row;
    for (let part = 0; part < steps.length && value != null;) {
      const names = steps[part];
      // Take the longest name that the value has, or else the single part.
      let length = typeof value === 'object' ? names.length : 1;
      while (length > 1 && !(names[length - 1] in (value as Row))) length--;
      const name = names[length - 1];
      value = checked((value as Row)[name], value, name);
      part += length;
    }
    return value;
  };
}
