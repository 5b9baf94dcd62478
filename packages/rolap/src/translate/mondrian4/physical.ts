import type { ColumnInfo, ColumnType } from '@cubewright/dialects';
import { nearestNames } from '@cubewright/mdx-parser';
import { SchemaError } from '@cubewright/schema';
import { mondrian4 as m4 } from '@cubewright/schema/internal';
import type { DataType } from '@cubewright/udf-sdk';
import { findNamed } from '../../model/find-named.ts';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { dataTypeOf } from '../labels.ts';
import type { Catalog } from './catalog.ts';

const DATA_TYPES: Readonly<Record<ColumnType, DataType>> = {
  text: 'string',
  boolean: 'boolean',
  integer: 'integer',
  decimal: 'numeric',
  float: 'numeric',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  other: 'string',
};

/** The tables, columns and links of a physical schema. It gathers what the database lacks, so that all is told at once. */
export class Physical {
  readonly declared: m4.PhysicalSchema;
  private readonly tables = new Map<string, neutral.Table>();
  private readonly links = new Map<m4.Link, neutral.Link>();
  private readonly problems = new Map<string, SchemaError>();

  constructor(
    private readonly schema: m4.Schema4,
    private readonly catalog: Catalog,
    private readonly context: Context,
  ) {
    this.declared = schema.physicalSchema;
    // An aggregate table may come and go, as no answer depends on it.
    const groups = schema.cubes.flatMap(({ measureGroups }) => measureGroups);
    const optional = groups.filter(({ type }) => type === 'aggregate').map(({ table }) => table);
    for (const alias of catalog.keys()) if (!optional.includes(alias)) this.table(alias);
  }

  table(alias: string): neutral.Table {
    if (!this.tables.has(alias)) {
      const { relation, problem } = this.catalog.get(alias)!;
      if (problem !== undefined) this.note(problem);
      const place = this.context.place(m4.relationNamed(this.declared, alias)!, 'name');
      this.tables.set(alias, { relation, filter: undefined, place });
    }
    return this.tables.get(alias)!;
  }

  /** A calculated column is its SQL, with that of the calculated columns in it written out. */
  column(use: m4.ColumnUse): neutral.Column {
    const common = { table: this.table(use.table!), place: this.context.place(...use.site) };
    const definition = this.definitionOf(use);
    if (definition?.kind !== 'calculated') return { ...common, name: this.stored(use)?.name ?? use.name };
    if (definition.expression === undefined) return this.column(m4.operandsOf(use, this.declared)[0]!);

    const sql = this.context
      .variant(definition.expression, [definition])
      .parts.map((part) => {
        if (typeof part === 'string') return part;
        return this.sqlOf({ name: part.name, table: part.table ?? use.table, site: [part, 'name'] });
      })
      .join('');
    return { ...common, sql, place: this.context.place(definition) };
  }

  /** Undefined for a calculated column that does not say. */
  typeOf(use: m4.ColumnUse): DataType | undefined {
    const definition = this.definitionOf(use);
    if (definition?.type !== undefined) return dataTypeOf(definition.type);
    if (definition?.kind === 'calculated')
      return definition.column && this.typeOf(m4.operandsOf(use, this.declared)[0]!);
    const stored = this.stored(use);
    return stored && DATA_TYPES[stored.type];
  }

  /** Whether no two rows of a table agree in some columns, as its keys say. Undefined if it declares none. */
  areUnique(columns: readonly m4.ColumnUse[], alias: string): boolean | undefined {
    const relation = m4.relationNamed(this.declared, alias)!;
    const names = new Set(['primary', ...relation.keys.map(({ name }) => name)]);
    const keys = [...names].map((name) => m4.tableKeyOf(relation, name)).filter((key) => key.length > 0);
    const isAmong = ({ name }: m4.ColumnUse): boolean =>
      columns.some((each) => each.table === alias && each.name === name);
    return keys.length === 0 ? undefined : keys.some((key) => key.every(isAmong));
  }

  /** The links that lead from one table to those that some columns read. Undefined if there is no way to one. */
  linksTo(columns: readonly m4.ColumnUse[], from: string): neutral.Link[] | undefined {
    const tables = new Set(m4.withOperands(columns, this.declared).map(({ table }) => table!));
    const paths = [...tables].map((table) => m4.pathsBetween(this.declared.links, from, table)[0]);
    if (!paths.every((path) => path !== undefined)) return undefined;
    return [...new Set(paths.flat())].map((link) => this.link(link));
  }

  /** @throws `SchemaError` with every table and column that was asked for and is not in the database. */
  refuseMissing(): void {
    const problems = [...this.problems.values()].flatMap((error) => error.problems);
    if (problems.length > 0) throw new SchemaError({ ...problems[0]!, problems });
  }

  private link(link: m4.Link): neutral.Link {
    if (!this.links.has(link)) {
      const from = m4.foreignKeyOf(link, link.target).map((use) => this.column(use));
      const to = m4.tableKeyOf(m4.relationNamed(this.declared, link.source)!, link.key).map((use) => this.column(use));
      this.links.set(link, { from, to, cardinality: 'many-to-one' });
    }
    return this.links.get(link)!;
  }

  private sqlOf(use: m4.ColumnUse): string {
    const { dialect } = this.context;
    const column = this.column(use);
    if ('name' in column)
      return [column.table.relation.alias, column.name].map((name) => dialect.quoteIdentifier(name)).join('.');
    // A comment at its end would swallow the bracket.
    return column.sql.includes('--') ? `(${column.sql}\n)` : `(${column.sql})`;
  }

  private definitionOf({ table, name }: m4.ColumnUse): m4.ColumnDef | undefined {
    return m4.relationNamed(this.declared, table)?.columnDefs.find((each) => each.name === name);
  }

  private stored({ table, name, site }: m4.ColumnUse): ColumnInfo | undefined {
    const { columns } = this.catalog.get(table!)!;
    if (columns === undefined) return undefined;
    const found = this.schema.quoteSql ? columns.find((each) => each.name === name) : findNamed(columns, name);
    if (found !== undefined) return found;

    const declared = m4.relationNamed(this.declared, table)!.columnDefs.filter(({ kind }) => kind === 'calculated');
    const suggestions = nearestNames(
      name,
      [...columns, ...declared].map((each) => each.name),
    );
    this.note(
      this.context.error('SCHEMA_UNKNOWN_COLUMN', `The table "${table}" has no column "${name}".`, site, suggestions),
    );
    return undefined;
  }

  private note(problem: SchemaError): void {
    this.problems.set(`${problem.line} ${problem.column} ${problem.message}`, problem);
  }
}
