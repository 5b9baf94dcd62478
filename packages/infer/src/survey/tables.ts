import {
  type ColumnType,
  DatabaseError,
  type Expression,
  type ForeignKey,
  rowsOf,
  type Select,
  type SqlValue,
  type TableKeys,
  type TableName,
  type ValueColumn,
} from '@cubewright/dialects';
import { isListed } from '../basics/is-listed.ts';
import { hasWord } from '../reading/column-names.ts';
import { columnOf, relationOf, type Survey } from './survey.ts';

/** Guesses rest on this many rows of a table. Whatever a total depends on is checked against them all. */
const SAMPLE_ROWS = 100_000;

/** Aggregate and closure tables repeat other tables, and the rest belong to tools. */
const HELPER_TABLE = /^agg_|_closure$|^sqlite_|^_|migrations?(_lock)?$|^flyway_|^databasechangelog/i;
const namesSecret = hasWord('password passwd pwd secret token salt');
const namesBytes = hasWord('picture photo image thumbnail logo avatar blob binary');
const UUID = /^[\da-f]{8}-[\da-f-]{27}$/i;
/** Bytes come as hexadecimal digits or with escapes. */
const WORDS = /^(?!([\da-f]{2})+$)\p{L}[^\\\p{Cc}]{0,63}$/u;

/** A column in a sample of rows: the value in row `i` is `values[codes[i]]`. */
export interface Column {
  readonly name: string;
  readonly type: ColumnType;
  readonly codes: Int32Array;
  readonly values: readonly SqlValue[];
}

export interface Table extends TableName, TableKeys {
  /** The schema that it is in, where `schema` is what a statement needs. */
  readonly home: string;
  readonly rowCount: number;
  readonly columns: readonly Column[];
}

/** The tables that have rows, the largest first. */
export async function readTables(survey: Survey): Promise<Table[]> {
  const { database, options, signal } = survey;
  const schema = options.databaseSchema;
  const found = await database.tables({ schema, signal });
  const names = found.map(({ name }) => name);
  const helpers = names.filter((name) => !survey.isOfFiles && HELPER_TABLE.test(name) && !isListed(name, options.fact));
  if (helpers.length > 0) survey.note(`Taken for aggregate or helper tables, and not read: ${helpers.join(', ')}.`);

  const tables: Table[] = [];
  for (const name of names.filter((name) => !helpers.includes(name))) {
    try {
      const table = await readTable({ schema, name }, survey);
      if (table.rowCount > 0) tables.push({ ...table, home: found.find((each) => each.name === name)!.schema });
      else survey.note(`${name} has no rows, so it was left out.`);
    } catch (error) {
      if (!(error instanceof DatabaseError) || signal?.aborted || survey.isOfFiles) throw error;
      survey.note(`${name} was left out, as it cannot be read: ${error.message}`);
    }
  }
  return tables.sort((a, b) => b.rowCount - a.rowCount);
}

async function readTable(table: TableName, survey: Survey): Promise<Omit<Table, 'home'>> {
  const { database, signal } = survey;
  const from = relationOf(table, 't');
  const infos = await database.columns(from, { signal });
  const isSecret = ({ name, type }: { name: string; type: ColumnType }): boolean =>
    namesSecret(name) && !isNumeric({ type });
  for (const { name } of infos.filter(isSecret))
    survey.note(`${table.name}.${name} may hold secrets, so it was left out.`);

  const wanted = infos
    .filter((info) => !isSecret(info))
    .map((info) => ({ ...info, expression: columnOf('t', info.name) }));
  const sample = wanted.length > 0 ? await readSample(wanted, { from }, survey) : [];
  const columns = sample.filter(isPlain);
  const odd = sample.filter((column) => !columns.includes(column)).map(({ name }) => name);
  if (odd.length > 0) survey.note(`Left out of ${table.name}, as neither text, numbers nor dates: ${odd.join(', ')}.`);
  const [rowCount = 0] = await readCounts(
    { from, columns: [{ expression: { kind: 'aggregate', function: 'count' } }] },
    survey,
  );
  return { ...table, ...(await database.keys(table, { signal })), rowCount, columns };
}

export async function readSample(
  columns: readonly { name: string; type: ColumnType; expression: Expression }[],
  select: Pick<Select, 'from' | 'joins'>,
  { database, signal }: Survey,
): Promise<Column[]> {
  const selected = columns.map(({ expression }) => ({ expression }));
  const result = await database.query({ ...select, columns: selected, limit: SAMPLE_ROWS }, { signal });
  return columns.map(({ name, type }, index) => {
    const { codes, values } = result.columns[index] as ValueColumn;
    return { name, type, codes: codes.subarray(0, result.rowCount), values };
  });
}

export async function readCounts(select: Select, { database, signal }: Survey): Promise<number[]> {
  return rowsOf(await database.query(select, { signal }))[0]!.map(Number);
}

/** An enum or a UUID can be grouped by. JSON, lists and bytes cannot, or not to any use. */
function isPlain({ name, type, values }: Column): boolean {
  if (type !== 'other' && type !== 'text') return true;
  const texts = values.filter((value) => value !== null).map(String);
  if (texts.length === 0) return true;
  if (type === 'other') return !namesBytes(name) && texts.every((text) => UUID.test(text) || WORDS.test(text));
  // A file holds them as hexadecimal digits or in Base64. A hash is shorter.
  const shortest = namesBytes(name) ? 16 : 130;
  return !texts.every((text) => text.length >= shortest && /^(\\x|data:[^,]*,)?[a-z\d+/]+=*$/i.test(text));
}

export function columnNamed({ columns }: Table, name: string): Column | undefined {
  return columns.find((column) => column.name === name) ?? columns.find((column) => isListed(name, [column.name]));
}

export function isReferenceTo({ references }: ForeignKey, { name, home }: Table): boolean {
  return isListed(references.name, [name]) && (references.schema === undefined || references.schema === home);
}

export function isNumeric({ type }: Pick<Column, 'type'>): boolean {
  return type === 'integer' || type === 'decimal' || type === 'float';
}

export function presentValues({ values }: Column): SqlValue[] {
  return values.filter((value) => value !== null);
}

/** The share of the sample's rows that have a value of their own. */
export function uniqueness(column: Column): number {
  return presentValues(column).length / column.codes.length;
}
