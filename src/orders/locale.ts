import { mustBe, show } from '../core/errors';
import { rethrowUnlessRangeError } from './intl';

/** A language tag such as `'sv'` or `'de-CH'`, or a list of tags. The first supported one is used. */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[];

/**
 * The first of the given locales that the engine supports. If there is none, this throws: `Intl`
 * would fall back to the machine's locale, and the order would then differ between machines.
 */
export function supportedLocale(
  locale: Locale,
  service: { supportedLocalesOf(locales: string[]): string[] },
  inCall: (list: string) => string,
): string {
  const tags = [locale].flat().map(tagOf);
  let supported: string[];
  try {
    supported = service.supportedLocalesOf(tags);
  } catch (error) {
    rethrowUnlessRangeError(error);
    throw mustBe(
      'locale',
      "a language tag that this engine supports, such as 'en'",
      tags.join(),
      RangeError,
    );
  }
  if (supported.length > 0) return supported[0];
  const withFallback = `['${[...tags, 'en'].join("', '")}']`;
  throw new RangeError(
    `locale must be one that this engine supports, not ${show(tags.join())}; to fall back to another locale, pass a list: ${inCall(withFallback)}`,
  );
}

function tagOf(locale: unknown): string {
  // The test does not use `instanceof`, because some engines have no `Intl.Locale`.
  const isTag = typeof locale === 'string' || Object(locale)[Symbol.toStringTag] === 'Intl.Locale';
  if (isTag) return String(locale);
  throw mustBe('locale', "a language tag such as 'en'", locale);
}
