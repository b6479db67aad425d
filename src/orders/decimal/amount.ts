// Reads a number as it is shown to people: `-1,020.5`, `($4.00)`, `95,50 €`, `9%`, `∞`.
import { type TextReader, Unreadable } from '../unreadable';
import { matchAffixes } from './affixes';
import { causeOf } from './cause';
import { simplified } from './characters';
import { matchCurrency } from './currencies';
import { compareDecimals, type Decimal, matchDecimal } from './exact';
import { currenciesOf } from './locale-currencies';
import type { ToPlain } from './numerals';
import type { Style } from './style';

/** The escudo is written `12,345$50`, and `Intl` gives it a zero-width space for a sign. */
const INVISIBLE_CURRENCY = '\u200b';

/** How R, Python, Go and C write `Infinity` and `NaN`. `Nan` is left out, because it is a name. */
const OTHER_INFINITY = /\b(?:inf|Inf|INF|infinity)\b/;
const OTHER_NAN = /\b(?:nan|NAN)\b/;

/** A dash before or after something that may be a currency: no digit, sign, bracket or `%`. */
const DASH_AND_SIGN = /^-[^\d+()%-]+$|^[^\d+()%-]+-$/;

export function amountReader(locale: string | undefined, style: Style): TextReader<Decimal> {
  const words: [word: string, value: number][] = [
    [style.notANumber, NaN],
    [style.infinity, Infinity],
    ['NaN', NaN],
    ['Infinity', Infinity],
    ['∞', Infinity],
  ];

  const matchBare = (text: string): Decimal | undefined => matchDecimal(style.toPlain(text) ?? '');

  const matchAmount = (text: string, hasInvisibleCurrency = false): Decimal | undefined => {
    const affixes = matchAffixes(text);
    if (!affixes) return undefined;
    const hasCurrency = hasInvisibleCurrency || affixes.hasCurrency;
    const ofCurrency = hasCurrency ? matchCurrency(currenciesOf(locale), affixes) : [];
    if (!ofCurrency) return undefined;
    const sign = affixes.isNegative ? '-' : '';
    const scale = affixes.isPercentage ? -2 : 0;
    const valueWith = (toPlain: ToPlain): Decimal | undefined =>
      matchDecimal(sign + (toPlain(affixes.numerals) ?? ''), scale);
    const readings = ofCurrency.flatMap((toPlain) => valueWith(toPlain) ?? []);
    if (readings.length === 0) return valueWith(style.toPlain);
    // Currencies that share a sign may have different separators. Then the text may be ambiguous.
    const agree = readings.every((reading) => compareDecimals(reading, readings[0]) === 0);
    return agree ? readings[0] : undefined;
  };

  /**
   * Reads `NaN` or `∞`. Replacing the word with 1 shows whether the rest is valid, and its sign.
   * Python writes an empty cell as `nan`, so under `invalid: 'missing'` that word is not read.
   */
  const matchWord = (written: string, isLenient: boolean): Decimal | undefined => {
    if (/\d/.test(written)) return undefined;
    const withInfinity = written.replace(OTHER_INFINITY, 'Infinity');
    const text = isLenient ? withInfinity : withInfinity.replace(OTHER_NAN, 'NaN');
    const found = words.find(([word]) => text.includes(word));
    if (!found) return undefined;
    const [word, value] = found;
    const one = matchAmount(text.replace(word, '1\u00a0'));
    if (typeof one !== 'number') return undefined;
    return one < 0 ? -value : value;
  };

  /** A spreadsheet's accounting format shows zero as a dash with a currency sign: `$-` or `- €`. */
  const matchDash = (text: string): Decimal | undefined =>
    DASH_AND_SIGN.test(text.trim()) ? matchAmount(text.replace('-', ' 0')) : undefined;

  return (shown, isLenient) => {
    // Most text is a bare number, which needs no more work.
    const bare = matchBare(shown);
    if (bare !== undefined) return bare;
    const text = withPlainExponent(simplified(shown, style.digits), style.exponent);
    const amount =
      matchBare(text) ??
      matchAmount(text, shown.includes(INVISIBLE_CURRENCY)) ??
      matchWord(text, isLenient) ??
      matchDash(text);
    return amount ?? new Unreadable(isLenient ? '' : causeOf(text, locale));
  };
}

/** The locale's symbol for an exponent counts only between two numbers: `E` is in `EUR` too. */
function withPlainExponent(text: string, symbol: string): string {
  const at = text.search(/\d/);
  const start = text.indexOf(symbol, at + 1);
  const rest = text.slice(start + symbol.length);
  return at >= 0 && start >= 0 && /^-?\d/.test(rest) ? `${text.slice(0, start)}e${rest}` : text;
}
