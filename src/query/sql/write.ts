// Writes the parts of a statement as a client takes them.
import { type Fragment, joinedBy, sql, templateOf } from './fragment';
import type { Statement } from './statement';

export function orderByOf({ terms }: Statement): Fragment {
  const parts = terms.map(({ expression, direction, nulls, nullable }) => {
    const place = nullable ? ` NULLS ${nulls > 0 ? 'LAST' : 'FIRST'}` : '';
    return sql`${expression} ${direction > 0 ? 'ASC' : 'DESC'}${place}`;
  });
  return joinedBy(', ', parts);
}

/**
 * Converts fragments to the client's own type, or to text with placeholders. In the second case,
 * `values` has their parameters, so give the fragments in the order of the statement.
 */
export function write(
  { rules, tag, firstParam }: Statement,
  fragments: Fragment[],
): { parts: unknown[]; values: unknown[] } {
  const values: unknown[] = [];
  const parts = fragments.map(templateOf).map(({ strings, values: own }) => {
    if (tag) return tag(asTemplateStrings(strings), ...own.map(rules.forTag));
    return strings.reduce((text, next, at) => {
      const number = firstParam + values.length;
      values.push(own[at - 1]);
      return text + rules.placeholder(number) + next;
    });
  });
  return { parts, values };
}

/** Some tags guard against injection by refusing an array that differs from the language's own. */
function asTemplateStrings(strings: string[]): TemplateStringsArray {
  Object.defineProperty(strings, 'raw', { value: Object.freeze([...strings]) });
  return Object.freeze(strings) as TemplateStringsArray;
}
