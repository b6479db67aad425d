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

/** Reads a property or a dotted path. A property whose own name holds a dot wins over the path. */
export function pathReader(path: string): Reader {
  if (!path.includes('.')) return (row) => (row as Row)[path];
  const steps = pathSteps(path);
  return (row) => {
    let value = row;
    for (let at = 0; at < steps.length && value != null; at++) {
      const names = steps[at];
      let extra = names.length - 1;
      while (extra > 0 && !(typeof value === 'object' && names[extra] in value)) extra--;
      value = (value as Row)[names[extra]];
      at += extra;
    }
    return value;
  };
}
