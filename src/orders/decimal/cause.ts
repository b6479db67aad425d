// Explains why text is not an amount. This only chooses the message, never whether text is read.
import { show } from '../../core/errors';
import { matchAffixes } from './affixes';
import { matchCurrency, MINOR_UNIT, SYMBOL } from './currencies';
import { matchDecimal } from './exact';
import { currenciesOf } from './locale-currencies';

const NOT_A_NUMBER = 'it is not a number';

/** Digits in groups, or with a decimal comma, as some locale writes them. */
const LOCAL_NUMERALS = /^(?:\d{1,3}(?:[,.'\u2019\u066c\s]\d{2,3})*|\d*)(?:[,.\u066b]\d+)?$/;

/** Common currency signs that have letters. They are only read with a locale. */
const LOCAL_CURRENCY = /^(?:kr|zł|Kč|Ft|lei|R|Rp|RM|Rs|Fr|S\/|лв|грн|руб|円|元|원)\.?$/;

export function causeOf(text: string, locale: string | undefined): string {
  const affixes = matchAffixes(text);
  if (!affixes) return NOT_A_NUMBER;
  const { numerals, before, after, hasCurrency } = affixes;
  if (!LOCAL_NUMERALS.test(numerals) && matchDecimal(numerals) === undefined) return NOT_A_NUMBER;

  const sign = after || before;
  if (hasCurrency && !LOCAL_CURRENCY.test(sign) && !matchCurrency(currenciesOf(locale), affixes)) {
    const isUnit = MINOR_UNIT.test(sign) || (after !== '' && !SYMBOL.test(after));
    return isUnit
      ? `it is not a plain amount; convert the unit or scale ${show(sign)} first`
      : NOT_A_NUMBER;
  }
  return locale
    ? `it is not written as the locale ${locale} writes numbers`
    : "it is not a plain number; grouped digits, a decimal comma and signs such as kr need a locale, as in { locale: 'en' }";
}
