// Text is read here, because `Date.parse` differs by engine and host zone, and drops microseconds.
import { Unreadable } from '../unreadable';
import { epochDay, MS_PER_DAY } from './calendar';
import { type Epoch, EPOCH_ADVICE, fromCountText, PLAIN_NUMBER } from './epoch';
import { fromParts, type Instant } from './instant';
import { ISO_TEXT } from './iso';
import { matchOwnAbbreviation } from './own-abbreviation';
import { type ClockPart, readClock } from './read-clock';
import { type DateRules, readDate } from './read-date';
import { instantOfClockTime, type Zone } from './zone';

/** Longer text is rejected before any pattern runs, so that bad input cannot be slow. */
const MAX_LENGTH = 200;

/** How MySQL and EXIF say that there is no date. */
const ZERO_DATE = /^0000[-:]00[-:]00(?:[ t]00:00:00(?:\.0+)?z?)?$/;

/** Longer than a year, so it may be a count since 1970. */
const MANY_DIGITS = /\d{5}/;

/** `20310230` or `20310230080000`. As a count, it would not be near the present in any unit. */
const COMPACT_DATE = /^(?:19|20)\d{6}(?:\d{6})?$/;

/** Minutes and seconds with a fraction, as in `01:46.70`, or an ISO duration such as `PT5M`. */
const DURATION = /^\d+:\d\d\.\d+$|^-?PT?\d/;

/** `-0044-03-15`, or `12031-03-04`. */
const YEAR_OUT_OF_RANGE = /^(?:-\d{4,5}|\+\d{5}|\d{5,6})-\d\d-\d\d/;

export interface TextRules extends DateRules {
  readonly epoch: Epoch | undefined;
  /** The name of the zone, if one was given. */
  readonly timeZone: string | undefined;
}

/** The instant that trimmed text stands for. */
export function readTime(
  text: string,
  rules: TextRules,
  zone: Zone,
  isLenient: boolean,
): Instant | Unreadable | null {
  if (ISO_TEXT.test(text)) return readIsoText(text, zone);
  if (text.length > MAX_LENGTH) return new Unreadable(`it is over ${MAX_LENGTH} characters long`);
  if (rules.epoch && PLAIN_NUMBER.test(text)) return fromCountText(text, rules.epoch);

  const result = readAnyForm(text, rules, zone, isLenient);
  return result instanceof Unreadable && !isLenient ? withBetterCause(result, text) : result;
}

/** The forms only know where they stopped. The whole text may show what it was meant to be. */
function withBetterCause(failure: Unreadable, text: string): Unreadable {
  if (DURATION.test(text)) return new Unreadable('it is a duration, and not a point in time');
  if (YEAR_OUT_OF_RANGE.test(text)) {
    return new Unreadable('a year before 0 or after 9999 needs a sign and six digits');
  }
  return mayBeCount(text) ? new Unreadable(`${failure.reason}; ${EPOCH_ADVICE}`) : failure;
}

function mayBeCount(text: string): boolean {
  return PLAIN_NUMBER.test(text) && MANY_DIGITS.test(text) && !COMPACT_DATE.test(text);
}

function readAnyForm(
  text: string,
  rules: TextRules,
  zone: Zone,
  isLenient: boolean,
): Instant | Unreadable | null {
  // Logs put their times in square brackets.
  const bare = text.startsWith('[') && text.endsWith(']') ? text.slice(1, -1) : text;
  const normalized = bare.toLowerCase().replace(/\s+/g, ' ');
  if (normalized === 'infinity' || normalized === '+infinity') return Infinity;
  if (normalized === '-infinity') return -Infinity;
  if (ZERO_DATE.test(normalized)) return null;

  const date = readDate(normalized, rules, isLenient);
  if (date instanceof Unreadable) return date;
  const clock = readClock(date);
  if (clock instanceof Unreadable) return clock;
  if (date.allowsZoneName && rules.timeZone) {
    const clockTime = date.epochDay * MS_PER_DAY + clock.seconds * 1000;
    const ms = matchOwnAbbreviation(normalized, clockTime, rules.timeZone, zone);
    if (ms !== undefined) return fromParts(ms, clock.nanoseconds);
  }
  return instantAt(date.epochDay, clock, zone);
}

function instantAt(day: number, { seconds, nanoseconds, offset }: ClockPart, zone: Zone): Instant {
  const clockTime = day * MS_PER_DAY + seconds * 1000;
  const ms = offset === undefined ? instantOfClockTime(clockTime, zone) : clockTime - offset * 1000;
  return fromParts(ms, nanoseconds);
}

/**
 * The fast path, over ten times as fast as the forms. Each field of ISO text has a known place:
 *
 *   2031-03-04T08:00:00.25+09:00
 *   0    5  8  11 14 17 20
 */
function readIsoText(text: string, zone: Zone): Instant {
  const day = epochDay(pair(text, 0) * 100 + pair(text, 2), pair(text, 5), pair(text, 8));
  if (text.length === 10) return instantOfClockTime(day * MS_PER_DAY, zone);

  const hasSeconds = text[16] === ':';
  const seconds = pair(text, 11) * 3600 + pair(text, 14) * 60 + (hasSeconds ? pair(text, 17) : 0);
  let at = hasSeconds ? 19 : 16;
  let nanoseconds = 0;
  if (text[at] === '.') {
    at++;
    for (let placeValue = 1e8; isDigit(text, at); placeValue /= 10)
      nanoseconds += digit(text, at++) * placeValue;
  }
  return instantAt(day, { seconds, nanoseconds, offset: offsetFrom(text, at) }, zone);
}

function offsetFrom(text: string, at: number): number | undefined {
  if (at === text.length) return undefined;
  if (text[at] === 'Z') return 0;
  const hasMinutes = at + 3 < text.length;
  const size = pair(text, at + 1) * 3600 + (hasMinutes ? pair(text, at + 4) * 60 : 0);
  return text[at] === '-' ? -size : size;
}

const ZERO = 48;
const digit = (text: string, at: number): number => text.charCodeAt(at) - ZERO;
const pair = (text: string, at: number): number => digit(text, at) * 10 + digit(text, at + 1);

function isDigit(text: string, at: number): boolean {
  return at < text.length && digit(text, at) >= 0 && digit(text, at) <= 9;
}
