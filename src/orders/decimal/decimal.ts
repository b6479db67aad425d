import { checkOptions } from '../../core/arguments';
import { orderOf } from '../../core/comparator';
import { asValueError, mustBe } from '../../core/errors';
import { isArray } from '../../core/kinds';
import type { Comparator } from '../../core/types';
import { intlService } from '../intl';
import { type Locale, supportedLocale } from '../locale';
import { type Invalid, textReader } from '../unreadable';
import { amountReader } from './amount';
import {
  compareDecimals,
  type Decimal,
  matchDecimal,
  nearestNumberOf,
  withoutPoint,
} from './exact';
import { amountShortcut } from './shortcut';
import { NO_LOCALE, styleOf } from './style';

/**
 * A value that `decimal` accepts. An object's `toString` must return a number, as in decimal.js.
 */
export type DecimalValue =
  number | bigint | string | (object & { toString(): string; getTime?: never; length?: never });

/** The options of `decimal`. */
export interface DecimalOptions {
  /**
   * The locale in which text is written. It is required for `1,234.5`, `1.234,5` or `5 kr`.
   * `'system'` is the locale that `toLocaleString` uses.
   */
  locale?: Locale | undefined;
  /**
   * With `'missing'`, text that cannot be read is a missing value, instead of a `RangeError`, and so
   * is Python's `nan`. That also hides amounts that only need a `locale`. For `'n/a'`, use the key's
   * `missing` list.
   */
  invalid?: Invalid | undefined;
}

/**
 * Sorts numbers, bigints, decimal objects and numeric text by their exact value, however many
 * digits they have. Text may be a formatted amount, such as `($4.00)` or `9%`; the currency is
 * ignored. Grouped digits need a `locale`, such as `'en'`, or `'system'` for the machine's.
 *
 * A number is read as the string it converts to, so `0.1` ties with `'0.1'`. Blank text counts as
 * missing.
 *
 * @throws {RangeError} When comparing, if text cannot be read, unless `invalid` is `'missing'`.
 * @example
 * ['$10.50', '$9', '-2'].sort(decimal()); // => ['-2', '$9', '$10.50']
 */
export function decimal(options: DecimalOptions = {}): Comparator<DecimalValue> {
  checkOptions('The options of decimal', options, ['locale', 'invalid']);
  const locale = options.locale === undefined ? undefined : checkedLocale(options.locale);
  const style = locale === undefined ? NO_LOCALE : styleOf(locale);
  const fromText = textReader('a decimal', options.invalid, amountReader(locale, style));

  return orderOf<DecimalValue, Decimal>({
    kind: 'decimal',
    prepare(value) {
      if (typeof value === 'number') return value;
      return typeof value === 'string' ? fromText(value) : fromPrinted(value);
    },
    compare: compareDecimals,
    shortcut: amountShortcut(style),
    usesDefaultOrder: true,
    approximateNumber: nearestNumberOf,
    settings: locale ? [locale] : undefined,
    optionNotInSql: locale && 'locale',
    toCursorValue(value) {
      const read = fromPrinted(value);
      // Text from a cursor is read in the locale, where a point may be a group separator.
      return locale ? withoutPoint(read) : String(value);
    },
  });
}

function checkedLocale(locale: Locale): string {
  const NumberFormat = intlService('NumberFormat', 'The locale option of decimal');
  return supportedLocale(locale, NumberFormat, (list) => `decimal({ locale: ${list} })`);
}

/** A bigint or an object prints in the same way everywhere, so no locale applies. */
function fromPrinted(value: unknown): Decimal {
  const text = printed(value);
  const read = /^(NaN|-?Infinity)$/.test(text) ? Number(text) : matchDecimal(text);
  if (read !== undefined) return read;
  const allowed = 'a number, a bigint, text or an object that prints as a number';
  throw asValueError(mustBe('A decimal', allowed, value));
}

/** Arrays are excluded, because `String([5])` looks like a number too. */
function printed(value: unknown): string {
  const hasText = typeof (value as object).toString === 'function' && !isArray(value);
  return hasText ? String(value) : '';
}
