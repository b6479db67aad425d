// Patterns with named groups that work everywhere. Older engines have no named groups, and Babel
// removes the names from regular expression literals. So the patterns are written as strings, and
// the names are turned into group numbers here.
import { Unreadable } from '../unreadable';

export interface Form {
  readonly pattern: RegExp;
  /** The name of each capturing group, in order. */
  readonly names: string[];
}

export interface Match {
  /** The name of the form that matched. */
  readonly form: string;
  /** The named groups. An optional group that did not match is `undefined`. */
  readonly fields: Partial<Record<string, string>>;
  /** The text after the match. */
  readonly rest: string;
}

export function unknownForm(): Unreadable {
  return new Unreadable('it is not in a known format, such as 2031-03-04T08:00:00Z');
}

/** Joins the parts of a pattern for the start of a text. Every capturing group must have a name. */
export function form(...parts: string[]): Form {
  const names: string[] = [];
  const source = parts
    .join('')
    .replace(/\(\?<(\w+)>/g, (_, name: string) => {
      names.push(name);
      return '(';
    })
    .replace(/\\k<(\w+)>/g, (_, name: string) => `\\${names.indexOf(name) + 1}`);
  return { pattern: new RegExp(`^${source}`), names };
}

export function matchFirst(forms: Record<string, Form>, text: string): Match | undefined {
  for (const name in forms) {
    const { pattern, names } = forms[name];
    const match = pattern.exec(text);
    if (!match) continue;
    const fields: Match['fields'] = {};
    names.forEach((field, at) => (fields[field] = match[at + 1]));
    return { form: name, fields, rest: text.slice(match[0].length) };
  }
  return undefined;
}

/** The hour, minute and second of a time of day or an offset. One that was left out is 0. */
export function clockFields({ fields }: Match): number[] {
  return [fields.hour, fields.minute, fields.second].map((digits) => Number(digits ?? 0));
}
