// How a locale writes a number, apart from its currencies.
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
  const format = new Intl.NumberFormat(locale, { useGrouping: true });
  const scientific = new Intl.NumberFormat(locale, { notation: 'scientific' });
  return {
    toPlain: toPlainWith(separatorsIn(format.formatToParts(SAMPLE))),
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    exponent: partOf('exponentSeparator', scientific.formatToParts(1)),
    notANumber: simplified(format.format(NaN)),
    infinity: simplified(format.format(Infinity)),
  };
}

/** The simplified text of the first part of a type, or `''`. */
export function partOf(type: string, parts: Intl.NumberFormatPart[]): string {
  return simplified(parts.find((part) => part.type === type)?.value ?? '');
}
