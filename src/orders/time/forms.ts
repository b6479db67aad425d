// The forms that `time` reads, as patterns for the start of lower-case text whose spaces are single.
// A text is a date, then a time of day, then a zone. For each, the first form that fits counts.

/** Joins the parts of a pattern. */
function form(...parts: RegExp[]): RegExp {
  return new RegExp(`^${parts.map((part) => part.source).join('')}`);
}

function dateForms(): Record<string, RegExp> {
  const year = /(?<year>\d{4}|[+-]\d{6})/;
  // Two digits are no year if a colon shows them to be an hour.
  const anyYear = /(?<year>\d{4}(?!\d)|\d\d(?![\d:]))/;
  const monthName = /(?<month>[a-z]+)\.?/;
  const day = /(?<day>\d\d?)(?!\d)(?:st|nd|rd|th)?/;
  return {
    // 2031-03-04, 2031/3/4, and EXIF's 2031:03:04
    yearFirst: form(year, /(?<mark>[-/.:])(?<month>\d\d?)\k<mark>/, day),
    // 20310304, which six digits of a time may follow
    compact: form(/(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?=\d{6}|\D|$)/),
    // 03/04/2031, 3.4.31: a day and a month, either way round
    numbers: form(/(?<first>\d\d?)(?<mark>[-/.])(?<second>\d\d?)\k<mark>/, anyYear),
    // June 12th, 1998; Jun-12-98
    monthFirst: form(monthName, /[ /-]/, day, /(?:, ?|[ /-])/, anyYear),
    // 12 June 1998, 12-Jun-98, Apache's 04/Mar/2031, SAS's 04MAR2031
    dayFirst: form(day, /[ /-]?/, monthName, /,?[ /-]?/, anyYear),
    // 2031-Mar-04
    yearAndName: form(year, /[ /-]/, monthName, /[ /-]/, day),
    // 2031-03
    yearAndMonth: form(year, /[/-](?<month>\d\d?)$/),
    // March 2031, 03/2031
    monthAndYear: form(/(?<month>[a-z]+|\d\d?)\.?,?[ /-](?<year>\d{4})$/),
  };
}

function clockForms(): Record<string, RegExp> {
  const hour = /(?:t|,? (?:at )?|[:_])(?<hour>\d\d?)/;
  const fraction = /(?:[.,](?<fraction>\d+))?/;
  return {
    // SQL Server's 8:00:00:000
    colonBeforeFraction: form(hour, /:(?<minute>\d\d):(?<second>\d\d):(?<fraction>\d{3})/),
    // 08:00:00.25, and Oracle's 08.00.00.25
    withSeconds: form(hour, /(?<mark>[.:])(?<minute>\d\d)\k<mark>(?<second>\d\d)/, fraction),
    // Db2's -08.00.00.25
    afterHyphen: form(/-(?<hour>\d\d)\.(?<minute>\d\d)\.(?<second>\d\d)/, fraction),
    // 8:00
    withMinutes: form(hour, /:(?<minute>\d\d)/),
    // T080000, 080000
    compact: form(/[t _]?(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)/, fraction),
    // Fewer bare digits are a time only after a T, or before AM or PM: T0800, T08, 8 PM
    compactIso: form(/t(?<hour>\d\d)(?<minute>\d\d)?/),
    hourAlone: form(hour, /(?= ?[ap]\.?m)/),
  };
}

function offsetForms(): Record<string, RegExp> {
  const utc = / ?(?:z|utc?|gmt)/;
  const hour = /(?<sign>[+-])(?<hour>\d\d)/;
  const minuteAndSecond = /(?:(?<mark>:?)(?<minute>\d\d)(?:\k<mark>(?<second>\d\d))?)?/;
  // After an offset, a zone's name adds nothing: `JST`, `+09`. `BCE` would.
  const zoneName = /(?: (?!bce)[a-z]{3,5}| [+-]\d+)?/;
  // `[Asia/Tokyo]`, `(Japan Standard Time)`, and the `m=+0.5` of Go's monotonic clock.
  const notes = /(?:\[[^\]]+\])*(?: \([^)]*\))?(?: m=[+-][\d.]+)?$/;
  return {
    // Z, UTC
    utc: form(utc, notes),
    // GMT+5:30
    oneDigit: form(utc, /(?<sign>[+-])(?<hour>\d)(?::(?<minute>\d\d))?/, notes),
    // +09, +0900, +09:00, GMT+0900
    twoDigits: form(/ ?(?:(?:utc?|gmt) ?)?/, hour, minuteAndSecond, zoneName, notes),
  };
}

export const DATE_FORMS = /* @__PURE__ */ dateForms();
export const CLOCK_FORMS = /* @__PURE__ */ clockForms();
export const OFFSET_FORMS = /* @__PURE__ */ offsetForms();

export const UNKNOWN_FORM = 'it is not in a known form, such as 2031-03-04T08:00:00Z';

export interface Match {
  readonly form: string;
  /** The named parts. One that was left out is `undefined`. */
  readonly fields: Partial<Record<string, string>>;
  /** The text after it. */
  readonly rest: string;
}

export function firstMatch(forms: Record<string, RegExp>, text: string): Match | undefined {
  for (const name in forms) {
    const match = forms[name].exec(text);
    if (match) return { form: name, fields: match.groups ?? {}, rest: text.slice(match[0].length) };
  }
  return undefined;
}

/** The numbers of a time of day or an offset. One that was left out is 0. */
export function clockFields({ fields }: Match): number[] {
  return [fields.hour, fields.minute, fields.second].map((digits) => Number(digits ?? 0));
}
