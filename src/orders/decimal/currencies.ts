// Distinguishes a currency from a unit (`kg`) or a scale (`K` for thousand).
import type { Affixes } from './affixes';
import { type LocaleCurrencies, withoutFinalPoint } from './locale-currencies';
import type { ToPlain } from './numerals';

export const SYMBOL = /^\p{Sc}$/u;
/** `US$`: a country's code before a symbol. */
const COUNTRY_AND_SYMBOL = /^[A-Z]{2} ?\p{Sc}$/u;
/** The signs of a cent (two forms), a mill, a pfennig and a ganda. `50¢` is not fifty. */
export const MINOR_UNIT = /[¢￠₥₰৻]/;
/** `K`, `L`, `T$`: a single letter may be a unit or a scale, with a symbol or without. */
const LETTER = /^(?:[A-Z]|[KMBGT]\p{Sc})$/u;
/** The English abbreviations of units. Some are also currency signs, such as `Ft` and `KM`. */
export const UNIT =
  /^(?:[glm]|[gkmpt]b|ac|cm|ft|gal|ha|hr|in|kg|km|lb|mi|min|ml|mm|ms|ns|oz|sec|st|yd)$/i;
const NO_BREAK_SPACE = /[\u00a0\u202f]/;

/** The ways to read an amount's numerals, or `undefined` if the text around them is not a currency. */
export function matchCurrency(
  known: LocaleCurrencies,
  { before, after, gap }: Affixes,
): ToPlain[] | undefined {
  if (MINOR_UNIT.test(before + after)) return undefined;
  if (before !== '' && !canLead(known, before)) return undefined;
  if (after !== '' && !canFollow(known, after, gap)) return undefined;
  // `$5 USD` is the only way to have two.
  const hasTwo = before !== '' && after !== '';
  if (hasTwo && (isCode(known, before) || !isCode(known, after))) return undefined;
  return [...(known.usages.get(withoutFinalPoint(after || before))?.converters.values() ?? [])];
}

function canLead({ usages }: LocaleCurrencies, sign: string): boolean {
  return SYMBOL.test(sign) || COUNTRY_AND_SYMBOL.test(sign) || usages.has(withoutFinalPoint(sign));
}

function canFollow(known: LocaleCurrencies, written: string, gap: string): boolean {
  if (SYMBOL.test(written) || isCode(known, written)) return true;
  const sign = withoutFinalPoint(written);
  const usage = known.usages.get(sign);
  const scale = known.scales.get(sign);
  if (!usage || scale?.isSpaced) return false;
  const isDoubtful = scale || LETTER.test(sign) || UNIT.test(sign);
  if (!isDoubtful) return true;
  // `1.2K` and `5 L` are not money. Such a sign counts only where and as the locale puts it.
  return usage.isAfter && (NO_BREAK_SPACE.test(gap) || (usage.isStandard && gap === ' '));
}

function isCode({ usages }: LocaleCurrencies, sign: string): boolean {
  return /^[A-Z]{3}$/.test(sign) && usages.has(sign);
}
