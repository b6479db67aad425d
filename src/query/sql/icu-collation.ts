// PostgreSQL has a collation such as `sv-x-icu` for each ICU locale. JavaScript has the same locales,
// so we can tell whether it sorts as the key does. Any other collation is the caller's choice.
import { compareKey } from '../../core/compare-rows';
import { unlessThrown } from '../../core/engine-errors';
import { show } from '../../core/errors';
import type { SimpleKey } from '../../core/plan';
import { unsupportedKey } from './unsupported';

/** Sorting the samples takes about a millisecond. */
const knownToAgree = /* @__PURE__ */ new Set<string>();
const MAX_KNOWN = 100;

export function checkIcuCollation(key: SimpleKey, collate: string): void {
  const { kind, settings } = key.order;
  const tag = /^(.+)-x-icu$/.exec(collate)?.[1];
  if (!tag || (kind !== 'text' && kind !== 'codePoints')) return;
  const pair = JSON.stringify([tag, settings]);
  if (knownToAgree.has(pair)) return;

  const sorted = samplesSortedIn(tag);
  const ascending = { ...key, direction: 1 } as const;
  const at = sorted.findIndex(
    (text, at) => at > 0 && compareKey(ascending, sorted[at - 1], text) > 0,
  );
  if (at > 0) {
    throw unsupportedKey(
      key,
      `the collation ${show(collate)} puts ${show(sorted[at - 1])} before ${show(sorted[at])}, and its comparator does not; name a collation of the same locale and options, or make one with CREATE COLLATION`,
    );
  }
  if (knownToAgree.size === MAX_KNOWN) knownToAgree.clear();
  knownToAgree.add(pair);
}

/** Numbers, punctuation, letters that some languages join, and a few of other scripts. */
const WORDS = '10 9 a-c ab aa ch cz cs ll lz dž dz ng nz 一 丁 人 山 中 あ ア 가 ก เก क क्ष ह';

/** Latin, Greek, Cyrillic and Arabic letters, whose order differs between languages. */
const LETTER_RANGES = [
  [0x41, 0x7a],
  [0xc0, 0x17e],
  [0x391, 0x3a1],
  [0x400, 0x45f],
  [0x621, 0x63a],
  [0x641, 0x64a],
];

/** The list is empty if this engine does not know the locale. */
function samplesSortedIn(tag: string): string[] {
  // English has the order of the root locale, `und`, which `Intl` would replace with the machine's.
  const locale = tag.replace(/^und\b/, 'en');
  if (!unlessThrown(() => Intl.Collator.supportedLocalesOf(locale).length)) return [];
  const letters = LETTER_RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)),
  );
  return [...WORDS.split(' '), ...letters].sort(new Intl.Collator(locale).compare);
}
