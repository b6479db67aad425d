// Time zones, from `Intl`. A "clock time" is what a zone's clocks show, counted in milliseconds
// as if it were UTC: an instant plus its offset.
import { mustBe } from '../../core/errors';
import { intlService, isSystem, rethrowUnlessRangeError } from '../intl';
import { MS_PER_DAY, weekdayOf } from './calendar';

/** Gives how many milliseconds a zone's clocks are ahead of UTC at an instant. */
export type Zone = (ms: number) => number;

export const UTC: Zone = () => 0;

/** `Intl` takes no instant further from 1970 than this. */
const LAST_INSTANT = 8.64e15;

/** No zone changes its offset and changes it back within this time. */
const INTERVAL = 2 * MS_PER_DAY;
const MAX_REMEMBERED = 50_000;

/** Returns a zone and its name. For `'system'`, that is the name of the machine's current zone. */
export function findZone(timeZone: string): { zone: Zone; name: string } {
  const format = clockFormat(timeZone);
  const zone = zoneOf(format);
  if (!isSystem(timeZone)) return { zone, name: timeZone };
  // A zone that is given as a rule, as in `TZ=JST-9`, may have no name.
  return { zone, name: format.resolvedOptions().timeZone ?? `offset ${zone(0)}` };
}

function zoneOf(format: Intl.DateTimeFormat): Zone {
  const lookUp: Zone = (ms) =>
    offsetAt(Math.max(-LAST_INSTANT, Math.min(ms, LAST_INSTANT)), format);

  // A call to `Intl` takes over a microsecond. So the offset at the start of each interval is
  // cached, and an instant is only looked up if the offset changes during its interval.
  const remembered = new Map<number, number>();
  const atStartOf = (interval: number): number => {
    let offset = remembered.get(interval);
    if (offset === undefined) {
      if (remembered.size === MAX_REMEMBERED) remembered.clear();
      offset = lookUp(interval * INTERVAL);
      remembered.set(interval, offset);
    }
    return offset;
  };
  return (ms) => {
    const interval = Math.floor(ms / INTERVAL);
    const offset = atStartOf(interval);
    return offset === atStartOf(interval + 1) ? offset : lookUp(ms);
  };
}

/**
 * The instant at which a zone's clocks show a given time. As in Temporal, a time that occurs twice
 * means the earlier one, and a skipped time is read with the offset from before the change.
 */
export function instantOfClockTime(clockTime: number, zone: Zone): number {
  if (zone === UTC) return clockTime;
  const before = zone(clockTime - MS_PER_DAY);
  if (zone(clockTime - before) === before) return clockTime - before;
  const after = zone(clockTime + MS_PER_DAY);
  return clockTime - (zone(clockTime - after) === after ? after : before);
}

/** Shows the weekday and time in a zone. Not every engine can show the offset itself. */
function clockFormat(timeZone: string): Intl.DateTimeFormat {
  const allowed = "a zone that this engine knows, such as 'Europe/Paris'";
  if (typeof timeZone !== 'string') throw mustBe('timeZone', allowed, timeZone);
  const DateTimeFormat = intlService('DateTimeFormat', 'The timeZone option of time');
  const clock = { hour: 'numeric', minute: 'numeric', second: 'numeric', hour12: false } as const;
  const zone = isSystem(timeZone) ? {} : { timeZone };
  try {
    return new DateTimeFormat('en-US', { ...zone, weekday: 'short', ...clock });
  } catch (error) {
    rethrowUnlessRangeError(error);
    throw mustBe('timeZone', allowed, timeZone, RangeError);
  }
}

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** The difference between the zone's clock, shown as `Tue 08:00:00`, and the clock in UTC. */
function offsetAt(ms: number, format: Intl.DateTimeFormat): number {
  const wholeSecond = Math.floor(ms / 1000) * 1000;
  const text = format.format(wholeSecond);
  const [, name, hour, minute, second] = /^(\w+)\D+(\d+):(\d+):(\d+)$/.exec(text) ?? [];
  if (!WEEKDAYS.includes(name)) {
    throw new Error(`Intl.DateTimeFormat gives an unexpected format in this engine: ${text}`);
  }
  const utcDay = Math.floor(wholeSecond / MS_PER_DAY);
  // The zone's day is the day before, the same day or the day after: -1, 0 or 1.
  const daysAhead = ((WEEKDAYS.indexOf(name) - weekdayOf(utcDay) + 8) % 7) - 1;
  // Some engines show midnight as hour 24.
  const seconds = (Number(hour) % 24) * 3600 + Number(minute) * 60 + Number(second);
  return (utcDay + daysAhead) * MS_PER_DAY + seconds * 1000 - wholeSecond;
}
