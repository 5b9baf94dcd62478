import * as m4 from '../../model/mondrian4/index.ts';
import { quote } from '../../problems/quote.ts';
import type { Report } from '../context.ts';
import { type Context4, declaredTable, refuseBoth, refuseNamesakes, refuseOtherWidth } from './context.ts';

/** Tables have different aliases, and their keys, calculated columns and rows make sense. */
export function tables({ schema, report }: Context4): void {
  const { physicalSchema } = schema;
  refuseNamesakes('The physical schema', 'table', physicalSchema.tables, m4.aliasOf, report);
  for (const relation of physicalSchema.tables) {
    const owner = `Table ${quote(m4.aliasOf(relation))}`;
    refuseNamesakes(owner, 'column', relation.columnDefs, ({ name }) => name, report);
    refuseNamesakes(owner, 'key', relation.keys, ({ name }) => name, report);
    const primary = relation.keys.find(({ name }) => name === 'primary');
    refuseBoth(relation, 'keyColumn', relation.keyColumn, primary, report);
    checkKeys(relation, report);
    for (const column of relation.columnDefs) {
      if (column.kind === 'calculated') checkCalculated(column, relation, schema, report);
    }
    if (relation.kind === 'inlineTable') checkRows(relation, report);
    if (relation.kind === 'dateTable') checkDates(relation, report);
  }
}

/** A link joins two declared tables, by a key of its source and as many columns of its target. */
export function links({ schema, report }: Context4): void {
  for (const link of schema.physicalSchema.links) {
    refuseBoth(link, 'foreignKeyColumn', link.foreignKeyColumn, link.foreignKeyColumns, report);
    const source = declaredTable(link.source, [link, 'source'], schema, report);
    const target = declaredTable(link.target, [link, 'target'], schema, report);
    if (source === undefined || target === undefined) continue;

    const key = m4.tableKeyOf(source, link.key);
    const foreignKey = m4.foreignKeyOf(link, link.target);
    if (key.length === 0) {
      const message = `A link leads to the key ${quote(link.key)} of table ${quote(link.source)}, which has none of that name.`;
      report.error([link, 'source'], { code: 'SCHEMA_NO_KEY', message });
    } else {
      refuseOtherWidth([link], foreignKey.length, key.length, `table ${quote(link.source)}`, report);
    }
    refuseOtherTables(foreignKey, link.target, schema, report);
  }
}

/** Refuses the columns that are not of one table, or that are calculated from another. */
export function refuseOtherTables(
  columns: readonly m4.ColumnUse[],
  table: string,
  { physicalSchema }: m4.Schema4,
  report: Report,
): void {
  for (const column of columns) {
    const other = m4.withOperands([column], physicalSchema).find((each) => each.table !== table);
    if (other === undefined) continue;
    const message = `The column ${quote(column.name)} reads table ${quote(other.table ?? '')}, but must lie in ${quote(table)}.`;
    report.error(column.site, { code: 'SCHEMA_WRONG_TABLE', message });
  }
}

function checkKeys(relation: m4.Relation, report: Report): void {
  const names = new Set(['primary', ...relation.keys.map(({ name }) => name)]);
  for (const { name, table, site } of [...names].flatMap((each) => m4.tableKeyOf(relation, each))) {
    const isCalculated = relation.columnDefs.some((each) => each.kind === 'calculated' && each.name === name);
    if (!isCalculated && table === m4.aliasOf(relation)) continue;
    const message = `The key of table ${quote(m4.aliasOf(relation))} takes only real columns of its own, not ${quote(name)}.`;
    report.error(site, { code: 'SCHEMA_WRONG_TABLE', message });
  }
}

function checkCalculated(column: m4.CalculatedColumn, relation: m4.Relation, schema: m4.Schema4, report: Report): void {
  const { name } = column;
  if ((column.expression === undefined) === (column.column === undefined)) {
    const message = `The calculated column ${quote(name)} needs either an expression or a column.`;
    report.error([column], { code: 'SCHEMA_NO_COLUMN', message });
  }
  const table = m4.aliasOf(relation);
  const operands = m4.operandsOf({ name, table, site: [column, 'name'] }, schema.physicalSchema);
  for (const operand of operands) declaredTable(operand.table!, operand.site, schema, report);
  if (m4.withOperands(operands, schema.physicalSchema).some((each) => each.table === table && each.name === name)) {
    report.error([column], { code: 'SCHEMA_CYCLE', message: `The column ${quote(name)} is calculated from itself.` });
  }
}

function checkRows({ alias, columnDefs, rows }: m4.InlineTable, report: Report): void {
  const columns = columnDefs.filter(({ kind }) => kind === 'column');
  for (const [index, value] of rows.flatMap((row) => [...row.entries()])) {
    const name = columns[index]?.name;
    if (name === undefined) {
      const message = `This row has more values than table ${quote(alias)} has columns.`;
      report.error([value], { code: 'SCHEMA_UNKNOWN_COLUMN', message });
    } else if (value.column !== undefined && value.column !== name) {
      const message = `Values go by position, so this one is for ${quote(name)}, not ${quote(value.column)}.`;
      report.warning([value, 'column'], { code: 'SCHEMA_VALUE_POSITION', message });
    }
  }
}

function checkDates(table: m4.DateTable, report: Report): void {
  const domains = table.columnDefs.flatMap((column) => (column.kind === 'column' && column.timeDomain) || []);
  const dates = [
    { subject: [table, 'startDate'], text: table.startDate },
    { subject: [table, 'endDate'], text: table.endDate },
    ...domains.map((domain) => ({ subject: [domain, 'epoch'] as const, text: domain.epoch })),
  ] as const;
  for (const { subject, text } of dates) {
    if (text === undefined || (/^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text))) continue;
    report.error(subject, {
      code: 'SCHEMA_INVALID_VALUE',
      message: `${quote(text)} is not a date such as 2025-01-31.`,
    });
  }
}
