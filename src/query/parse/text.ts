// Reads `-createdAt,id`, `createdAt:desc` and `createdAt DESC NULLS FIRST, id`.
import { show } from '../../core/errors';
import type { Plan, Sign } from '../../core/plan';
import { QueryError } from '../error';
import { type Fields, tidy } from './fields';

/** One field of a sort, as it was asked for. */
export interface Choice {
  readonly plan: Plan;
  readonly isDescending: boolean;
  readonly nulls?: Sign;
}

const KEYWORDS = /(?:(?: ?: ?| )(asc|desc))?(?: nulls (first|last))?$/i;
const SIGN = /^[+-] ?/;

export function readText(text: string, fields: Fields): Choice[] {
  const parts = text.split(',');
  const choices: Choice[] = [];
  for (let at = 0; at < parts.length; at++) {
    if (!tidy(parts[at])) continue;
    // A name may hold commas, so the longest reading is tried first.
    let extra = fields.commas + 1;
    let choice: Choice | undefined;
    while (!choice && extra-- > 0) {
      choice = readTerm(tidy(parts.slice(at, at + extra + 1).join()), fields);
    }
    choices.push(choice ?? fields.refuse(tidy(parts[at]).replace(KEYWORDS, '').replace(SIGN, '')));
    at += extra;
  }
  return choices;
}

/** A name may look like a sign or a keyword. Keywords are taken first, as `toString` writes them. */
function readTerm(term: string, fields: Fields): Choice | undefined {
  const match = KEYWORDS.exec(term)!;
  return (
    withSign(
      term.slice(0, match.index),
      fields,
      match[1]?.toLowerCase(),
      match[2]?.toLowerCase(),
    ) ?? withSign(term, fields)
  );
}

function withSign(
  name: string,
  fields: Fields,
  direction?: string,
  end?: string,
): Choice | undefined {
  const exact = fields.find(name);
  const plan = exact ?? fields.find(name.replace(SIGN, ''));
  if (!plan) return undefined;
  const signed = exact ? undefined : name[0] === '-' ? 'desc' : 'asc';
  if (signed && direction && signed !== direction) {
    throw new QueryError('invalid_sort', `${show(`${name} ${direction}`)} gives two directions`);
  }
  const nulls = end === undefined ? undefined : end === 'first' ? -1 : 1;
  return { plan, isDescending: (signed ?? direction) === 'desc', nulls };
}
