// Reads the date at the start of lower-case text whose spaces are single.
import { epochDay, weekdayOf } from './calendar';

/** Which comes first in a date such as `03/04/2031`: the day or the month. */
export type DateOrder = 'dmy' | 'mdy';

export const UNKNOWN_FORM = 'it is not in a known form, such as 2031-03-04T08:00:00Z';

const MONTHS =
  'january february march april may june july august september october november december';
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday';

const WEEKDAY = /^((?:sun|mon|tue|wed|thu|fri|sat)[a-z]*)\.?(?:, ?| )/;
/** `nov 6 08:49:37 1994`, as C and HTTP write it, with the year last. */
const ASCTIME = /^([a-z]+ \d\d?) (\d\d:.+) (\d{4})$/;

/** `first` and `second` are a day and a month, either way round. */
const FORMS = [
  /^(?<year>\d{4}|[+-]\d{6})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)(?!\d)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<first>\d\d?)([-/.])(?<second>\d\d?)\2(?<year>\d{4})(?!\d)/,
  /^(?<name>[a-z]+)\.? (?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?| )(?<year>\d{4})(?!\d)/,
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[ -](?<name>[a-z]+)\.?,?[ -](?<year>\d{4}|\d\d)(?![\d:])/,
];

export interface DatePart {
  readonly epochDay: number;
  /** The text after the date. */
  readonly rest: string;
  /** The day stood before a month's name, as in a mail header. */
  readonly isMail: boolean;
}

/** The date, or why there is none. */
export function readDate(text: string, dateOrder: DateOrder | undefined): DatePart | string {
  const [prefix = '', weekdayName] = WEEKDAY.exec(text) ?? [];
  const weekday = weekdayName ? indexOfName(WEEKDAYS, weekdayName) : undefined;
  const body = text.slice(prefix.length).replace(ASCTIME, '$1 $3 $2');
  for (const form of FORMS) {
    const match = form.exec(body);
    if (!match) continue;
    const day = dayOf(match.groups!, weekday, dateOrder);
    if (typeof day === 'string') return day;
    return { epochDay: day, rest: body.slice(match[0].length), isMail: form === FORMS.at(-1) };
  }
  return UNKNOWN_FORM;
}

function dayOf(
  fields: Record<string, string>,
  weekday: number | undefined,
  dateOrder: DateOrder | undefined,
): number | string {
  const { year, name, first, second } = fields;
  if (first && !dateOrder) return "day and month need dateOrder: 'dmy' or 'mdy'";
  const [day, digits] = dateOrder === 'dmy' ? [first, second] : [second, first];
  const month = name ? indexOfName(MONTHS, name) + 1 : Number(fields.month ?? digits);
  if (name && !month) return `"${name}" is not an English month`;

  // An old HTTP date has a year of two digits. Its weekday tells the century without a clock.
  const isShort = year.length === 2;
  if (isShort && weekday === undefined) return 'the year needs four digits';
  const days = (isShort ? [1900, 2000] : [0])
    .map((century) => epochDay(century + Number(year), month, Number(fields.day ?? day)))
    .filter(Number.isFinite);
  if (!days.length) return 'the calendar has no such day';
  const found = days.find((each) => weekday === undefined || weekdayOf(each) === weekday);
  return found ?? 'the weekday does not match the date';
}

/** A name counts in full, or cut to three letters or more. */
function indexOfName(names: string, word: string): number {
  return names.split(' ').findIndex((name) => word.length > 2 && name.startsWith(word));
}
