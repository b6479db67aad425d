// Reads what follows a date: a time of day and a zone.
import { CLOCK_FORMS, clockFields, firstMatch, type Match, UNKNOWN_FORM } from './forms';
import type { DatePart } from './read-date';
import { readOffset } from './read-offset';

export interface ClockPart {
  /** Seconds from midnight. */
  readonly seconds: number;
  readonly nanoseconds: number;
  /** Seconds east of UTC, if the text says. */
  readonly offset: number | undefined;
}

/** AM or PM, but not the start of a word such as `America`. A zone may follow with no space. */
const HALF_OF_DAY = /^ ?([ap])\.?m\.?(?=$|[^a-z]|z|ut|gmt)/;

/** `2031-03-04 08` may be anything, and `2031-03-04-05` an hour as well as an offset. */
const STRAY_NUMBER = /^ ?[\d+-]/;

/** The time of day, or why there is none. Digits past the nanosecond are dropped. */
export function readClock({ rest, isMail }: DatePart): ClockPart | string {
  const found = firstMatch(CLOCK_FORMS, rest);
  if (!found && STRAY_NUMBER.test(rest)) return UNKNOWN_FORM;
  const clock: Match = found ?? { form: 'midnight', fields: {}, rest };

  const [halfText = '', half] = HALF_OF_DAY.exec(clock.rest) ?? [];
  const zone = clock.rest.slice(halfText.length);
  const offset = zone ? readOffset(zone, isMail) : undefined;
  if (typeof offset === 'string') return offset;

  const nanoseconds = Number((clock.fields.fraction ?? '').padEnd(9, '0').slice(0, 9));
  const seconds = secondsOf(clock, half, nanoseconds);
  return seconds === undefined ? 'the clock has no such time' : { seconds, nanoseconds, offset };
}

/** Second 60 is a leap second, and 24:00 is the end of the day. */
function secondsOf(
  clock: Match,
  half: string | undefined,
  nanoseconds: number,
): number | undefined {
  const [hour, minute, second] = clockFields(clock);
  if (minute > 59 || second > 60) return undefined;
  const withinHour = minute * 60 + second;
  if (half) {
    const hourOfDay = (hour % 12) + (half === 'p' ? 12 : 0);
    return hour >= 1 && hour <= 12 ? hourOfDay * 3600 + withinHour : undefined;
  }
  const isEndOfDay = hour === 24 && withinHour === 0 && nanoseconds === 0;
  return hour < 24 || isEndOfDay ? hour * 3600 + withinHour : undefined;
}
