// PostgreSQL prints and reads some types according to the session's settings. A cursor may be used
// in another session, so it needs text that means the same under every setting.

/** Two settings, when not at their defaults, make the database print text that is not exact. */
export function checkExact(type: string, dateStyle: string, floatDigits: number): void {
  if (/^(real|double precision)\b/.test(type) && floatDigits < 1) {
    throw badSetting(type, 'extra_float_digits = 1');
  }
  if (/^(timestamp with time zone|tstz)/.test(type) && !dateStyle.startsWith('ISO')) {
    throw badSetting(type, 'DateStyle = ISO');
  }
}

/** Dates and timestamps without a zone, and their ranges and arrays. */
const DATE_TYPE = /^(date|timestamp without time zone|(date|ts)(multi)?range)(\[\])?$/;

/** Types whose text is only text, and their arrays. */
const TEXT_TYPE = /^(text|character( varying)?|citext|jsonb|name)(\[\])?$/;

/** `04.03.2031` in the style German, `03/04/2031` in SQL, and `03-04-2031` in Postgres. */
const YEAR_LAST = /\b(\d\d)[./-](\d\d)[./-](\d{4,})/g;
const GERMAN_DATE = /\b\d\d\.\d\d\.\d{4}/;

/** `sql_standard` writes minus 26 hours as `-1 2:00:00`. The other styles read that as minus 22. */
const ONE_SIGN_FOR_TWO_FIELDS = /(-\d+) (\d+:)/g;

/** Rewrites the text of a value, which was printed under `dateStyle`, so that no setting affects it. */
export function portableText(type: string, text: string, dateStyle: string): string {
  if (/^interval(\[\])?$/.test(type)) return text.replace(ONE_SIGN_FOR_TWO_FIELDS, '$1 -$2');
  if (dateStyle.startsWith('ISO')) return text;

  const isGerman = dateStyle.startsWith('German');
  const readsDayFirst = dateStyle.endsWith('DMY');
  if (DATE_TYPE.test(type)) {
    return text.replace(YEAR_LAST, isGerman || readsDayFirst ? '$3-$2-$1' : '$3-$1-$2');
  }
  // In a composite value or a custom range, we cannot tell a date from text that looks like one.
  // Such text is kept, unless even this session would misread a date in it.
  const mayHoldDates = /^[([{]/.test(text) && !TEXT_TYPE.test(type);
  if (isGerman && !readsDayFirst && mayHoldDates && GERMAN_DATE.test(text)) {
    throw badSetting(type, 'DateStyle = ISO');
  }
  return text;
}

/**
 * The same for a cursor that holds text as it was printed. It does not say under which style, but
 * only one style writes dates with dots.
 */
export function portableStoredText(type: string, text: string): string {
  return portableText(type, text, GERMAN_DATE.test(text) ? 'German, DMY' : 'ISO');
}

function badSetting(type: string, remedy: string): Error {
  return new Error(`PostgreSQL prints a key of type ${type} inexactly here; SET ${remedy}`);
}
