import type { Dialect } from '@cubewright/dialects';

export function columnSql(alias: string, name: string, dialect: Dialect): string {
  return `${dialect.quoteIdentifier(alias)}.${dialect.quoteIdentifier(name)}`;
}

/** Some texts with spaces between, of which any may be NULL. */
export function joinedTextsSql(texts: readonly string[], dialect: Dialect): string {
  const parts = texts.map((text) => `coalesce(${text}, '')`);
  // There, || is a logical or.
  const hasOnlyConcat = dialect.name === 'mysql' || dialect.name === 'mariadb';
  return `trim(${hasOnlyConcat ? `concat(${parts.join(", ' ', ")})` : parts.join(" || ' ' || ")})`;
}
