/** A locale as BCP 47 writes it, whether it is given so or as Java writes it: `de-DE` for `de_DE`. */
export function tagOf(locale: string): string {
  return locale.replaceAll('_', '-');
}

/** The form in which locales are compared. */
export function localeKey(locale: string): string {
  return tagOf(locale).toLowerCase();
}

/** The locales whose texts serve for one, the closest first, as Java's resource bundles have it. */
export function fallbacksOf(locale: string): string[] {
  const [language = '', ...rest] = localeKey(locale).split('-');
  const shortened = (parts: readonly string[]): string[] =>
    parts.map((_, dropped) => [language, ...parts.slice(0, parts.length - dropped)].join('-'));
  const hasScript = /^[a-z]{4}$/.test(rest[0] ?? '');
  return [...shortened(rest), ...(hasScript ? shortened(rest.slice(1)) : []), language];
}
