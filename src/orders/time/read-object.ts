// Reads the date objects of other packages. They are recognised by shape, so none has to be
// imported.
import { asValueError, mustBe } from '../../core/errors';
import { numericValueOf } from '../../core/objects';
import { EPOCH_ADVICE } from './epoch';
import { fromMilliseconds, fromNanoseconds, fromParts, type Instant } from './instant';

/**
 * A value that `time` accepts: text, epoch milliseconds, a `Date`, a value from Temporal, Luxon,
 * Day.js or `@internationalized/date`, or a Firestore or protobuf timestamp.
 */
export type TimeValue =
  | string
  | number
  | { valueOf(): number }
  | { readonly epochNanoseconds: bigint }
  | { readonly [Symbol.toStringTag]: `Temporal.Plain${'Date' | 'DateTime' | 'Time' | 'YearMonth'}` }
  | { cycle(field: never, amount: number): unknown; compare(other: never): number }
  | { readonly seconds: number; readonly nanoseconds: number; readonly minutes?: never }
  | { readonly _seconds: number; readonly _nanoseconds: number }
  | {
      readonly seconds: number | bigint | string | { readonly low: number; readonly high: number };
      readonly nanos?: number | null | undefined;
      readonly minutes?: never;
    };

type Fields = Record<PropertyKey, unknown>;

/** The instant of an object, or `null` for an invalid one. Anything else is a `TypeError`. */
export function readObject(
  value: unknown,
  fromText: (text: string) => Instant | null,
): Instant | null {
  if (typeof value === 'object') {
    const fields = value as Fields;
    if (typeof fields.epochNanoseconds === 'bigint')
      return fromNanoseconds(fields.epochNanoseconds);
    const clockText = clockTextOf(fields);
    if (clockText !== undefined) return fromText(clockText);
    const ms = numericValueOf(
      isInternationalized(fields) ? (value as { toDate(): Date }).toDate() : fields,
    );
    if (ms !== undefined) return fromMilliseconds(ms);
    const timestamp = matchTimestamp(fields);
    if (timestamp !== undefined) return timestamp;
  }
  const error = mustBe('A time', 'a date, a timestamp, epoch milliseconds or text', value);
  if (typeof value === 'bigint') error.message += `; ${EPOCH_ADVICE}`;
  throw asValueError(error);
}

const TEMPORAL_DATES: unknown[] = ['Temporal.PlainDate', 'Temporal.PlainDateTime'];
const TEMPORAL_CLOCKS = [...TEMPORAL_DATES, 'Temporal.PlainTime', 'Temporal.PlainYearMonth'];

export function isTemporalDate(value: object): boolean {
  return TEMPORAL_DATES.includes((value as Fields)[Symbol.toStringTag]);
}

/** The text of an object that has no zone. It is in the ISO calendar, whatever its fields are in. */
export function clockTextOf(value: object): string | undefined {
  const fields = value as Fields;
  const hasNoZone =
    TEMPORAL_CLOCKS.includes(fields[Symbol.toStringTag]) ||
    (isInternationalized(fields) && fields.timeZone === undefined);
  return hasNoZone ? String(value).split('[')[0] : undefined;
}

/** The four classes of `@internationalized/date`. */
function isInternationalized({ cycle, compare }: Fields): boolean {
  return typeof cycle === 'function' && typeof compare === 'function';
}

const DURATION_FIELDS = ['days', 'hours', 'minutes', 'milliseconds'];

/** Seconds since 1970 and nanoseconds, as Firestore and protobuf name them, also in JSON. */
export function matchTimestamp(fields: Fields): Instant | undefined {
  const seconds = fields.seconds ?? fields._seconds;
  if (seconds === undefined) return undefined;
  const isDuration =
    fields.$typeName === 'google.protobuf.Duration' ||
    DURATION_FIELDS.some((name) => name in fields);
  const nanoseconds = fields.nanoseconds ?? fields._nanoseconds ?? fields.nanos;
  // Protobuf may leave out a zero, but `{ seconds: 5 }` is more likely a duration.
  if (isDuration || (nanoseconds == null && typeof seconds === 'number')) return undefined;

  const whole = integerOf(seconds);
  const rest = integerOf(nanoseconds ?? 0);
  return Number.isSafeInteger(whole) && rest >= 0 && rest < 1e9
    ? fromParts(whole * 1000, rest)
    : undefined;
}

/** Protobuf libraries give a long integer in any of four ways. `NaN` for anything else. */
function integerOf(value: unknown): number {
  const { low, high } = Object(value);
  // A `Long` is two halves of 32 bits. The low one is stored with a sign, which `>>> 0` takes away.
  if (typeof low === 'number' && typeof high === 'number') return high * 2 ** 32 + (low >>> 0);
  return typeof value !== 'object' && /^-?\d+$/.test(String(value)) ? Number(value) : NaN;
}
