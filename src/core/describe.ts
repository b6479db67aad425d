import type { Key, Plan } from './plan';

/** A key's name, or what it is when it has none: `<function>`, `<time>`, `<custom>`. */
export function labelOf({ name, read, order }: Key): string {
  return name ?? `<${read ? 'function' : order.kind}>`;
}

/** The keys in the style of an `ORDER BY`. */
export function describe({ keys }: Plan): string {
  return keys.map(describeKey).join(', ');
}

function describeKey(key: Key): string {
  if (key.nested) return describe(key.nested);
  const direction = key.direction > 0 ? 'asc' : 'desc';
  return `${labelOf(key)} ${direction}${key.nulls > 0 ? '' : ' nulls first'}`;
}
