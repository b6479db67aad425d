import { checkOptions } from '../core/arguments';
import { orderOf } from '../core/comparator';
import { compareValues } from '../core/default-order';
import { aboutValue, mustBe } from '../core/errors';
import { signOf } from '../core/sign';
import type { Comparator, Ordering } from '../core/types';
import { asciiComparer } from './ascii';
import { type Locale, supportedLocale } from './locale';
import { givenOptions } from './settings';

const COLLATOR_OPTIONS = [
  'caseFirst',
  'collation',
  'ignorePunctuation',
  'localeMatcher',
  'numeric',
  'sensitivity',
  'usage',
] as const;

/**
 * Orders text as people expect, with an `Intl.Collator` that is built once. The default locale is
 * `'en'`, never the host's; an unsupported one is a `RangeError`. A number is read as it prints.
 */
export function text(
  locale: Locale = 'en',
  options: Intl.CollatorOptions = {},
): Comparator<string> {
  checkOptions('The options of text', options, COLLATOR_OPTIONS);
  const tag = supportedLocale(locale, Intl.Collator);
  const collator = new Intl.Collator(tag, options);
  const collate = collator.compare;
  const compareAscii = asciiComparer(collator);
  const compare = (a: string, b: string): Ordering =>
    a === b ? 0 : (compareAscii?.(a, b) ?? signOf(collate(a, b)));
  return orderOf<string, string>({
    kind: 'text',
    settings: [tag, ...givenOptions(options, COLLATOR_OPTIONS)],
    prepare: toText,
    nearText: (value) => value.toLowerCase(),
    compare,
    shortcut: (a, b) =>
      typeof a === 'string' && typeof b === 'string' ? compare(a, b) : undefined,
  });
}

/** `text` in which letter case does not matter, but accents do. */
export function ignoreCase(locale?: Locale): Comparator<string> {
  return text(locale, { sensitivity: 'accent' });
}

/** `text` in which digits count as numbers: `R7` is before `R10`, and ties with `R007`. */
export function natural(locale?: Locale): Comparator<string> {
  return text(locale, { numeric: true });
}

/** Orders text by code point, which is UTF-8 byte order, as in Go and a binary collation. */
export function codePoints(): Comparator<string> {
  return orderOf<string, string>({
    kind: 'codePoints',
    prepare: (value) => inCodePointOrder(toText(value)),
    compare: compareValues,
    native: true,
  });
}

const PAIR_OR_FFFF = /[\ud800-\udbff][\udc00-\udfff]|\uffff/g;

/**
 * `<` compares code units. A code point above U+FFFF is a pair of units that starts at U+D800, so
 * `<` puts it too early, before U+E000. This puts the greatest unit, U+FFFF, in front of each pair.
 * A real U+FFFF is followed by the least unit, so that it stays ahead of them.
 */
function inCodePointOrder(value: string): string {
  return value.replace(PAIR_OR_FFFF, (found) =>
    found === '\uffff' ? '\uffff\0' : `\uffff${found}`,
  );
}

function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  throw aboutValue(mustBe('A value', 'text', value));
}
