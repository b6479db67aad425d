// The forms that `time` reads, as patterns for the start of lower-case text with single spaces.
// A text is a date, then a time of day, then a zone. For each part, the first matching form is used.
import { type Form, form } from './match';

function dateForms(): Record<string, Form> {
  const { raw } = String;
  const year = raw`(?<year>\d{4}|[+-]\d{6})`;
  // Two digits are not a year if a colon shows them to be an hour.
  const anyYear = raw`(?<year>\d{4}(?!\d)|\d\d(?![\d:]))`;
  const monthName = raw`(?<month>[a-z]+)\.?`;
  const day = raw`(?<day>\d\d?)(?!\d)(?:st|nd|rd|th)?`;
  // A date with dots may have a space after each, and may end in one. If the separator is not a dot,
  // the group `dot` is empty, so `finalDot` matches nothing.
  const dot = raw`(?<dot>\.) ?`;
  const finalDot = raw`(?:\k<dot>(?=,? |$))?`;
  return {
    // 2031-03-04, 2031/3/4, 2031. 03. 04., and EXIF's 2031:03:04
    yearFirst: form(
      year,
      raw`(?<separator>[-/:]|${dot})(?<month>\d\d?)\k<separator>`,
      day,
      finalDot,
    ),
    // 20310304, which six digits of a time may follow
    compact: form(raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?=\d{6}|\D|$)`),
    // 03/04/2031, 3.4.31, 13. 9. 2031.: a day and a month, either way round
    numbers: form(
      raw`(?<first>\d\d?)(?<separator>[-/]|${dot})(?<second>\d\d?)\k<separator>`,
      anyYear,
      finalDot,
    ),
    // June 12th, 1998; Jun-12-98
    monthFirst: form(monthName, raw`[ /-]`, day, raw`(?:, ?|[ /-])`, anyYear),
    // 12 June 1998, 12-Jun-98, Apache's 04/Mar/2031, SAS's 04MAR2031
    dayFirst: form(day, raw`[ /-]?`, monthName, raw`,?[ /-]?`, anyYear),
    // 2031-Mar-04
    yearAndName: form(year, raw`[ /-]`, monthName, raw`[ /-]`, day),
    // 2031-03
    yearAndMonth: form(year, raw`[/-](?<month>\d\d?)$`),
    // 2031 March, 2031-Mar
    yearAndMonthName: form(year, raw`[ /-]`, monthName, '$'),
    // 2031
    yearAlone: form(year, '$'),
    // March 2031, 03/2031
    monthAndYear: form(raw`(?<month>[a-z]+|\d\d?)\.?,?[ /-](?<year>\d{4})$`),
    // Aug-62, as a spreadsheet shows a month
    monthAndShortYear: form(monthName, raw`-(?<year>\d\d)$`),
  };
}

function clockForms(): Record<string, Form> {
  const { raw } = String;
  // A hyphen or an en dash, as in `13 Jul 2031 - 15:00`. Without a colon, what follows could be a
  // second date. With an offset, it could be a range of times, so neither sign is allowed.
  const dash = raw` [-\u2013] (?=\d\d?:[^+-]*$)`;
  const hour = raw`(?:t|,? (?:at )?|[:_]|${dash})(?<hour>\d\d?)`;
  const fraction = raw`(?:[.,](?<fraction>\d+))?`;
  return {
    // SQL Server's 8:00:00:000
    colonBeforeFraction: form(hour, raw`:(?<minute>\d\d):(?<second>\d\d):(?<fraction>\d{3})`),
    // 08:00:00.25, and Oracle's 08.00.00.25
    withSeconds: form(
      hour,
      raw`(?<separator>[.:])(?<minute>\d\d)\k<separator>(?<second>\d\d)`,
      fraction,
    ),
    // Db2's -08.00.00.25
    afterHyphen: form(raw`-(?<hour>\d\d)\.(?<minute>\d\d)\.(?<second>\d\d)`, fraction),
    // 8:00
    withMinutes: form(hour, raw`:(?<minute>\d\d)`),
    // T080000, 080000
    compact: form(raw`[t _]?(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)`, fraction),
    // Fewer bare digits are a time only after a T, or before AM or PM: T0800, T08, 8 PM
    compactIso: form(raw`t(?<hour>\d\d)(?<minute>\d\d)?`),
    hourAlone: form(hour, raw`(?= ?[ap]\.?m)`),
  };
}

function offsetForms(): Record<string, Form> {
  const { raw } = String;
  const utc = raw` ?(?:z|utc?|gmt)`;
  const hour = raw`(?<sign>[+-])(?<hour>\d\d)`;
  const minuteAndSecond = raw`(?:(?<separator>:?)(?<minute>\d\d)(?:\k<separator>(?<second>\d\d))?)?`;
  // After an offset, a zone's name adds nothing: `JST`, `+09`. `BCE` would.
  const zoneName = raw`(?: (?!bce)[a-z]{3,5}| [+-]\d+)?`;
  // `[Asia/Tokyo]`, `(Japan Standard Time)`, and the `m=+0.5` of Go's monotonic clock.
  // In some languages, the name of a zone has brackets of its own.
  const notes = raw`(?:\[[^\]]+\])*(?: \((?:[^()]|\([^()]*\))*\))?(?: m=[+-][\d.]+)?$`;
  return {
    // Z, UTC
    utc: form(utc, notes),
    // GMT+5:30
    oneDigit: form(utc, raw`(?<sign>[+-])(?<hour>\d)(?::(?<minute>\d\d))?`, notes),
    // +09, +0900, +09:00, GMT+0900
    twoDigits: form(raw` ?(?:(?:utc?|gmt) ?)?`, hour, minuteAndSecond, zoneName, notes),
  };
}

export const DATE_FORMS = /* @__PURE__ */ dateForms();
export const CLOCK_FORMS = /* @__PURE__ */ clockForms();
export const OFFSET_FORMS = /* @__PURE__ */ offsetForms();
