import { mustBe } from '../core/errors';

/** A language tag such as `'sv'` or `'de-CH'`, or a list of them of which the first known is used. */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[];

/** `Intl` falls back to the host's locale, and the order would then differ from host to host. */
export function supportedLocale(
  locale: Locale,
  service: { supportedLocalesOf(locales: string[]): string[] },
): string {
  const tags = [locale].flat().map((each) => {
    if (typeof each === 'string' || each instanceof Intl.Locale) return String(each);
    throw mustBe('locale', "a language tag such as 'en'", each);
  });
  try {
    const [tag] = service.supportedLocalesOf(tags);
    if (tag) return tag;
  } catch {
    // A malformed tag is refused below, by name.
  }
  throw mustBe('locale', 'one that this engine supports', tags.join(), RangeError);
}
