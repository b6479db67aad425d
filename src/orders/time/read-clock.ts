// Reads what follows a date, in lower-case text whose spaces are single: a time of day and a zone.
import { type DatePart, UNKNOWN_FORM } from './read-date';

const CLOCK =
  /^(?:t|,? (?:at )?)(\d\d?)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\.?)?/;

/** After an offset, a zone's name adds nothing: `[Asia/Tokyo]`, `(Japan Standard Time)`, `JST`. */
const OFFSET =
  /^ ?(?:(z|utc?|gmt)(?:([+-])(\d)(?::(\d\d))?(?!\d))?|(?:utc?|gmt)?([+-])(\d\d)(?:(:?)(\d\d)(?:\7(\d\d))?)?(?: (?![ap]m|bc)[a-z]{3,5}| [+-]\d+)?)(?:\[[^\]]+\])*(?: \([^)]*\))?$/;

/** The North American zones that mail headers define. Elsewhere `CST` could be China or Cuba. */
const MAIL_ZONE = /^ ([ecmp])([sd])t$/;

export interface ClockPart {
  /** Seconds from the date's midnight in UTC. */
  readonly seconds: number;
  readonly nanoseconds: number;
}

/** The time of day, or why there is none. Digits past the nanosecond are dropped. */
export function readClock({ rest, isMail }: DatePart): ClockPart | string {
  const [clock = '', hours = '0', colon, minutes, seconds = '0', fraction = '', half] =
    CLOCK.exec(rest) ?? [];
  // Bare digits are a time only after a `T`, or as an hour before AM or PM.
  const isIso = clock[0] === 't' && hours.length === 2;
  if (clock && !colon && !isIso && !(half && !minutes)) return UNKNOWN_FORM;
  // `2031-03-04-05` may be an hour as well as an offset.
  if (!clock && /^ ?[+-]/.test(rest)) return UNKNOWN_FORM;
  const offset = offsetOf(rest.slice(clock.length), isMail);
  if (typeof offset === 'string') return offset;

  const nanoseconds = Number(fraction.padEnd(9, '0').slice(0, 9));
  const [h, m, s] = [hours, minutes ?? 0, seconds].map(Number);
  const isHour = half ? h >= 1 && h <= 12 : h < 24 || (h === 24 && m + s + nanoseconds === 0);
  if (!isHour || m > 59 || s > 60) return 'the clock has no such time';
  const hour = half ? (h % 12) + (half === 'p' ? 12 : 0) : h;
  return { seconds: hour * 3600 + m * 60 + s - offset, nanoseconds };
}

/** Seconds east of UTC. */
function offsetOf(zone: string, isMail: boolean): number | string {
  if (!zone) return 0;
  const mail = isMail && MAIL_ZONE.exec(zone);
  if (mail) return ((mail[2] === 'd' ? -4 : -5) - 'ecmp'.indexOf(mail[1])) * 3600;
  const match = OFFSET.exec(zone);
  if (!match) return `"${zone.trim()}" is not a time or an offset, such as Z or +09:00`;
  const [, , shortSign, shortHour, shortMinute, sign = shortSign, ...digits] = match;
  const [hours = shortHour, , minutes = shortMinute, seconds] = digits;
  const [h, m, s] = [hours, minutes, seconds].map((each) => Number(each ?? 0));
  if (h > 23 || m > 59 || s > 59) return 'there is no such offset';
  return (sign === '-' ? -1 : 1) * (h * 3600 + m * 60 + s);
}
