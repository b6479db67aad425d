// Tells a currency from a unit or a scale. Every sign comes from `Intl` or from Unicode.
import { type Affixes, tidy } from './affixes';
import { SAMPLE, separatorsIn, type ToPlain, toPlainWith } from './numerals';
import { perLocale } from './per-locale';
import { partOf } from './style';

/** How a locale writes the currencies that share a sign or a code. */
interface Usage {
  /** Some currencies have separators of their own. There is one entry for each set of them. */
  readonly converters: Map<string, ToPlain>;
  /** It is written after the number. */
  isBehind: boolean;
  /** It is the locale's usual sign, and not just a narrow one. */
  isUsual: boolean;
}

const SYMBOL = /^\p{Sc}$/u;
/** `US$`: a country's code before a symbol. */
const COUNTRY_AND_SYMBOL = /^[A-Z]{2} ?\p{Sc}$/u;
/** `K`, `L`, `T$`: a lone letter may be a unit or a scale, with a symbol or without. */
const LETTER = /^(?:[A-Z]|[KMBGT]\p{Sc})$/u;
const NO_BREAK_SPACE = /[\u00a0\u202f]/;

/** Learning a locale's currencies takes some milliseconds, so it waits for the first amount. */
export const currenciesOf = /* @__PURE__ */ perLocale(
  (locale: string | undefined) => new Currencies(locale),
);

class Currencies {
  private readonly usages = new Map<string, Usage>();
  private readonly names = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  /** What the locale writes for thousands, millions and so on, and whether a space comes first. */
  private readonly scales = new Map<string, { isSpaced: boolean }>();
  /** `km`, `ft` and so on, in lower case. */
  private readonly units: string[];

  /** With no locale, a sign counts only if it has a symbol in it, as `CA$` has. */
  constructor(private readonly locale: string | undefined) {
    for (const currency of Intl.supportedValuesOf('currency')) {
      this.learn(currency, 'symbol');
      this.learn(currency, 'narrowSymbol');
    }
    for (let power = 3; power < 15; power++) {
      const parts = this.partsOf(2 * 10 ** power, { notation: 'compact' });
      this.scales.set(tidy(partOf('compact', parts)), {
        isSpaced: /\s/.test(partOf('literal', parts)),
      });
    }
    this.units = Intl.supportedValuesOf('unit').map((unit) => {
      const parts = new Intl.NumberFormat('en', { style: 'unit', unit }).formatToParts(2);
      return partOf('unit', parts).toLowerCase();
    });
  }

  /** The ways to read an amount's numerals, or `undefined` if what stands around them is no currency. */
  convertersFor({ before, after, gap }: Affixes): ToPlain[] | undefined {
    const isKnown =
      (before === '' || this.canLead(before)) && (after === '' || this.canFollow(after, gap));
    // `$5 USD` is the only way to have two.
    const isSingle = before === '' || after === '' || (!this.isCode(before) && this.isCode(after));
    if (!isKnown || !isSingle) return undefined;
    return [...(this.usageOf(after || before)?.converters.values() ?? [])];
  }

  private canLead(sign: string): boolean {
    if (SYMBOL.test(sign) || COUNTRY_AND_SYMBOL.test(sign) || this.isCode(sign)) return true;
    return this.usageOf(sign) !== undefined;
  }

  private canFollow(sign: string, gap: string): boolean {
    if (SYMBOL.test(sign) || this.isCode(sign)) return true;
    const usage = this.usageOf(sign);
    const scale = this.scales.get(sign);
    if (!usage || scale?.isSpaced) return false;
    const isDoubtful = scale || LETTER.test(sign) || this.units.includes(sign.toLowerCase());
    if (!isDoubtful) return true;
    // `1.2K` and `5 L` are no money. Such a sign counts only where and as the locale puts it.
    return usage.isBehind && (NO_BREAK_SPACE.test(gap) || (usage.isUsual && gap === ' '));
  }

  private isCode(sign: string): boolean {
    return /^[A-Z]{3}$/.test(sign) && (this.usages.has(sign) || this.names.of(sign) !== undefined);
  }

  private usageOf(sign: string): Usage | undefined {
    return this.usages.get(withoutFinalPoint(sign));
  }

  private learn(currency: string, currencyDisplay: 'symbol' | 'narrowSymbol'): void {
    const parts = this.partsOf(SAMPLE, {
      style: 'currency',
      currency,
      currencyDisplay,
      minimumFractionDigits: 1,
    });
    const sign = tidy(partOf('currency', parts));
    const types = parts.map(({ type }) => type);
    const separators = separatorsIn(parts);
    const hasLocale = this.locale !== undefined;
    const signCounts = hasLocale || /\p{Sc}/u.test(sign);

    for (const name of signCounts ? [withoutFinalPoint(sign), currency] : [currency]) {
      const usage = this.usages.get(name) ?? {
        converters: new Map(),
        isBehind: false,
        isUsual: false,
      };
      this.usages.set(name, usage);
      usage.isBehind ||= types.indexOf('currency') > types.indexOf('integer');
      usage.isUsual ||= currencyDisplay === 'symbol';
      if (hasLocale) usage.converters.set(JSON.stringify(separators), toPlainWith(separators));
    }
  }

  private partsOf(value: number, options: Intl.NumberFormatOptions): Intl.NumberFormatPart[] {
    return new Intl.NumberFormat(this.locale ?? 'en', options).formatToParts(value);
  }
}

/** People write `Rs.` for `Rs`, and `kr` for `kr.`. */
function withoutFinalPoint(sign: string): string {
  return sign.length > 1 && sign.endsWith('.') ? sign.slice(0, -1) : sign;
}
