// The condition for "past the cursor". For the first term it reads
//   at or past the value AND (past the value OR the same for the later terms)
// whose first half is a plain range, so that the database can seek in an index.
import { type Fragment, joinedBy, sql } from './fragment';
import type { NullTests, Planner, Use } from './rules';
import type { Term } from './terms';

export const ALWAYS = '1 = 1';
export const NEVER = '1 = 0';

/** Where a page starts. */
export interface Boundary {
  /** One value for each key. */
  readonly values: readonly unknown[];
  /** A row that has exactly these values is on the page too. */
  readonly isInclusive: boolean;
  readonly nullTests: NullTests;
  /** Set if the condition should have redundant parts that help the query planner. */
  readonly planner: Planner | undefined;
  /** Writes even the values of a seek in the form for a filter, which the planner cannot read. */
  readonly hidesValues?: boolean;
}

export function whereOf(terms: Term[], given: Boundary): Fragment {
  // Help for the planner saves filtering the ties of the first term. It also makes the planner expect
  // too few rows near an end of the table, so it is left out if ties are rare.
  const tiesOften = given.planner?.mayTieOften(given.values[terms[0].at]);
  const boundary = tiesOften ? given : { ...given, planner: undefined };
  const groups = groupsOf(terms);
  // Only the first comparison can be an index seek. The others are checked for each row.
  const useOf = (at: number): Use => (at === 0 && !given.hidesValues ? 'seek' : 'filter');
  const lastGroup = groups.pop()!;
  const last = past(lastGroup, boundary, boundary.isInclusive, useOf(groups.length));
  const condition = groups.reduceRight((later, group, at) => {
    const atOrPast = past(group, boundary, true, useOf(at));
    const isPast = past(group, boundary, false, 'filter');
    const onTie = isWorthStatingTie(group, terms, boundary)
      ? sql`(${later} AND ${comparison(group, '=', boundary.values, 'seek')})`
      : later;
    return sql`(${atOrPast} AND (${isPast} OR ${onTie}))`;
  }, last);
  return sql`(${condition})`;
}

/**
 * Groups adjacent terms that have one direction and no `NULL`, so that one seek can cover them all.
 */
export function groupsOf(terms: Term[]): Term[][] {
  const groups: Term[][] = [];
  terms.forEach((term, at) => {
    const previous = terms[at - 1];
    const joins = previous?.direction === term.direction && !previous.nullable && !term.nullable;
    if (joins) groups[groups.length - 1].push(term);
    else groups.push([term]);
  });
  return groups;
}

function past(group: Term[], boundary: Boundary, orAt: boolean, use: Use): Fragment {
  const { values, nullTests, planner } = boundary;
  const [{ at, expression, direction, nulls, nullable, isColumn }] = group;
  const areNullsLast = nulls > 0;
  if (values[at] === null) {
    if (areNullsLast) return orAt ? sql`${expression} ${nullTests.isNull}` : NEVER;
    return orAt ? ALWAYS : sql`${expression} ${nullTests.isNotNull}`;
  }
  const operator = `${direction > 0 ? '>' : '<'}${orAt ? '=' : ''}`;
  let range = comparison(group, operator, values, use);
  if (use === 'filter' && isColumn && planner?.isHiddenInFilter(values[at])) {
    // The filter's form rejects rows quickly. Only the rows that pass it reach the seek's form,
    // which shows the planner the value, so that it can tell when few rows are left.
    range = sql`(${range} AND ${comparison(group, operator, values, 'seek')})`;
  }
  return nullable && areNullsLast ? sql`(${range} OR ${expression} ${nullTests.isNull})` : range;
}

/**
 * The later terms only decide for rows that tie on this group. Saying so changes no result, but lets
 * the planner seek to them in an index that starts with this group. A single later term needs no
 * such help, because it is usually an id with an index of its own.
 */
function isWorthStatingTie(group: Term[], terms: Term[], { values, planner }: Boundary): boolean {
  const laterCount = terms.length - 1 - terms.indexOf(group[group.length - 1]);
  const canSeek = group.every(({ at, isColumn }) => isColumn && values[at] !== null);
  return planner !== undefined && laterCount > 1 && canSeek;
}

export function comparison(
  group: Term[],
  operator: string,
  values: readonly unknown[],
  use: Use,
): Fragment {
  const operands = group.map((term) => term.operands(values[term.at], use));
  const left = rowValue(operands.map(([row]) => row));
  const right = rowValue(operands.map(([, cursor]) => cursor));
  return sql`${left} ${operator} ${right}`;
}

function rowValue(parts: Fragment[]): Fragment {
  return parts.length > 1 ? sql`(${joinedBy(', ', parts)})` : parts[0];
}
