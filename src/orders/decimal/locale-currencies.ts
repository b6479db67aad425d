// How a locale writes each currency, and its words for thousands and millions, learnt from `Intl`.
import { collapseSpaces } from '../../core/spaces';
import { CURRENT_CODES, listOf, OTHER_CODES } from './codes';
import { SAMPLE, separatorsIn, type ToPlain, toPlainWith } from './numerals';
import { perLocale } from './per-locale';
import { type Format, formatter, styleOf } from './style';

/** How a locale writes the currencies that share a sign or a code. */
export interface Usage {
  /** Some currencies have separators of their own. There is one entry for each set of them. */
  readonly converters: Map<string, ToPlain>;
  /** It is written after the number. */
  isAfter: boolean;
  /** It is the locale's standard sign, and not only a narrow one. */
  isStandard: boolean;
}

export interface LocaleCurrencies {
  /** By sign or code, without a final point. */
  readonly usages: Map<string, Usage>;
  /** The words for thousands and so on, without a final point, and whether a space comes before each. */
  readonly scales: Map<string, { isSpaced: boolean }>;
}

/** English signs that join letters to a symbol. They are accepted when no locale is given. */
const COMBINED_SIGNS = 'A$ C$ CA$ CN¥ E£ EC$ GH₵ HK$ L£ MX$ NT$ NZ$ R$ T$';

/** This takes some milliseconds for a locale, so it waits for the first amount that needs it. */
export const currenciesOf = /* @__PURE__ */ perLocale(
  (locale: string | undefined): LocaleCurrencies => {
    if (locale !== undefined) {
      const format = formatter(locale, styleOf(locale).digits);
      return { usages: learnUsages(format), scales: learnScales(format) };
    }
    const signs = listOf(`${CURRENT_CODES} ${OTHER_CODES} ${COMBINED_SIGNS}`);
    return { usages: new Map(signs.map((sign) => [sign, emptyUsage()])), scales: new Map() };
  },
);

function emptyUsage(): Usage {
  return { converters: new Map(), isAfter: false, isStandard: false };
}

function learnUsages(format: Format): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  for (const currency of listOf(`${CURRENT_CODES} ${OTHER_CODES}`)) {
    for (const currencyDisplay of ['symbol', 'narrowSymbol'] as const) {
      const options = { currency, currencyDisplay, minimumFractionDigits: 1 };
      const sample = format(SAMPLE, { style: 'currency', ...options });
      const { before, after } = textAround(sample);
      const sign = withoutFinalPoint(collapseSpaces(before + after));
      const separators = separatorsIn(sample);
      // The letters of a withdrawn currency, such as the F of the franc, are more likely a unit.
      const isCurrent = CURRENT_CODES.includes(currency);
      const isAccepted =
        isCurrent || usages.has(sign) || !/\p{L}/u.test(sign) || /\p{Sc}/u.test(sign);

      for (const name of isAccepted ? [sign, currency] : [currency]) {
        const usage = usages.get(name) ?? emptyUsage();
        usages.set(name, usage);
        usage.converters.set(JSON.stringify(separators), toPlainWith(separators));
        if (!isCurrent) continue;
        usage.isAfter ||= collapseSpaces(after) !== '';
        usage.isStandard ||= currencyDisplay === 'symbol';
      }
    }
  }
  return usages;
}

function learnScales(format: Format): LocaleCurrencies['scales'] {
  const scales: LocaleCurrencies['scales'] = new Map();
  for (let power = 3; power < 15; power++) {
    const { before, after } = textAround(format(2 * 10 ** power, { notation: 'compact' }));
    scales.set(withoutFinalPoint(collapseSpaces(before + after)), {
      isSpaced: /\s$/.test(before) || /^\s/.test(after),
    });
  }
  return scales;
}

/** The text before the first digit, and after the last. */
function textAround(sample: string): { before: string; after: string } {
  return { before: sample.replace(/\d.*/, ''), after: sample.replace(/.*\d/, '') };
}

/** People write `Rs.` for `Rs`, and `kr` for `kr.`. */
export function withoutFinalPoint(sign: string): string {
  return sign.length > 1 && sign.endsWith('.') ? sign.slice(0, -1) : sign;
}
