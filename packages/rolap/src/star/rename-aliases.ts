const SKIPPED = /'(?:[^']|'')*'|--.*|\/\*[\s\S]*?\*\//;
const NAME = /"(?:[^"]|"")*"|`[^`]*`|\[[^\]]*\]|[\p{L}_][\p{L}\p{N}_$]*/u;
/** A literal or comment, or else a name with any dot before it and any dot after it. */
const TOKEN = new RegExp(`${SKIPPED.source}|(\\.\\s*)?(${NAME.source})(?=(\\s*\\.)?)`, 'gu');

/**
 * Rewrites the names that qualify columns in a piece of SQL, such as `t` in `t.price`. `rename` hears each without its
 * quotes, and gives the SQL to put in its place, or nothing to leave it.
 */
export function renameAliases(sql: string, rename: (alias: string) => string | undefined): string {
  return sql.replace(TOKEN, (token: string, dotBefore?: string, name?: string, dotAfter?: string) => {
    if (name === undefined || dotBefore !== undefined || dotAfter === undefined) return token;
    return rename(/^["`[]/.test(name) ? name.slice(1, -1).replaceAll('""', '"') : name) ?? token;
  });
}
