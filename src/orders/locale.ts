import { mustBe, show } from '../core/errors';
import { isSystem, rethrowUnlessRangeError } from './intl';

/**
 * A language tag such as `'sv'` or `'de-CH'`, or `'system'` for the locale of the machine or
 * browser. In a list, the first supported one is used.
 */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[];

// A list of locales may come from a client, so a message quotes only a part of it.
const MAX_QUOTED = 3;
const MAX_TAG_LENGTH = 40;

/** `Intl.Collator` or `Intl.NumberFormat`. */
interface LocaleService {
  new (): { resolvedOptions(): { locale: string } };
  supportedLocalesOf(locales: string[]): string[];
}

/**
 * The first of the given locales that the engine supports. If there is none, this throws: `Intl`
 * would fall back to the machine's locale, and the order would then differ between machines.
 * `'system'` asks for that locale, so it is always supported.
 */
export function supportedLocale(
  locale: Locale,
  Service: LocaleService,
  inCall: (list: string) => string,
): string {
  const tags = [locale].flat().map(tagOf);
  const systemAt = tags.findIndex(isSystem);
  const [first] = (systemAt < 0 ? tags : tags.slice(0, systemAt)).flatMap((tag) =>
    ifSupported(tag, Service),
  );
  if (first !== undefined) return first;
  if (systemAt >= 0) return systemLocale(Service);
  const passed = tags.slice(0, MAX_QUOTED).map(show).join(', ') || 'an empty list';
  const isOneShortTag = tags.length === 1 && tags[0].length <= MAX_TAG_LENGTH;
  const withFallback = isOneShortTag ? `['${tags[0]}', 'en']` : "[…, 'en']";
  throw new RangeError(
    `locale must be one that this engine supports, not ${passed}; to fall back to another locale, pass a list: ${inCall(withFallback)}`,
  );
}

/**
 * Under `LANG=de_DE@euro`, V8 reports `de-DE-x-lvariant-euro`, and then refuses that tag. Such a
 * variant changes neither collation nor numbers, so it is left out.
 */
function systemLocale(Service: LocaleService): string {
  return new Service().resolvedOptions().locale.replace(/-x-lvariant-.*/, '');
}

function ifSupported(tag: string, Service: LocaleService): string[] {
  try {
    return Service.supportedLocalesOf([tag]);
  } catch (error) {
    rethrowUnlessRangeError(error);
    const allowed = "a language tag that this engine supports, such as 'en'";
    throw mustBe('locale', allowed, tag, RangeError);
  }
}

function tagOf(locale: unknown): string {
  // The test does not use `instanceof`, because some engines have no `Intl.Locale`.
  const isTag = typeof locale === 'string' || Object(locale)[Symbol.toStringTag] === 'Intl.Locale';
  if (isTag) return String(locale);
  throw mustBe('locale', "a language tag such as 'en'", locale);
}
