import type { CompiledSelect, Statement } from '../compile/compile-select.ts';
import { currencyFormat } from '../values/currency-format.ts';
import { inOrder } from './order-rows.ts';
import { type Answer, type ReadRow, readRows } from './read-rows.ts';
import type { Table, TableColumn, TableWarning } from './table.ts';

/** `query` answers each statement, and `locale` says how text is ordered. */
export async function runSelect(
  compiled: CompiledSelect,
  query: (mdx: string) => Promise<Answer>,
  locale?: string,
): Promise<Table> {
  const warnings: TableWarning[] = [];
  const ask = async (statement: Statement): Promise<{ answer: Answer; rows: ReadRow[] }> => {
    const answer = await query(statement.mdx);
    warnings.push(...answer.warnings);
    return { answer, rows: readRows(statement, answer) };
  };
  const valuesOf = async (statement: Statement): Promise<Table['rows']> =>
    (await ask(statement)).rows.map(({ values }) => values);

  const { answer, rows } = await ask(compiled.rows);
  const { offset, limit = rows.length } = compiled;
  const page = inOrder(rows, compiled.order, locale).slice(offset, offset + limit);
  const subtotals: Table['rows'][] = [];
  for (const statement of compiled.subtotals ?? []) subtotals.push(await valuesOf(statement));
  const total = compiled.total && (await valuesOf(compiled.total))[0];
  return {
    columns: columnsOf(compiled.rows, answer, rows),
    rows: page.map(({ values }) => values),
    members: page.map(({ members }) => members.map(({ uniqueName }) => uniqueName)),
    rowCount: rows.length,
    ...(compiled.subtotals && { subtotals: subtotals.flat() }),
    ...(total && { total }),
    warnings: [
      ...new Map([...warnings, ...doubtsAbout(compiled.rows, rows)].map((each) => [each.message, each])).values(),
    ],
    mdx: compiled.rows.mdx,
  };
}

function columnsOf({ fields, measures }: Statement, answer: Answer, rows: readonly ReadRow[]): TableColumn[] {
  return [
    ...fields.map(
      ({ name, level, hierarchy }): TableColumn => ({
        name,
        kind: hierarchy.isTime ? 'time' : 'field',
        uniqueName: level.uniqueName,
      }),
    ),
    ...measures.map((measure, column): TableColumn => {
      const row = rows.find(({ values }) => values[measure.name] !== null) ?? rows[0];
      const { value, formatted, formatString = '' } = row ? answer.cell(row.start + column) : {};
      const currency = currencyFormat(formatString, value, formatted);
      return {
        ...measure,
        kind: 'measure',
        formatString: formatString || undefined,
        ...(currency && { currencyFormat: currency }),
      };
    }),
  ];
}

/** Where rows are right, but a chart or a sum of them would mislead. */
function doubtsAbout({ fields }: Statement, rows: readonly ReadRow[]): TableWarning[] {
  const doubts: TableWarning[] = [];
  for (const { level } of fields) {
    const why =
      (level.isParentChild && 'each includes those under it') || (level.isRagged && 'some facts have no member there');
    if (why)
      doubts.push({
        code: 'MDX_ROWS_DO_NOT_ADD_UP',
        message: `The rows of ${level.uniqueName} may not add up to the total: ${why}.`,
      });
  }
  const seen = new Set<string>();
  const labelOf = ({ values }: ReadRow): string => fields.map(({ name }) => values[name]).join(' / ');
  const twin = rows.find((row) => seen.size === seen.add(labelOf(row)).size);
  if (twin) {
    const message = `Several rows read "${labelOf(twin)}". Add the level above to \`by\`, or tell them apart by \`members\`.`;
    doubts.push({ code: 'MDX_ROWS_ALIKE', message });
  }
  return doubts;
}
