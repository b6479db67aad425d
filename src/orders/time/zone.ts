// Time zones, from `Intl`. A "clock time" is what a zone's clocks show, counted in milliseconds
// as if it were UTC: an instant plus its offset.
import { mustBe } from '../../core/errors';
import { MS_PER_DAY } from './calendar';
import { readOffset } from './read-offset';

/** Gives how many milliseconds a zone's clocks are ahead of UTC at an instant. */
export type Zone = (ms: number) => number;

export const UTC: Zone = () => 0;

/** `Intl` takes no instant further from 1970 than this. */
const LAST_INSTANT = 8.64e15;

/** No zone changes its offset and changes it back within this time. */
const STRETCH = 2 * MS_PER_DAY;
const MAX_REMEMBERED = 50_000;

export function zoneNamed(name: string): Zone {
  const format = offsetFormat(name);
  const ask: Zone = (ms) =>
    offsetIn(format.format(Math.max(-LAST_INSTANT, Math.min(ms, LAST_INSTANT))));

  // Asking `Intl` takes over a microsecond. So the offset at the start of each stretch is remembered,
  // and only an instant in a stretch whose two ends differ is asked about.
  const remembered = new Map<number, number>();
  const atStartOf = (stretch: number): number => {
    let offset = remembered.get(stretch);
    if (offset === undefined) {
      if (remembered.size === MAX_REMEMBERED) remembered.clear();
      offset = ask(stretch * STRETCH);
      remembered.set(stretch, offset);
    }
    return offset;
  };
  return (ms) => {
    const stretch = Math.floor(ms / STRETCH);
    const offset = atStartOf(stretch);
    return offset === atStartOf(stretch + 1) ? offset : ask(ms);
  };
}

/**
 * The instant at which a zone's clocks show a time. As in Temporal, a time that they show twice is
 * the earlier, and one that they skip is read with the offset from before the change.
 */
export function instantShowing(clockTime: number, zone: Zone): number {
  if (zone === UTC) return clockTime;
  const before = zone(clockTime - MS_PER_DAY);
  if (zone(clockTime - before) === before) return clockTime - before;
  const after = zone(clockTime + MS_PER_DAY);
  return clockTime - (zone(clockTime - after) === after ? after : before);
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  const allowed = "a zone that this engine knows, such as 'Europe/Paris'";
  if (typeof timeZone !== 'string') throw mustBe('timeZone', allowed, timeZone);
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    throw mustBe('timeZone', allowed, timeZone, RangeError);
  }
}

/** `Intl` writes a date, and then the offset: `3/4/2031, GMT-04:56:02`. */
function offsetIn(text: string): number {
  const offset = text.slice(text.indexOf('GMT')).toLowerCase();
  return (readOffset(offset, false) as number) * 1000;
}
