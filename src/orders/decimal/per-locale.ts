const MAX_LOCALES = 100;

/** Remembers what `learn` gives for each locale: `Intl` is slow, and an order may be built for each request. */
export function perLocale<Tag, Value>(learn: (locale: Tag) => Value): (locale: Tag) => Value {
  const known = new Map<Tag, Value>();
  return (locale) => {
    if (!known.has(locale)) {
      if (known.size === MAX_LOCALES) known.clear();
      known.set(locale, learn(locale));
    }
    return known.get(locale)!;
  };
}
