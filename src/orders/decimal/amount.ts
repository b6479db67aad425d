// Reads a number as it is shown to people: `-1,020.5`, `($4.00)`, `95,50 €`, `9%`, `∞`.
import { splitAffixes } from './affixes';
import { simplified } from './characters';
import { currenciesOf } from './currencies';
import { type Decimal, readDecimal } from './exact';
import { NO_LOCALE, styleOf } from './style';

/** The escudo is written `12,345$50`, and `Intl` gives it a zero-width space for a sign. */
const UNSEEN_CURRENCY = '\u200b';

/** The function gives `undefined` for text that it cannot read. */
export function amountReader(locale: string | undefined): (text: string) => Decimal | undefined {
  const style = locale === undefined ? NO_LOCALE : styleOf(locale);
  const words: [word: string, value: number][] = [
    [style.notANumber, NaN],
    [style.infinity, Infinity],
    ['NaN', NaN],
    ['Infinity', Infinity],
    ['∞', Infinity],
  ];

  const readBare = (text: string): Decimal | undefined => readDecimal(style.toPlain(text) ?? '');

  const readWithAffixes = (text: string, hasUnseenCurrency = false): Decimal | undefined => {
    const affixes = splitAffixes(text);
    if (!affixes) return undefined;
    const hasCurrency = hasUnseenCurrency || affixes.hasCurrency;
    const ofCurrency = hasCurrency ? currenciesOf(locale).convertersFor(affixes) : [];
    if (!ofCurrency) return undefined;
    const sign = affixes.isNegative ? '-' : '';
    const scale = affixes.isPercentage ? -2 : 0;
    for (const toPlain of [...ofCurrency, style.toPlain]) {
      const value = readDecimal(sign + (toPlain(affixes.numerals) ?? ''), scale);
      if (value !== undefined) return value;
    }
    return undefined;
  };

  /** A 1 in the word's place shows whether the rest is an amount, and which sign it has. */
  const readWord = (text: string): Decimal | undefined => {
    const found = words.find(([word]) => text.includes(word));
    if (!found || /\d/.test(text)) return undefined;
    const [word, value] = found;
    const one = readWithAffixes(text.replace(word, '1\u00a0'));
    if (typeof one !== 'number') return undefined;
    return one < 0 ? -value : value;
  };

  return (shown) => {
    // Most text is a bare number, which needs no more work.
    const bare = readBare(shown);
    if (bare !== undefined) return bare;
    const text = withPlainExponent(simplified(shown, style.digits), style.exponent);
    return (
      readBare(text) ?? readWithAffixes(text, shown.includes(UNSEEN_CURRENCY)) ?? readWord(text)
    );
  };
}

/** The locale's mark for an exponent counts only between two numbers: `E` is in `EUR` too. */
function withPlainExponent(text: string, mark: string): string {
  const at = text.search(/\d/);
  const start = text.indexOf(mark, at + 1);
  const rest = text.slice(start + mark.length);
  return at >= 0 && start >= 0 && /^-?\d/.test(rest) ? `${text.slice(0, start)}e${rest}` : text;
}
