// Turns keys into the terms of an ORDER BY.
import { prepare } from '../../core/compare-rows';
import { labelOf } from '../../core/describe';
import { show } from '../../core/errors';
import type { Key, Sign } from '../../core/plan';
import { toJson } from '../cursor/values';
import { type Column, columnOf, quoted } from './columns';
import type { Bind, Rules } from './dialects';

/** Writing a term binds its values, so terms must be written in the order of the statement. */
export interface Term {
  /** The place of its key in the order. */
  readonly at: number;
  readonly direction: Sign;
  readonly nulls: Sign;
  readonly nullable: boolean;
  readonly unique: boolean;
  /** Writes the expression: as it is, or ready to be compared with a key's value. */
  expression(value?: unknown): string;
  /** Writes what the expression is for a key's value. */
  value(value: unknown): string;
}

export interface Context {
  readonly rules: Rules;
  readonly bind: Bind;
  readonly columns: Record<string, string | Column | undefined>;
}

const FOLLOWED = ['default', 'time', 'decimal', 'rank', 'codePoints', 'text'];

export function termsOf(key: Key, at: number, { rules, bind, columns }: Context): Term[] {
  const { name, direction, nulls, order } = key;
  if (!name) throw cannotFollow(key, 'it has no name');
  if (key.nested) throw cannotFollow(key, 'it holds a chain; give each part a key of its own');
  if (!FOLLOWED.includes(order.kind))
    throw cannotFollow(key, `it has ${withArticle(order.kind)} order`);

  const settings = columnOf(name, columns);
  const { column = name, table, nullable = true, unique = false } = settings;
  const { collate = order.kind === 'codePoints' ? rules.binaryCollation : undefined } = settings;
  if (order.kind === 'text' && collate === undefined) {
    throw cannotFollow(key, "it needs a { collate } in columns, to name the database's collation");
  }
  const bare = (table === undefined ? '' : `${quoted(table, rules)}.`) + quoted(column, rules);
  const collation = collate === undefined ? '' : ` COLLATE ${quoted(collate, rules)}`;
  const own: Term = {
    at,
    direction,
    nulls,
    nullable,
    unique,
    expression: (value) => rules.against(bare, value) + collation,
    value: (value) => rules.value(value, bind),
  };
  // Values that a rank does not list share its last place, and the column then orders them.
  return order.kind === 'rank' && order.settings!.length ? [placeTerm(key, own), own] : [own];
}

function placeTerm(key: Key, own: Term): Term {
  const list = key.order.settings!;
  return {
    ...own,
    expression() {
      const cases = list.map(
        (value, place) => `WHEN ${own.expression(value)} = ${listed(value)} THEN ${place}`,
      );
      return `CASE ${cases.join(' ')} WHEN ${own.expression()} IS NOT NULL THEN ${list.length} END`;
    },
    value(value) {
      const place = prepare(key, value);
      return String(typeof place === 'number' ? place : list.length);
    },
  };

  /** The list is the programmer's, so a value that cannot be bound is no `QueryError`. */
  function listed(value: unknown): string {
    try {
      toJson(value);
      return own.value(value);
    } catch {
      throw cannotFollow(key, `its rank lists ${show(value)}`);
    }
  }
}

function withArticle(word: string): string {
  return `${/^[aeiou]/.test(word) ? 'an' : 'a'} ${word}`;
}

function cannotFollow(key: Key, why: string): Error {
  return new TypeError(`SQL cannot follow the key ${labelOf(key)}: ${why}`);
}
