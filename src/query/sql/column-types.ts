// What the type of a keyset's value tells about its text. The names are those of both databases.
import type { DatabaseValue } from '../cursor/database-value';

export function isText({ columnType }: DatabaseValue): boolean {
  return /^(text|character( varying)?|(.+\.)?citext|name)$/.test(columnType);
}

export function isNumberType({ columnType }: DatabaseValue): boolean {
  return /^(smallint|integer|bigint|oid|numeric|real|double precision)$/.test(columnType);
}

/** Whether values of the type nearly always sort as the text that they print as. */
export function isTypeInTextOrder({ columnType }: DatabaseValue): boolean {
  return /^(boolean|uuid|bytea|blob|date|time(stamp)? with(out)? time zone)$/.test(columnType);
}

/** A date, a time, a fraction, and the hours and minutes of an offset. */
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(\.\d+)?(?:Z|([+-]\d\d)(:\d\d)?)?)?$/;

/**
 * The epoch milliseconds of a time, with a fraction, or `NaN`. Drivers differ in whether they read a
 * time without an offset as UTC or as local.
 */
export function millisecondsOf(value: DatabaseValue, zone: 'utc' | 'local' = 'utc'): number {
  if (isNumberType(value)) return Number(value.text);
  const [, date, time = '00:00', fraction = '0', hours, minutes = ':00'] =
    TIMESTAMP.exec(value.text) ?? [];
  if (!date) return NaN;
  const withoutOffset = zone === 'utc' ? 'Z' : '';
  return (
    Date.parse(`${date}T${time}${hours ? hours + minutes : withoutOffset}`) +
    Number(fraction) * 1000
  );
}
