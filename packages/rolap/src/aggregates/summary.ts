import type { AggregateFunction } from '@cubewright/calc/internal';
import type { ColumnExpression, Relation, TableName } from '@cubewright/dialects';
import type { FactBinding } from '../star/binding.ts';
import { type StarColumn, type StarTable, tablesOf } from '../star/star.ts';
import type { AggregateTableInfo } from './aggregate-control.ts';

/** What a column of an aggregate table holds, in terms of a star. */
export type Content =
  | { readonly kind: 'factCount' }
  /** The facts are grouped by it. `above` are the keys of higher levels, where these are to be looked up from it. */
  | { readonly kind: 'key'; readonly source: StarColumn; readonly above?: readonly StarColumn[] }
  /** 1 for the facts that have a row in a table, and 0 for the others. */
  | { readonly kind: 'marker'; readonly table: StarTable }
  | { readonly kind: 'part'; readonly aggregator: AggregateFunction; readonly source: StarColumn };

export type Holding = Content & { readonly column: string };

export interface SummaryOptions {
  readonly table: TableName;
  readonly origin: AggregateTableInfo['origin'];
  readonly facts: FactBinding;
  /** One of them is the fact count. A column may hold several things that are equal. */
  readonly holdings: readonly Holding[];
  readonly unknownColumns: readonly string[];
  readonly rows: number;
  /** Its column for each column of the facts that it is said to be grouped by, even one that no level reads. */
  readonly factColumns?: ReadonlyMap<string, string>;
}

/** An aggregate table: the facts of one star, joined to some of its tables and grouped by some of its columns. */
export class Summary {
  readonly name: string;
  readonly relation: Relation;
  readonly facts: FactBinding;
  readonly rows: number;
  readonly factCount: ColumnExpression;
  readonly keys = new Map<StarColumn, ColumnExpression>();
  /** Only a table that Cubewright built has them, one for each of `joined`. Any other is taken to be inner-joined. */
  readonly markers = new Map<StarTable, ColumnExpression>();
  /** The columns that are not held but follow from a key, by that key. */
  readonly lookups = new Map<StarColumn, readonly StarColumn[]>();
  /** The dimension tables that were joined to make it. */
  readonly joined = new Set<StarTable>();

  constructor(readonly options: SummaryOptions) {
    const { table, facts, holdings, rows } = options;
    this.name = table.name;
    this.relation = { kind: 'table', schema: table.schema, name: table.name, alias: table.name };
    this.facts = facts;
    this.rows = rows;
    this.factCount = this.column(holdings.find(({ kind }) => kind === 'factCount')!.column);
    for (const holding of holdings) {
      if (holding.kind === 'marker') {
        this.markers.set(holding.table, this.column(holding.column));
        this.joined.add(holding.table);
      } else if (holding.kind === 'key') {
        this.addKey(holding);
      }
    }
    this.joined.delete(facts.star.root);
  }

  get isBuilt(): boolean {
    return this.options.origin === 'built';
  }

  get volume(): number {
    const { holdings, unknownColumns } = this.options;
    return this.rows * (new Set(holdings.map(({ column }) => column)).size + unknownColumns.length);
  }

  part(aggregator: AggregateFunction, source: StarColumn): ColumnExpression | undefined {
    const found = this.options.holdings.find(
      (each) => each.kind === 'part' && each.aggregator === aggregator && each.source === source,
    );
    return found && this.column(found.column);
  }

  private addKey({ source, above = [], column }: Holding & { kind: 'key' }): void {
    // Whether or not the join was made, a table's own join key is as good as the foreign key that leads to it.
    const foreignKey = this.isBuilt ? undefined : foreignKeyOf(source);
    this.keys.set(foreignKey ?? source, this.column(column));
    if (foreignKey === undefined && above.length > 0) this.lookups.set(source, above);
    for (const table of tablesOf(foreignKey ? [source] : [source, ...above])) this.joined.add(table);
  }

  private column(name: string): ColumnExpression {
    return { kind: 'column', table: this.name, name };
  }
}

/** For the one column by which a table is joined: the column of its parent that equals it. */
export function foreignKeyOf({ expression, tables }: StarColumn): StarColumn | undefined {
  const link = tables[0]!.link;
  return link?.keys.length === 1 && JSON.stringify(link.keys[0]) === JSON.stringify(expression)
    ? link.parentKeys[0]
    : undefined;
}

/** The column's name, if it is not SQL. */
export function columnName({ expression }: StarColumn): string | undefined {
  return expression.kind === 'column' ? expression.name : undefined;
}

/** The columns of the fact table by which dimensions are joined. */
export function foreignKeysOf({ star }: FactBinding): StarColumn[] {
  const keys = star.tables.flatMap(({ link }) => link?.parentKeys ?? []);
  return [...new Set(keys)].filter((key) => key.tables[0] === star.root && columnName(key) !== undefined);
}

/** The keys of a level and of those above it, with the foreign keys that equal them. */
export function keysDownTo({ path }: { readonly path: readonly StarColumn[] }): StarColumn[] {
  return [...new Set(path.flatMap((key) => [key, foreignKeyOf(key) ?? key]))];
}
