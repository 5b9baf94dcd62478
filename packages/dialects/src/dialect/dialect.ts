/** How one kind of database writes SQL. */
export interface Dialect {
  readonly name: string;
  /** The names it answers to in a schema's `<SQL dialect="…">`, best first. */
  readonly sqlNames: readonly string[];
  /** Whether it has GROUPING SETS. Without them, a statement that asks for them runs as a UNION ALL. */
  readonly groupingSets: boolean;
  quoteIdentifier(name: string): string;
}
