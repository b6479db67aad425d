// How a locale writes a number, apart from its currencies. This is read from formatted samples,
// because some engines have no `formatToParts`.
import { simplified } from './characters';
import { SAMPLE, separatorsIn, type ToPlain, toPlainWith } from './numerals';
import { perLocale } from './per-locale';

export interface Style {
  readonly toPlain: ToPlain;
  /** The ten digits, from zero. */
  readonly digits: string[];
  /** What stands before an exponent: `E`, or `×10^` in Swedish. */
  readonly exponent: string;
  readonly notANumber: string;
  readonly infinity: string;
}

export const NO_LOCALE: Style = {
  toPlain: (text) => text,
  digits: [],
  exponent: 'e',
  notANumber: 'NaN',
  infinity: '∞',
};

export const styleOf = /* @__PURE__ */ perLocale(learnStyle);

function learnStyle(locale: string): Style {
  const plain = new Intl.NumberFormat(locale);
  const digits = Array.from({ length: 10 }, (_, digit) => plain.format(digit));
  const format = formatter(locale, digits);
  return {
    toPlain: toPlainWith(separatorsIn(format(SAMPLE, { useGrouping: true }))),
    digits,
    // What stands between the 1 and the 0 of `1E0`. An engine without this notation shows `1`.
    exponent: format(1, { notation: 'scientific' }).slice(1, -1) || 'E',
    notANumber: format(NaN),
    infinity: format(Infinity),
  };
}

export type Format = (value: number, options?: Intl.NumberFormatOptions) => string;

/** Formats numbers as the locale does, but with ASCII digits and signs. */
export function formatter(locale: string, digits: readonly string[]): Format {
  return (value, options) =>
    simplified(new Intl.NumberFormat(locale, options).format(value), digits);
}
