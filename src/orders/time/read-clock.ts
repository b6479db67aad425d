// Reads what follows a date: a time of day and a zone.
import { Unreadable } from '../unreadable';
import { CLOCK_FORMS } from './forms';
import { clockFields, type Match, matchFirst, unknownForm } from './match';
import type { DatePart } from './read-date';
import { isRange } from './ranges';
import { readOffset } from './read-offset';

export interface ClockPart {
  /** Seconds from midnight. */
  readonly seconds: number;
  readonly nanoseconds: number;
  /** Seconds east of UTC, if the text says. */
  readonly offset: number | undefined;
}

/** AM or PM, but not the start of a word such as `America`. A zone may follow with no space. */
const AM_PM = /^ ?([ap])\.?m\.?(?=$|[^a-z]|z|ut|gmt)/;

/** A time of day in words. Midnight is the start of its day. */
const WORD = /^,? (?:at )?(noon|midnight)\b/;

/** `2031-03-04 08` may be anything, and `2031-03-04-05` an hour as well as an offset. */
const STRAY_NUMBER = /^ ?[\d+-]/;

/** A year of four digits, or a date of three parts such as `4-dec-30`. */
const HOLDS_DATE = /[ ,]\d{4}|\w[/.-]\w+[/.-]\d/;

/** Digits past the nanosecond are dropped. */
export function readClock({ rest, hasDate, allowsZoneName }: DatePart): ClockPart | Unreadable {
  const found = matchFirst(CLOCK_FORMS, rest) ?? matchWord(rest);
  if (!found && STRAY_NUMBER.test(rest)) return unknownForm();
  const clock: Match = found ?? { form: 'midnight', fields: {}, rest };

  const [amPmText = '', amPm] = AM_PM.exec(clock.rest) ?? [];
  const zone = clock.rest.slice(amPmText.length);
  const offset = zone ? readOffset(zone, allowsZoneName) : undefined;
  if (offset instanceof Unreadable) {
    if (hasDate || !HOLDS_DATE.test(zone)) return offset;
    return new Unreadable(`${offset.reason}; a date must come before the time`);
  }
  const hasSeconds = clock.fields.second !== undefined;
  if (offset !== undefined && isRange(zone, offset, { hasDate, hasSeconds, hasAmPm: !!amPm })) {
    return new Unreadable('it looks like a range of times; sort by its start or its end');
  }

  const nanoseconds = Number((clock.fields.fraction ?? '').padEnd(9, '0').slice(0, 9));
  const seconds = secondsOf(clock, amPm, nanoseconds);
  if (seconds === undefined) return new Unreadable('there is no such time of day');
  return { seconds, nanoseconds, offset };
}

/** Reads `noon` as `12 pm`, and `midnight` as `12 am`. */
function matchWord(text: string): Match | undefined {
  const [found, word] = WORD.exec(text) ?? [];
  if (!found) return undefined;
  const amPm = word === 'noon' ? ' pm' : ' am';
  return { form: word, fields: { hour: '12' }, rest: amPm + text.slice(found.length) };
}

/** Second 60 is a leap second, and 24:00 is the end of the day. */
function secondsOf(
  clock: Match,
  amPm: string | undefined,
  nanoseconds: number,
): number | undefined {
  const [hour, minute, second] = clockFields(clock);
  if (minute > 59 || second > 60) return undefined;
  const withinHour = minute * 60 + second;
  if (amPm) {
    const hourOfDay = (hour % 12) + (amPm === 'p' ? 12 : 0);
    return hour >= 1 && hour <= 12 ? hourOfDay * 3600 + withinHour : undefined;
  }
  const isEndOfDay = hour === 24 && withinHour === 0 && nanoseconds === 0;
  return hour < 24 || isEndOfDay ? hour * 3600 + withinHour : undefined;
}
