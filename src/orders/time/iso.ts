// Patterns for the ISO text that JSON and databases write. Text that matches has every field in
// range, so the fast paths that use them check nothing more.

// 29 February is left out, since it depends on the year.
const ANY_MONTH_TO_28 = '(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])';
const NOT_FEBRUARY_TO_30 = '(?:0[13-9]|1[0-2])-(?:29|30)';
const LONG_MONTH_31 = '(?:0[13578]|1[02])-31';
const DATE = `\\d\\d\\d\\d-(?:${ANY_MONTH_TO_28}|${NOT_FEBRUARY_TO_30}|${LONG_MONTH_31})`;
const HOURS = '(?:[01]\\d|2[0-3])';
const MINUTES = ':[0-5]\\d';
const SECONDS = ':[0-5]\\d(?:\\.\\d{1,9})?';
const OFFSET = `(?:Z|[+-]${HOURS}(?:${MINUTES})?)`;

/** After a time without seconds, `-17:00` may be the end of a range. The slow path decides. */
const NOT_A_RANGE = '(?!-(?:1[2-9]|2))';

/** A date, alone or with a time, which may have seconds and an offset. */
export const ISO_TEXT = /* @__PURE__ */ new RegExp(
  `^${DATE}(?:[T ]${HOURS}${MINUTES}(?:${SECONDS}|${NOT_A_RANGE})${OFFSET}?)?$`,
);

/** A date, alone or with a time in UTC. In two of the same length, each field has the same place. */
export const UTC_TEXT = /* @__PURE__ */ new RegExp(`^${DATE}(?:T${HOURS}${MINUTES}${SECONDS}Z)?$`);

/** The commonest case of `UTC_TEXT`, which is faster to test: what `toISOString` writes. */
export const JSON_TEXT = /* @__PURE__ */ new RegExp(
  `^\\d\\d\\d\\d-${ANY_MONTH_TO_28}T${HOURS}${MINUTES}:[0-5]\\d\\.\\d\\d\\dZ$`,
);
