// Text is read here, because `Date.parse` differs by engine and host zone, and drops microseconds.
import { epochDay, MS_PER_DAY } from './calendar';
import { type Instant, instant } from './instant';
import { readClock } from './read-clock';
import { type DateOrder, readDate } from './read-date';

/** No time is this long. The limit comes before any pattern, so that no text is slow to refuse. */
const MAX_LENGTH = 200;

/** The instant that trimmed text names, or why it names none. */
export function readText(text: string, dateOrder: DateOrder | undefined): Instant | string {
  return readJsonTime(text) ?? readAnyForm(text, dateOrder);
}

function readAnyForm(text: string, dateOrder: DateOrder | undefined): Instant | string {
  if (text.length > MAX_LENGTH) return `it is over ${MAX_LENGTH} characters long`;
  const date = readDate(text.toLowerCase().replace(/\s+/g, ' '), dateOrder);
  if (typeof date === 'string') return date;
  const clock = readClock(date);
  if (typeof clock === 'string') return clock;
  return instantAt(date.epochDay, clock.seconds, clock.nanoseconds);
}

const JSON_TIME =
  /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:[01]\d|2[0-3])(?::[0-5]\d)?)?)?$/;

/**
 * The fast path, for what JSON and databases write. Once the pattern has passed, every field is in
 * range and at a known place, so nothing is allocated. Other text, and a bad date, give `undefined`.
 */
function readJsonTime(text: string): Instant | undefined {
  if (!JSON_TIME.test(text)) return undefined;
  const day = epochDay(pair(text, 0) * 100 + pair(text, 2), pair(text, 5), pair(text, 8));
  if (day !== day) return undefined;
  if (text.length === 10) return day * MS_PER_DAY;

  const hasSeconds = text[16] === ':';
  let seconds = pair(text, 11) * 3600 + pair(text, 14) * 60 + (hasSeconds ? pair(text, 17) : 0);
  let at = hasSeconds ? 19 : 16;
  let nanoseconds = 0;
  if (text[at] === '.') {
    for (let unit = 1e8; ++at < text.length && isDigit(text, at); unit /= 10) {
      nanoseconds += digit(text, at) * unit;
    }
  }
  if (at + 1 < text.length) {
    const minutes = pair(text, at + 1) * 60 + (at + 3 < text.length ? pair(text, at + 4) : 0);
    seconds -= minutes * (text[at] === '-' ? -60 : 60);
  }
  return instantAt(day, seconds, nanoseconds);
}

function instantAt(day: number, seconds: number, nanoseconds: number): Instant {
  const ms = Math.floor(nanoseconds / 1e6);
  return instant(day * MS_PER_DAY + seconds * 1000 + ms, nanoseconds - ms * 1e6);
}

const digit = (text: string, at: number): number => text.charCodeAt(at) - 48;
const isDigit = (text: string, at: number): boolean => digit(text, at) >>> 0 < 10;
const pair = (text: string, at: number): number => digit(text, at) * 10 + digit(text, at + 1);
