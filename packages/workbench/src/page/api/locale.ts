/** The browser's, in which the page and the server write numbers and dates. */
export const locale: string = wellFormed(globalThis.navigator?.language) ?? 'en-US';

/** Some systems give a tag such as `en-US@posix`, which `Intl` refuses. */
function wellFormed(tag: string | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}
