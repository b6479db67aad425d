// Explains why text is not an amount. This only chooses the message, never whether text is read.
import { show } from '../../core/errors';
import { type Affixes, matchAffixes } from './affixes';
import { matchCurrency, MINOR_UNIT, SYMBOL, UNIT } from './currencies';
import { matchDecimal } from './exact';
import { currenciesOf } from './locale-currencies';

const NOT_A_NUMBER = 'it is not a number';

/** Digits in groups, or with a decimal comma, as some locale writes them. */
const LOCAL_NUMERALS = /^(?:\d{1,3}(?:[,.'\u2019\u066c\s]\d{2,3})*|\d*)(?:[,.\u066b]\d+)?$/;
const EXPONENT = /(?:e|×10\^)[+-]?\d+$/i;

/** Common currency signs that have letters. They are only read with a locale. */
const LOCAL_CURRENCY = /^(?:kr|zł|Kč|Ft|lei|R|Rp|RM|Rs|Fr|S\/|лв|грн|руб|円|元|원)\.?$/;

/** The signs of other currencies are short words, such as `Ksh`, `F CFA`, `B/.` and `N$`. */
const WORD = /^\p{L}[\p{L}\p{M}\p{Sc}./ ]{0,8}$/u;

/** Marks that are neither a unit nor a currency, as at the end of `#DIV/0!`. */
const PUNCTUATION = /^[!?*.,:;]+$/;

export function causeOf(text: string, locale: string | undefined): string {
  const affixes = matchAffixes(text);
  if (!affixes || !areNumerals(affixes.numerals)) return NOT_A_NUMBER;

  const isKnownSign =
    !affixes.hasCurrency ||
    LOCAL_CURRENCY.test(affixes.after || affixes.before) ||
    matchCurrency(currenciesOf(locale), affixes);
  if (!isKnownSign) return causeForSign(affixes);
  return locale
    ? `it is not written as the locale ${locale} writes numbers`
    : "it is not a plain number; grouped digits, a decimal comma and signs such as kr need a locale, as in { locale: 'en' }";
}

function areNumerals(text: string): boolean {
  return LOCAL_NUMERALS.test(text.replace(EXPONENT, '')) || matchDecimal(text) !== undefined;
}

/** An unknown word may be a unit, or a currency of another locale, so the message offers both. */
function causeForSign({ before, after }: Affixes): string {
  const sign = after || before;
  const ifCurrency = mayBeCurrency(sign)
    ? `; if ${show(sign)} is a currency, you only need a locale that writes it so`
    : '';
  const isUnit =
    MINOR_UNIT.test(sign) || (after !== '' && !SYMBOL.test(after) && !PUNCTUATION.test(after));
  return isUnit
    ? `it is not a plain amount; convert the unit or scale ${show(sign)} first${ifCurrency}`
    : NOT_A_NUMBER + ifCurrency;
}

/** In lower case, `kg` is only a unit, and a single letter as in `v2` is not a currency either. */
function mayBeCurrency(sign: string): boolean {
  const isLowerCase = /^[a-z]+$/.test(sign);
  return WORD.test(sign) && !(isLowerCase && (sign.length === 1 || UNIT.test(sign)));
}
