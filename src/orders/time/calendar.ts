// The Gregorian calendar, by arithmetic: `Date.UTC` is slower and reads years 0 to 99 as 19xx.

export const MS_PER_DAY = 86_400_000;

/** The calendar repeats after this. */
const DAYS_IN_400_YEARS = 146_097;

/** In a year that is counted from March: March, April and so on to February. */
const DAYS_BEFORE_MONTH = [0, 31, 61, 92, 122, 153, 184, 214, 245, 275, 306, 337];

/** From 1 March of the year 0. */
const DAYS_BEFORE_1970 = 719_468;

/** Days since 1970-01-01, or `NaN` if there is no such date. */
export function epochDay(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month))) return NaN;
  // Years are counted from March, so that a leap day is the last of its year.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysBeforeMonth = DAYS_BEFORE_MONTH[month > 2 ? month - 3 : month + 9];
  return years * 365 + leapDays + daysBeforeMonth + (day - 1) - DAYS_BEFORE_1970;
}

/** The month that holds a day since 1970-01-01. It serves days beyond the range of a `Date` too. */
export function monthsSinceYearZero(day: number): number {
  const dayInCycle = day % DAYS_IN_400_YEARS;
  const cycles = (day - dayInCycle) / DAYS_IN_400_YEARS;
  const date = new Date(dayInCycle * MS_PER_DAY);
  return (cycles * 400 + date.getUTCFullYear()) * 12 + date.getUTCMonth();
}

/** 0 is Sunday. 1970-01-01 was a Thursday. */
export function weekdayOf(day: number): number {
  return (((day + 4) % 7) + 7) % 7;
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}
