import { malformed } from '../compile/fragments.ts';
import type { SqlStatement } from '../statement/select.ts';

/** Text, a quoted name, either kind of comment, or a placeholder. Trino has no escapes but the doubled quote. */
const TOKEN = /'[^']*'|"[^"]*"|--[^\r\n]*|\/\*.*?\*\/|\?/gs;

/**
 * The statement with its values in place of its placeholders. Trino's own EXECUTE takes them as SQL text too, and
 * would not see that a selected expression with a placeholder is the one that is grouped by.
 */
export function withLiterals({ sql, parameters }: SqlStatement): string {
  if (parameters.length === 0) return sql;
  let count = 0;
  const text = sql.replace(TOKEN, (token) => (token === '?' ? ` ${literal(parameters[count++])} ` : token));
  if (count !== parameters.length) throw malformed(`it has ${count} placeholders for ${parameters.length} values`);
  return text;
}

export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function literal(value: unknown): string {
  return typeof value === 'string' ? quoteText(value) : String(value);
}
