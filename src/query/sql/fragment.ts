// A piece of SQL whose values are kept apart from its text, until a client is ready to bind them.
import type { Unchecked } from '../../core/types';

/** A template tag that makes a client's own fragments, such as `sql` of Drizzle or Kysely. */
export type SqlTag<ClientFragment> = (
  strings: TemplateStringsArray,
  ...values: Unchecked[]
) => ClientFragment;

/** SQL text, a value to bind, or several fragments in a row. */
export type Fragment = string | { readonly value: unknown } | readonly Fragment[];

export function bound(value: unknown): Fragment {
  return { value };
}

/** Joins fragments in the form of a template. A string in it is SQL; a value must be `bound`. */
export function sql(strings: TemplateStringsArray, ...fragments: Fragment[]): Fragment {
  return strings.map((text, at) => [text, fragments[at] ?? '']);
}

export function joinedBy(separator: string, fragments: Fragment[]): Fragment {
  return fragments.map((fragment, at) => (at === 0 ? fragment : [separator, fragment]));
}

/** What a template tag would be given: the values, and the texts around them. */
export function templateOf(fragment: Fragment): { strings: string[]; values: unknown[] } {
  const strings = [''];
  const values: unknown[] = [];
  const add = (part: Fragment): void => {
    if (typeof part === 'string') {
      strings[strings.length - 1] += part;
    } else if ('value' in part) {
      values.push(part.value);
      strings.push('');
    } else {
      part.forEach(add);
    }
  };
  add(fragment);
  return { strings, values };
}
