// Reads the date at the start of a text.
import { show } from '../../core/errors';
import { Unreadable } from '../unreadable';
import { epochDay, weekdayOf } from './calendar';
import { DATE_FORMS } from './forms';
import { type Match, matchFirst, unknownForm } from './match';

/** Which comes first in a date such as `03/04/2031`: the day or the month. */
export type DateOrder = 'dmy' | 'mdy';

/** The options that resolve an ambiguous date. */
export interface DateRules {
  readonly dateOrder: DateOrder | undefined;
  readonly twoDigitYearsFrom: number | undefined;
}

export interface DatePart {
  readonly epochDay: number;
  /** The text after the date. */
  readonly rest: string;
  /** It is false if the text is only a time of day. */
  readonly hasDate: boolean;
  /** The text has the form of a mail header or of Java's `Date`, which may name a zone. */
  readonly allowsZoneName: boolean;
}

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

const WEEKDAY = /^((?:sun|mon|tue|wed|thu|fri|sat)[a-z]*)\.?(?:, ?| )/;
/** `nov 6 08:49:37 1994`, as C and HTTP write it, with the year last. Git adds an offset, and Java a zone. */
const YEAR_AFTER_TIME = /^([a-z]+ \d\d?|\d\d? [a-z]+) (\d\d:.+) (\d{4})( [+-]\d{4})?$/;
/** `feb 14` or `14th february`. A time may follow, as in syslog. */
const WITHOUT_YEAR =
  /^(?:([a-z]+)\.?[ /-][0-3]?\d(?:st|nd|rd|th)?|[0-3]?\d(?:st|nd|rd|th)?[ /-]?([a-z]+)\.?)(,? \d\d?:[\d:]+\D*)?$/;
const TIME_ALONE = /^t?\d\d?(?::\d\d| ?[ap]\.?m)/;

/** A time of day alone is on 1970-01-01. */
export function readDate(
  text: string,
  rules: DateRules,
  isLenient: boolean,
): DatePart | Unreadable {
  if (TIME_ALONE.test(text)) {
    return { epochDay: 0, rest: text.replace(/^t?/, 't'), hasDate: false, allowsZoneName: false };
  }
  const [prefix = '', weekdayName] = WEEKDAY.exec(text) ?? [];
  const weekday = weekdayName ? indexOfName(WEEKDAYS, weekdayName) : undefined;
  const afterWeekday = text.slice(prefix.length);
  const yearBeforeTime = afterWeekday.replace(YEAR_AFTER_TIME, '$1 $3 $2$4');
  const match = matchFirst(DATE_FORMS, yearBeforeTime);
  // Nobody sees the cause if the text becomes a missing value.
  if (!match) return isLenient ? unknownForm() : causeOfNoMatch(afterWeekday);
  const day = readDay(match, weekday, rules);
  if (day instanceof Unreadable) return day;
  const allowsZoneName = match.form === 'dayFirst' || yearBeforeTime !== afterWeekday;
  return { epochDay: day, rest: match.rest, hasDate: true, allowsZoneName };
}

/** Text with a time of day may be in a log's own format, so its error also shows one that is read. */
function causeOfNoMatch(text: string): Unreadable {
  const [, monthBefore, monthAfter, time] = WITHOUT_YEAR.exec(text) ?? [];
  if (indexOfName(MONTHS, monthBefore ?? monthAfter ?? '') < 0) return unknownForm();
  return new Unreadable(`${time ? `${unknownForm().reason}; ` : ''}the year is missing`);
}

function readDay(match: Match, weekday: number | undefined, rules: DateRules): number | Unreadable {
  const monthAndDay = readMonthAndDay(match, rules.dateOrder);
  if (monthAndDay instanceof Unreadable) return monthAndDay;
  const years = possibleYears(match, weekday, rules.twoDigitYearsFrom);
  if (years.length === 0)
    return new Unreadable('the year needs four digits, or the option twoDigitYearsFrom');
  const days = years.map((year) => epochDay(year, ...monthAndDay)).filter(Number.isFinite);
  if (days.length === 0) return new Unreadable('there is no such day');
  const found = days.find((each) => weekday === undefined || weekdayOf(each) === weekday);
  return found ?? new Unreadable('the weekday does not match the date');
}

/** A year or a month alone stands for its first day. */
function readMonthAndDay(
  { fields }: Match,
  dateOrder: DateOrder | undefined,
): [month: number, day: number] | Unreadable {
  const { month = '1', day = 1 } = fields;
  if (fields.first !== undefined) return readEitherWay(fields, dateOrder);
  if (/\d/.test(month)) return [Number(month), Number(day)];
  const index = indexOfName(MONTHS, month);
  return index < 0
    ? new Unreadable(`${show(month)} is not an English month`)
    : [index + 1, Number(day)];
}

/** Reads a day and a month that are both numbers. It only advises `dateOrder` if that could help. */
function readEitherWay(
  { first, second, separator, year }: Match['fields'],
  dateOrder: DateOrder | undefined,
): [month: number, day: number] | Unreadable {
  const [a, b] = [Number(first), Number(second)];
  if (!couldBeMonthAndDay(a, b) && !couldBeMonthAndDay(b, a)) {
    const looksLikeTime = year!.length === 2 && separator !== '/';
    const advice = looksLikeTime ? '; a time of day alone needs colons' : '';
    return new Unreadable(`there is no such day${advice}`);
  }
  if (dateOrder) return dateOrder === 'dmy' ? [b, a] : [a, b];
  return new Unreadable(
    "the day and month are ambiguous; set the option dateOrder to 'dmy' or 'mdy'",
  );
}

function couldBeMonthAndDay(month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

function possibleYears(
  { form, fields }: Match,
  weekday: number | undefined,
  firstYear: number | undefined,
): number[] {
  const year = Number(fields.year);
  if (fields.year!.length > 2) return [year];
  if (firstYear !== undefined) {
    const inSameCentury = firstYear - (firstYear % 100) + year;
    return [inSameCentury < firstYear ? inSameCentury + 100 : inSameCentury];
  }
  // An old HTTP date has a year of two digits. Its weekday tells the century without a clock.
  return form === 'dayFirst' && weekday !== undefined ? [1900 + year, 2000 + year] : [];
}

/** A name counts in full, or cut to three letters or more. */
function indexOfName(names: string[], word: string): number {
  return names.findIndex((name) => word.length > 2 && name.startsWith(word));
}
