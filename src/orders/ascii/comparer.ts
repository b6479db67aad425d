// Calling a collator costs several times as much as a loop over ASCII letters. `localeCompare` is
// as fast as that loop in V8, but slow in other engines, and also in V8 when calls alternate
// between locales. So ASCII text is compared here, and everything else goes to the collator.
import type { Ordering } from '../../core/types';
import { compareLetters, type PlaceTable, placesFromCollator } from './letters';
import { compareLettersAndNumbers } from './numbers';

/** Languages that use Unicode's common order. Others add letters: `ch` in Czech, `ä` in Swedish. */
const PLAIN_LOCALE = /^(en|de|fr|id|it|nl|pt)(-[A-Z]{2})?$/;

/**
 * More languages in which no two ASCII characters count as one letter, although a letter and an
 * accent may. They take this path under numeric collation only, where the collator is slowest.
 */
const NO_ASCII_PAIRS =
  /^(ar|bg|bn|ca|el|es|fa|fi|he|hi|ja|ko|pl|ro|ru|sv|tr|uk|zh)(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2})?$/;

const placesByLanguage: Record<string, PlaceTable> = {};

/**
 * Returns a function that gives the collator's result if printable ASCII characters decide it, and
 * `undefined` otherwise. For a collator with special rules, there is no such function.
 */
export function asciiComparer(
  collatorOptions: Intl.ResolvedCollatorOptions,
): ((a: string, b: string) => Ordering | undefined) | undefined {
  const { locale, usage, collation, numeric, ignorePunctuation } = collatorOptions;
  const isPlain = usage === 'sort' && collation === 'default' && !ignorePunctuation;
  const language = PLAIN_LOCALE.test(locale) ? 'en' : numeric && NO_ASCII_PAIRS.exec(locale)?.[1];
  if (!isPlain || !language) return undefined;
  const table = (placesByLanguage[language] ??= placesFromCollator(language));
  return numeric
    ? (a, b) => compareLettersAndNumbers(table, a, b)
    : (a, b) => compareLetters(table, a, b);
}
