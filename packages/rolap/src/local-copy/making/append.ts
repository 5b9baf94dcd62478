/**
 * Where the user names a column that only grows, the rows below its greatest value are kept from the copy before, and
 * the source gives the rest. The rows at that value are read again, since more of that day may have come.
 */
import { type Expression, type Predicate, type Reader, type Select, valueAt } from '@cubewright/dialects';
import { allOf, COUNT_ROWS } from '../../cells/sql/predicates.ts';
import { EngineError } from '../../errors.ts';
import { type CopiedColumn, type CopiedTable, columnKey, isLeftOut } from '../contents/manifest.ts';
import { rowsOfNeed } from '../contents/needs.ts';
import type { Edition } from '../reading/edition.ts';
import type { SurveyedTable } from './survey.ts';

const GROWING_TYPES = ['integer', 'decimal', 'date', 'timestamp'];

/** The rows that stay. */
export interface Kept {
  /** In the copy before. */
  readonly table: CopiedTable;
  readonly rowCount: number;
  /** The name there of the growing column. */
  readonly growing: string;
  /** Which rows the source is to give. */
  readonly rest: Predicate;
}

/** @throws `CONFIG_LOCAL_COPY` for a column that cannot serve. */
export function checkGrowing({ need, columns, refused }: SurveyedTable, name: string): void {
  const key = columnKey({ kind: 'column', name });
  const type = columns.find((column) => column.key === key)?.type;
  if (type !== undefined && GROWING_TYPES.includes(type)) return;
  const reason = refused.get(key) ?? `It must be a whole or decimal number, a date or a timestamp, and is ${type}.`;
  throw new EngineError({
    code: 'CONFIG_LOCAL_COPY',
    message: `${need.label} cannot be appended to by ${name}. ${reason}`,
  });
}

/** Undefined if the table must be read whole. */
export async function findKept(
  { need, columns }: SurveyedTable,
  name: string,
  { previous, source, signal }: { readonly previous: Edition; readonly source: Reader; readonly signal: AbortSignal },
): Promise<Kept | undefined> {
  const table = previous.manifest.tables.find(
    ({ relation, alias, filter }) => relation === need.relation && alias === need.alias && filter === need.filter,
  );
  const heldBefore = (key: string): CopiedColumn | undefined => {
    const column = table?.columns[key];
    return column && !isLeftOut(column) ? column : undefined;
  };
  if (table === undefined || columns.some(({ key, type }) => heldBefore(key)?.type !== type)) return undefined;

  const rows = rowsOfNeed(need);
  const ask = async (
    reader: Reader,
    expression: Expression,
    where?: Predicate,
  ): Promise<ReturnType<typeof valueAt>> => {
    const select: Select = { ...rows, where: allOf([rows.where, where]), columns: [{ expression }] };
    return valueAt((await reader.query(select, { signal })).columns[0]!, 0);
  };
  const growing = { kind: 'column', table: need.alias, name } as const;
  const greatest = await ask(previous.reader, { kind: 'aggregate', function: 'max', argument: growing });
  if (greatest === null) return undefined;

  // A row that was deleted, or that came late with an old value, shows in the count.
  const below: Predicate = { kind: 'compare', operator: '<', left: growing, right: { kind: 'value', value: greatest } };
  const rowCount = Number(await ask(previous.reader, COUNT_ROWS, below));
  if (rowCount !== Number(await ask(source, COUNT_ROWS, below))) return undefined;
  return { table, rowCount, growing: heldBefore(columnKey(growing))!.name, rest: { kind: 'not', operand: below } };
}
