// Reads `-createdAt,id`, `createdAt:desc` and `createdAt DESC NULLS FIRST, id`.
import { show } from '../../core/errors';
import type { Plan, Sign } from '../../core/plan';
import { collapseSpaces } from '../../core/spaces';
import { QueryError } from '../error';
import type { Fields } from './fields';

/** One field of a sort, as it was asked for. */
export interface Choice {
  readonly plan: Plan;
  readonly isDescending: boolean;
  readonly nulls?: Sign;
}

/** The end of a term: `:desc`, ` DESC`, ` nulls first`, or none of them. */
const KEYWORDS = /(?:(?: ?: ?| )(asc|desc))?(?: nulls (first|last))?$/i;
const SIGN = /^[+-] ?/;

export function readSortText(text: string, fields: Fields): Choice[] {
  const parts = text.split(',');
  const choices: Choice[] = [];
  let at = 0;
  while (at < parts.length) {
    if (collapseSpaces(parts[at]) === '') {
      at++;
    } else {
      const term = readLongestTerm(parts.slice(at, at + fields.mostParts), fields);
      if (!term) return refuseTerm(parts[at], parts[at - 1], fields);
      choices.push(term.choice);
      at += term.partsUsed;
    }
  }
  return choices;
}

/** A name may hold commas, so a term may span several parts. The longest reading is tried first. */
function readLongestTerm(
  parts: string[],
  fields: Fields,
): { choice: Choice; partsUsed: number } | undefined {
  for (let partsUsed = parts.length; partsUsed > 0; partsUsed--) {
    const choice = readTerm(collapseSpaces(parts.slice(0, partsUsed).join(',')), fields);
    if (choice) return { choice, partsUsed };
  }
  return undefined;
}

/** Spring writes `name,desc`, but here a comma starts the next field. */
function refuseTerm(part: string, previousPart: string | undefined, fields: Fields): never {
  const [term, previous] = [part, previousPart ?? ''].map(collapseSpaces);
  const isDirection = previous !== '' && /^(asc|desc)$/i.test(term);
  const advice = isDirection ? `for a direction, write ${show(`${previous}:${term}`)}; ` : '';
  return fields.refuse(term.replace(KEYWORDS, '').replace(SIGN, ''), advice);
}

/** A name may end in a keyword. Keywords are taken first, since `toString` always writes them. */
function readTerm(term: string, fields: Fields): Choice | undefined {
  const match = KEYWORDS.exec(term)!;
  const [, direction, end]: (string | undefined)[] = match;
  const choice = readName(term.slice(0, match.index), fields, direction?.toLowerCase());
  if (!choice) return readName(term, fields);
  if (end === undefined) return choice;
  return { ...choice, nulls: end.toLowerCase() === 'first' ? -1 : 1 };
}

/** A name may start with `+` or `-`, so that is a sign only if no field has the name as it stands. */
function readName(name: string, fields: Fields, keyword?: string): Choice | undefined {
  const exact = fields.find(name);
  if (exact) return { plan: exact, isDescending: keyword === 'desc' };

  const plan = fields.find(name.replace(SIGN, ''));
  if (!plan) return undefined;
  const direction = name.startsWith('-') ? 'desc' : 'asc';
  if (keyword !== undefined && keyword !== direction) {
    throw new QueryError('invalid_sort', `${show(`${name} ${keyword}`)} gives two directions`);
  }
  return { plan, isDescending: direction === 'desc' };
}
