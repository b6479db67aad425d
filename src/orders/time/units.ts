import { monthsSinceYearZero, MS_PER_DAY } from './calendar';
import { instantOfClockTime, type Zone } from './zone';

/** The values of the `unit` option of `time`. */
export type TimeUnit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond';

export const UNITS: TimeUnit[] = [
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
];

/** A number for the unit that holds an instant. Later units have greater numbers. */
export function unitOf(ms: number, unit: TimeUnit, zone: Zone): number {
  if (unit === 'millisecond' || !Number.isFinite(ms)) return ms;
  // Every offset is a whole number of seconds.
  if (unit === 'second') return Math.floor(ms / 1000);
  if (unit === 'minute') return startOf(ms, 60_000, zone);
  if (unit === 'hour') return startOf(ms, 3_600_000, zone);
  const day = Math.floor((ms + zone(ms)) / MS_PER_DAY);
  if (unit === 'day') return day;
  const month = monthsSinceYearZero(day);
  return unit === 'month' ? month : Math.floor(month / 12);
}

/**
 * Rounds down on the zone's clock, as Temporal does. The offset is kept where it can be, so the
 * hour that is repeated when clocks go back counts as two.
 */
function startOf(ms: number, length: number, zone: Zone): number {
  const offset = zone(ms);
  const clockTime = Math.floor((ms + offset) / length) * length;
  const start = clockTime - offset;
  return zone(start) === offset ? start : instantOfClockTime(clockTime, zone);
}
