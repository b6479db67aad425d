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
const OTHER_SPELLING = /\b(?:inf|Inf|INF|infinity|nan|NAN)\b/;

function withUsualSpelling(text: string): string {
  const [word] = OTHER_SPELLING.exec(text) ?? [];
  return word ? text.replace(word, /^i/i.test(word) ? 'Infinity' : 'NaN') : text;
}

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
   */
  const matchWord = (written: string): Decimal | undefined => {
    if (/\d/.test(written)) return undefined;
    const text = withUsualSpelling(written);
    const found = words.find(([word]) => text.includes(word));
    if (!found) return undefined;
    const [word, value] = found;
    const one = matchAmount(text.replace(word, '1\u00a0'));
    if (typeof one !== 'number') return undefined;
    return one < 0 ? -value : value;
  };

  return (shown, needsReason) => {
    // Most text is a bare number, which needs no more work.
    const bare = matchBare(shown);
    if (bare !== undefined) return bare;
    const text = withPlainExponent(simplified(shown, style.digits), style.exponent);
    const amount = matchBare(text) ?? matchAmount(text, shown.includes(INVISIBLE_CURRENCY));
    return amount ?? matchWord(text) ?? new Unreadable(needsReason ? causeOf(text, locale) : '');
  };
}

/** The locale's symbol for an exponent counts only between two numbers: `E` is in `EUR` too. */
function withPlainExponent(text: string, symbol: string): string {
  const at = text.search(/\d/);
  const start = text.indexOf(symbol, at + 1);
  const rest = text.slice(start + symbol.length);
  return at >= 0 && start >= 0 && /^-?\d/.test(rest) ? `${text.slice(0, start)}e${rest}` : text;
}
