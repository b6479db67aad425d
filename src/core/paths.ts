import type { Reader } from './plan';

export type Row = Record<string, unknown>;

/**
 * For each part of a path, the property names that can start there, shortest first. At `a` in
 * `a.b.c` they are `a`, `a.b` and `a.b.c`.
 */
export function pathSteps(path: string): string[][] {
  const parts = path.split('.');
  return parts.map((_, from) =>
    parts.slice(from).map((_, extra) => parts.slice(from, from + extra + 1).join('.')),
  );
}

/**
 * Reads a property or a dotted path. A property with a dot in its name takes precedence over a
 * path.
 */
export function pathReader(path: string): Reader {
  if (!path.includes('.')) return (row) => (row as Row)[path];
  const steps = pathSteps(path);
  return (row) => {
    let value = row;
    for (let part = 0; part < steps.length && value != null;) {
      const names = steps[part];
      // Take the longest name that the value has, or else the single part.
      let length = names.length;
      while (length > 1 && !hasProperty(value, names[length - 1])) length--;
      value = (value as Row)[names[length - 1]];
      part += length;
    }
    return value;
  };
}

function hasProperty(value: unknown, name: string): boolean {
  return typeof value === 'object' && name in value!;
}
