// The condition for "past the cursor". For the first term it reads
//   at or past the value AND (past the value OR the same for the later terms)
// whose first half is a plain range, so that the database can seek in an index.
import { type Fragment, joinedBy, sql } from './fragment';
import type { NullTests, Use } from './rules';
import type { Term } from './terms';

export const ALWAYS = '1 = 1';
const NEVER = '1 = 0';

/** Where a page starts. */
export interface Boundary {
  /** One value for each key. */
  readonly values: readonly unknown[];
  /** A row that has exactly these values is on the page too. */
  readonly isInclusive: boolean;
  readonly nullTests: NullTests;
}

export function whereOf(terms: Term[], boundary: Boundary): Fragment {
  const groups = groupsOf(terms);
  // Only the first comparison can be an index seek. The others are checked for each row.
  const useOf = (at: number): Use => (at === 0 ? 'seek' : 'filter');
  const lastGroup = groups.pop()!;
  const last = past(lastGroup, boundary, boundary.isInclusive, useOf(groups.length));
  const condition = groups.reduceRight((later, group, at) => {
    const atOrPast = past(group, boundary, true, useOf(at));
    return sql`(${atOrPast} AND (${past(group, boundary, false, 'filter')} OR ${later}))`;
  }, last);
  return sql`(${condition})`;
}

/**
 * The rows of `whereOf`, as one or two conditions to be run in turn. No database seeks for
 * `a > 5 OR a IS NULL`, so the rows that lack the first key are asked for apart from the others.
 */
export function seeksOf(terms: Term[], boundary: Boundary): Fragment[] {
  const [first, ...later] = terms;
  if (!first.nullable) return [whereOf(terms, boundary)];
  const isNull = sql`${first.expression} ${boundary.nullTests.isNull}`;
  const isNotNull = sql`${first.expression} ${boundary.nullTests.isNotNull}`;
  const areNullsLast = first.nulls > 0;

  if (boundary.values[first.at] !== null) {
    // A comparison is never true of NULL, so this leaves those rows out.
    const amongValues = whereOf([{ ...first, nullable: false }, ...later], boundary);
    return areNullsLast ? [amongValues, isNull] : [amongValues];
  }
  const atBoundary = boundary.isInclusive ? ALWAYS : NEVER;
  const amongNulls = sql`(${isNull} AND ${later.length > 0 ? whereOf(later, boundary) : atBoundary})`;
  return areNullsLast ? [amongNulls] : [amongNulls, isNotNull];
}

/**
 * Groups adjacent terms that have one direction and no `NULL`, so that one seek can cover them all.
 */
function groupsOf(terms: Term[]): Term[][] {
  const groups: Term[][] = [];
  terms.forEach((term, at) => {
    const previous = terms[at - 1];
    const joins = previous?.direction === term.direction && !previous.nullable && !term.nullable;
    if (joins) groups[groups.length - 1].push(term);
    else groups.push([term]);
  });
  return groups;
}

function past(group: Term[], { values, nullTests }: Boundary, orAt: boolean, use: Use): Fragment {
  const [{ at, expression, direction, nulls, nullable }] = group;
  const areNullsLast = nulls > 0;
  if (values[at] === null) {
    if (areNullsLast) return orAt ? sql`${expression} ${nullTests.isNull}` : NEVER;
    return orAt ? ALWAYS : sql`${expression} ${nullTests.isNotNull}`;
  }
  const operands = group.map((term) => term.operands(values[term.at], use));
  const left = rowValue(operands.map(([row]) => row));
  const right = rowValue(operands.map(([, cursor]) => cursor));
  const range = sql`${left} ${direction > 0 ? '>' : '<'}${orAt ? '=' : ''} ${right}`;
  return nullable && areNullsLast ? sql`(${range} OR ${expression} ${nullTests.isNull})` : range;
}

function rowValue(parts: Fragment[]): Fragment {
  return parts.length > 1 ? sql`(${joinedBy(', ', parts)})` : parts[0];
}
