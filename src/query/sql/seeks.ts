// `fetchPage` may ask for the rows past a cursor in several queries, so that each is an index seek.
// It runs them in turn until the page is full. For `status, at desc, id`, where `status` has
// `manyTies`, the conditions are:
//   1. the cursor's status, and past the cursor by `at desc, id`
//   2. past the cursor's status
import { type Fragment, joinedBy, sql } from './fragment';
import type { DialectRules } from './rules';
import type { Term } from './terms';
import { ALWAYS, type Boundary, comparison, groupsOf, NEVER, whereOf } from './where';

/** The rows of `whereOf`, as conditions that do not overlap, nearest to the cursor first. */
export function seeksOf(terms: Term[], given: Boundary, rules: DialectRules): Fragment[] {
  const steps = stepsOf(terms, rules);
  if (steps.length === 1) return splitAtNulls(terms, given);

  // If PostgreSQL sees that few ids are left, it reads and sorts them all, whatever their group.
  // Without the values, it takes the index that matches the order, wherever the cursor is.
  const boundary = { ...given, planner: undefined, hidesValues: true };
  const seeksByStep = steps.map((step, at) => {
    const ties = tiesOf(steps.slice(0, at).flat(), boundary, rules);
    const isLast = at === steps.length - 1;
    const conditions = isLast ? splitAtNulls(step, boundary) : strictlyPast(step, boundary);
    return conditions.map((condition) => sql`(${joinedBy(' AND ', [...ties, condition])})`);
  });
  return seeksByStep.reverse().flat(1);
}

/** How many of the first keys tie with the cursor in every row of the first condition. */
export function tiedKeyCountOf(terms: Term[], rules: DialectRules): number {
  return stepsOf(terms, rules).pop()![0].at;
}

/**
 * Divides the terms into steps that get their own queries. A step ends where a key has many ties
 * and a seek cannot go on to the next key. Earlier keys must be fixed to seek among those ties, so
 * a step also ends wherever a seek stops before that.
 */
function stepsOf(terms: Term[], { seeksRowValues }: DialectRules): Term[][] {
  const groups = seeksRowValues ? groupsOf(terms) : terms.map((term) => [term]);
  const endsInTies = groups.slice(0, -1).map((group) => group[group.length - 1].manyTies);
  const count = endsInTies.lastIndexOf(true) + 1;
  return [...groups.slice(0, count), groups.slice(count).flat()];
}

/** For each term, the condition that a row has the cursor's value. */
function tiesOf(terms: Term[], { values, nullTests }: Boundary, rules: DialectRules): Fragment[] {
  return terms.map((term, at) => {
    if (values[term.at] === null) return sql`${term.expression} ${nullTests.isNull}`;
    const is = (operator: string): Fragment => comparison([term], operator, values, 'seek');
    const isRange = rules.needsLastTieAsRange && at === terms.length - 1;
    return isRange ? sql`${is('>=')} AND ${is('<=')}` : is('=');
  });
}

/** The rows that are past the cursor by these terms, and do not tie with it. */
function strictlyPast(terms: Term[], boundary: Boundary): Fragment[] {
  const [{ at, expression, nulls }] = terms;
  if (boundary.values[at] !== null) return splitAtNulls(terms, { ...boundary, isInclusive: false });
  return nulls > 0 ? [] : [sql`${expression} ${boundary.nullTests.isNotNull}`];
}

/**
 * No database seeks for `a > 5 OR a IS NULL`, so the rows that lack the first key are asked for
 * apart from the others.
 */
function splitAtNulls(terms: Term[], boundary: Boundary): Fragment[] {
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
