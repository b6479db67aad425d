const DIRECTION_WORD = /^(asc|desc)(end|ending)?$/i;
/** Other words that suggest that a property gives the direction. */
const RELATED_WORD = /^(dir|direction|order|reversed?|invert(ed)?|sorted)$/i;

/** Whether a property seems to give a direction, as `isDesc: true` and `way: 'desc'` do. */
export function looksLikeDirection(name: string, value: unknown): boolean {
  if (value == null || typeof value === 'object') return false;
  return nameSuggestsDirection(name) || (typeof value === 'string' && DIRECTION_WORD.test(value));
}

/** True for `isDesc`, `sort_order` and `reversed`, but not for `description`. */
function nameSuggestsDirection(name: string): boolean {
  return wordsIn(name).some((word) => DIRECTION_WORD.test(word) || RELATED_WORD.test(word));
}

/** Splits a name in camelCase, snake_case or kebab-case. */
function wordsIn(name: string): string[] {
  return name.replace(/([a-z])([A-Z])/g, '$1_$2').split(/[_-]/);
}
