// Turns keys into the terms of an ORDER BY.
import { isValueError, show } from '../../core/errors';
import type { Sign, SimpleKey } from '../../core/plan';
import { DatabaseValue } from '../cursor/database-value';
import { toJson } from '../cursor/values';
import { QueryError } from '../error';
import { quoted } from './columns';
import { type Fragment, joinedBy, sql } from './fragment';
import type { KeyColumn } from './key-column';
import type { DialectRules, Use } from './rules';
import { unsupportedKey } from './unsupported';

export interface Term {
  /** The place of its key in the order. */
  readonly at: number;
  readonly direction: Sign;
  readonly nulls: Sign;
  readonly nullable: boolean;
  /** Whether it is worth seeking among the rows that tie on this term. */
  readonly manyTies: boolean;
  /** What rows are sorted by. */
  readonly expression: Fragment;
  /** It is false for the `CASE` of a `rank`, which has no index and no statistics. */
  readonly isColumn: boolean;
  /** The two operands of a comparison between a row and a cursor's value for the key. */
  operands(value: unknown, use: Use): [row: Fragment, cursor: Fragment];
}

export function termsOf(keyColumn: KeyColumn, at: number, rules: DialectRules): Term[] {
  const { key, column, collate, nullable } = keyColumn;
  const collation = collateClauseOf(collate, rules);
  const { ranking } = key.order;
  const hasList = Boolean(ranking?.list.length);
  // A ranked column is often an enum, which may be behind a domain.
  const compared = hasList ? rules.withoutDomain(column) : column;
  const own: Term = {
    at,
    direction: key.direction,
    nulls: key.nulls,
    nullable,
    // No index serves a rank, so more queries would gain nothing.
    manyTies: keyColumn.manyTies && !hasList,
    expression: column + collation,
    isColumn: true,
    operands: (value, use) => [
      [rules.columnFor(compared, value), collation],
      rules.valueFor(column, value, use),
    ],
  };
  if (!hasList && !ranking?.unlistedTie) return [own];
  const place = { ...own, manyTies: false, ...placeInList(keyColumn, rules) };
  // Values that a rank does not list share one place. The column orders them, or the next key does.
  return ranking!.unlistedTie ? [place] : [place, own];
}

/** A `CASE` that gives the place of a value in the list of a `rank`. */
function placeInList(
  { key, column, collate }: KeyColumn,
  rules: DialectRules,
): Pick<Term, 'expression' | 'isColumn' | 'operands'> {
  const ranking = key.order.ranking!;
  const { list } = ranking;
  const unlisted = String(ranking.unlistedPlace);
  const collation = collateClauseOf(collate ?? rules.rankCollation, rules);
  const listed = list.map((value) => listedValue(key, column, value, rules));

  const placeOf = (subject: Fragment): Fragment => {
    const cases = list.map((value, place) => {
      const isListed = sql`${rules.columnFor(subject, value)}${collation} = ${listed[place]}`;
      return sql`WHEN ${isListed} THEN ${String(place)}`;
    });
    return sql`CASE ${joinedBy(' ', cases)} WHEN ${subject} IS NOT NULL THEN ${unlisted} END`;
  };
  const placeOfCursor = (value: unknown): Fragment => {
    if (value instanceof DatabaseValue) return placeOf(rules.rankedValue(column, value));
    return String(ranking.placeOf(value) ?? unlisted);
  };
  const expression = placeOf(rules.rankedColumn(column));
  return { expression, isColumn: false, operands: (value) => [expression, placeOfCursor(value)] };
}

/** The list comes from the programmer, so a value that cannot be bound is not a `QueryError`. */
function listedValue(
  key: SimpleKey,
  column: string,
  value: unknown,
  rules: DialectRules,
): Fragment {
  try {
    // This throws on an object that has no stored form.
    toJson(value);
    return rules.valueFor(column, value, 'filter');
  } catch (error) {
    if (!isValueError(error) && !(error instanceof QueryError)) throw error;
    throw unsupportedKey(
      key,
      `its rank lists ${show(value)}; list the values as the column holds them`,
    );
  }
}

function collateClauseOf(collate: string | undefined, rules: DialectRules): string {
  return collate === undefined ? '' : ` COLLATE ${quoted(collate, rules)}`;
}
