// The condition for "past the cursor". For the first term it reads
//   at or past the value AND (past the value OR the same for the later terms)
// whose first half is a plain range, so that the database can seek in an index.
import type { Term } from './terms';

export const ALWAYS = '1 = 1';
const NEVER = '1 = 0';

/** `values` holds one value a key. With `isInclusive`, a row at the cursor passes too. */
export function whereOf(terms: Term[], values: readonly unknown[], isInclusive: boolean): string {
  const groups = groupsOf(terms);
  const last = groups.pop()!;
  const earlier = groups.map(
    (group) => `(${past(group, values, '=')} AND (${past(group, values, '')} OR `,
  );
  return `(${earlier.join('')}${past(last, values, isInclusive ? '=' : '')}${'))'.repeat(groups.length)})`;
}

/** Neighbours of one direction and with no `NULL` compare as one row value, which seeks further. */
function groupsOf(terms: Term[]): Term[][] {
  const groups: Term[][] = [];
  terms.forEach((term, at) => {
    const previous = terms[at - 1];
    const joins = previous?.direction === term.direction && !previous.nullable && !term.nullable;
    if (joins) groups.at(-1)!.push(term);
    else groups.push([term]);
  });
  return groups;
}

function past(group: Term[], values: readonly unknown[], orEqual: '=' | ''): string {
  const [first] = group;
  if (values[first.at] === null) {
    if (first.nulls > 0) return orEqual ? `${first.expression()} IS NULL` : NEVER;
    return orEqual ? ALWAYS : `${first.expression()} IS NOT NULL`;
  }
  const left = row(group.map((term) => term.expression(values[term.at])));
  const right = row(group.map((term) => term.value(values[term.at])));
  const range = `${left} ${first.direction > 0 ? '>' : '<'}${orEqual} ${right}`;
  return first.nullable && first.nulls > 0 ? `(${range} OR ${first.expression()} IS NULL)` : range;
}

function row(parts: string[]): string {
  return parts.length > 1 ? `(${parts.join(', ')})` : parts[0];
}
