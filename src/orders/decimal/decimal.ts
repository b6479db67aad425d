import { checkOptions } from '../../core/arguments';
import { orderOf } from '../../core/comparator';
import { aboutValue, mustBe } from '../../core/errors';
import type { Comparator } from '../../core/types';
import { type Locale, supportedLocale } from '../locale';
import { type Invalid, textReader } from '../unreadable';
import { compareDecimals, type Decimal, readDecimal, roughOf } from './exact';
import { localReader } from './local';

/** How `decimal` reads text. */
export interface DecimalOptions {
  /** Needed for grouped text, such as `1,234.5` or `1.234,5`. */
  locale?: Locale | undefined;
  /** `'missing'` takes text that cannot be read as a missing value, not as a `RangeError`. */
  invalid?: Invalid | undefined;
}

/**
 * Orders numbers, bigints and decimal text by value, exact at any length. A number is read as it
 * prints, so `0.1` ties with `'0.1'`. Blank text is a missing value, and text that cannot be read
 * is a `RangeError` that says why.
 */
export function decimal(options: DecimalOptions = {}): Comparator<number | bigint | string> {
  checkOptions('The options of decimal', options, ['locale', 'invalid']);
  const locale =
    options.locale === undefined ? undefined : supportedLocale(options.locale, Intl.NumberFormat);
  const toPlain = locale ? localReader(locale) : (text: string) => text;
  const cause = locale
    ? `it is not a number as the locale ${locale} writes it`
    : 'it is not a number such as -12.5 or 1e9 (grouped digits need a locale)';
  const fromText = textReader(
    'a decimal',
    options.invalid,
    (text) => readDecimal(toPlain(text) ?? '') ?? cause,
  );

  return orderOf<number | bigint | string, Decimal>({
    kind: 'decimal',
    settings: locale ? [locale] : undefined,
    prepare(value) {
      if (typeof value === 'number') return value;
      if (typeof value === 'string') return fromText(value);
      if (typeof value === 'bigint') return readDecimal(String(value));
      throw aboutValue(mustBe('A decimal', 'a number, a bigint or text', value));
    },
    compare: compareDecimals,
    native: true,
    rough: roughOf,
  });
}
