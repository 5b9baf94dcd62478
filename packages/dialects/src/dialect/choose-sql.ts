import type { Dialect } from './dialect.ts';

/** Picks, among variants of a piece of SQL, the one that suits a dialect best. A variant with no dialect is `generic`. */
export function chooseSql<Variant extends { readonly dialect?: string | undefined }>(
  dialect: Pick<Dialect, 'sqlNames'>,
  variants: readonly Variant[],
): Variant | undefined {
  for (const name of dialect.sqlNames) {
    const match = variants.find((variant) => (variant.dialect ?? 'generic').toLowerCase() === name);
    if (match) return match;
  }
  return undefined;
}
