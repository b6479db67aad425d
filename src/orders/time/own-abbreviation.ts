// Java writes the abbreviation of the machine's zone, and a few places share theirs with North
// America. If the `timeZone` option is such a place, the abbreviation means that place.
import { instantOfClockTime, type Zone } from './zone';

/**
 * A place's names, the first letter of its abbreviations, and the hours of its standard offset. The
 * names include every alias, because not all engines resolve one to the main name.
 */
const PLACES: [names: RegExp, letter: string, hours: number][] = [
  [/shanghai|chongqing|chungking|harbin|taipei|maca[ou]|^(prc|roc|ctt)/i, 'c', 8],
  [/havana|cuba/i, 'c', -5],
  [/manila/i, 'p', 8],
];

/** Java puts it before the year. After an offset, as in `-0600 CST`, it does not count. */
const ABBREVIATION = /^[^+-]* ([cp])([sd])t \d{4}$/;
const MS_PER_HOUR = 3_600_000;

/**
 * The instant of a clock time, if `text` has the abbreviation that the zone had at that time.
 * The abbreviation tells apart the two readings of the hour that repeats in autumn.
 */
export function matchOwnAbbreviation(
  text: string,
  clockTime: number,
  timeZone: string,
  zone: Zone,
): number | undefined {
  const [, letter, season] = ABBREVIATION.exec(text) ?? [];
  const [, , hours] = PLACES.find(([names, own]) => own === letter && names.test(timeZone)) ?? [];
  if (!hours) return undefined;
  const isSummer = season === 'd';
  const offset = (hours + (isSummer ? 1 : 0)) * MS_PER_HOUR;
  if (zone(clockTime - offset) === offset) return clockTime - offset;
  // China has had no summer time since 1991, so a later `CDT` is not its own. Standard time always
  // is, even if its offset was different then, as in Taiwan until 1945.
  return isSummer ? undefined : instantOfClockTime(clockTime, zone);
}
