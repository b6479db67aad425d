import type { Key, Plan } from './plan';

/** A key's name or, if it has none, a placeholder: `<function>`, `<time>` or `<custom>`. */
export function labelOf(key: Key): string {
  return key.name ?? `<${key.read || key.nested ? 'function' : key.order.kind}>`;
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
