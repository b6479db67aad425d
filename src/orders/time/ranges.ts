// `08:00-17:00` has the syntax of a time with a negative offset, but it is a range of times.

/** No time zone today is further behind UTC. Before 1900, some were: up to 15:56:08. */
const LOWEST_OFFSET = -12 * 3600;

/** What was read ahead of the offset. */
export interface TimeShape {
  readonly hasDate: boolean;
  readonly hasSeconds: boolean;
  /** It has AM or PM. */
  readonly hasAmPm: boolean;
}

/** Whether the text of an offset is more likely the end of a range. */
export function isRange(zone: string, offset: number, time: TimeShape): boolean {
  const { hasDate, hasSeconds, hasAmPm } = time;
  const isTooLow = offset < LOWEST_OFFSET;
  if (hasSeconds) {
    // A real offset has seconds only in a historical date, and then they are not zero.
    const endsInSeconds = /^ ?-\d\d:\d\d:\d\d(?: |$)/.test(zone);
    return hasDate ? endsInSeconds && isTooLow && offset % 60 === 0 : endsInSeconds || isTooLow;
  }
  // `-10:00` and `-10` could be times. `-1000` and `GMT-10:00` could not.
  const couldBeTime = /^ ?-\d\d(?::\d\d){0,2}(?: |$)/.test(zone);
  const followsAmPm = hasAmPm && zone.startsWith('-');
  return isTooLow || (couldBeTime && (!hasDate || followsAmPm));
}
