import { isCellValue, type Registered, wrongType } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type { MemberKey, MemberReader, MemberRow } from '@cubewright/udf-sdk';
import { EngineError } from '../../errors.ts';
import type { SchemaPlugins } from '../../plugins/schema-plugins.ts';

/** Every statement that joins them spells them out, so more belong in a table. */
const MAX_ROWS = 100_000;

/** The rows that member readers gave. They reach the database as inline tables, so all that works on a table does. */
export type MemberTables = ReadonlyMap<xml.Hierarchy, xml.InlineTable>;

export async function readMemberTables(document: xml.SchemaDocument, plugins: SchemaPlugins): Promise<MemberTables> {
  const tables = new Map<xml.Hierarchy, xml.InlineTable>();
  for (const dimension of dimensionsInUse(document.schema)) {
    for (const hierarchy of dimension.hierarchies) {
      if (hierarchy.memberReaderClass !== undefined) {
        const place = document.locate(hierarchy, 'memberReaderClass');
        const reader = plugins.find('memberReaders', hierarchy.memberReaderClass, place);
        tables.set(hierarchy, await readTable(hierarchy, dimension, reader, plugins));
      }
    }
  }
  return tables;
}

/** A hierarchy with its member reader's rows in place of a table. Any other is left as it is. */
export function withMemberTable(hierarchy: xml.Hierarchy, tables: MemberTables): xml.Hierarchy {
  if (hierarchy.memberReaderClass === undefined) return hierarchy;
  return {
    ...hierarchy,
    relation: tables.get(hierarchy) ?? { kind: 'inlineTable', columns: [], rows: [] },
    levels: hierarchy.levels.map((level) => ({ ...level, column: level.column ?? level.name })),
  };
}

function dimensionsInUse({ dimensions, cubes, virtualCubes }: xml.Schema): xml.Dimension[] {
  const uses = [...cubes, ...virtualCubes].flatMap((cube): xml.CubeDimension[] =>
    cube.enabled ? cube.dimensions : [],
  );
  const sources = uses.map((use) => (use.kind === 'usage' ? use.source : use.name).toLowerCase());
  const shared = dimensions.filter(({ name }) => sources.includes(name.toLowerCase()));
  return [...shared, ...uses.filter((use) => use.kind === 'dimension')];
}

/** The columns that a hierarchy names, each with the type that it has if no row says otherwise. */
function columnsOf({ primaryKey, levels }: xml.Hierarchy): Map<string, xml.DataType> {
  const columns = new Map<string, xml.DataType>();
  const add = (name: string | undefined, type: xml.DataType): void => {
    if (name !== undefined && !columns.has(name)) columns.set(name, type);
  };
  for (const level of levels) {
    for (const name of [level.column ?? level.name, level.parentColumn]) add(name, level.type);
    for (const name of [level.nameColumn, level.captionColumn, level.ordinalColumn, level.unaryOperatorColumn])
      add(name, 'String');
    for (const property of level.properties) add(property.column ?? property.name, property.type);
  }
  add(primaryKey, 'Integer');
  return columns;
}

async function readTable(
  hierarchy: xml.Hierarchy,
  dimension: xml.Dimension,
  { extension, label }: Registered<MemberReader>,
  plugins: SchemaPlugins,
): Promise<xml.InlineTable> {
  const lowest = hierarchy.levels.at(-1);
  if (lowest === undefined) {
    const message = `The hierarchy of "${dimension.name}" needs levels, which say what the rows of its member reader hold.`;
    throw new EngineError({ code: 'SCHEMA_NO_LEVELS', message });
  }
  const declared = columnsOf(hierarchy);
  const request = {
    dimension: dimension.name,
    hierarchy: hierarchy.name ?? dimension.name,
    columns: [...declared.keys()],
    parameters: Object.fromEntries(hierarchy.memberReaderParameters.map(({ name = '', value = '' }) => [name, value])),
  };
  const given = await plugins.host.ask(label, async (call): Promise<unknown> => {
    const answer = await extension.read({ ...request, ...call });
    if (!(answer instanceof Object && (Symbol.iterator in answer || Symbol.asyncIterator in answer))) return answer;
    const rows: unknown[] = [];
    for await (const row of answer) {
      call.signal.throwIfAborted();
      if (rows.push(row) > MAX_ROWS) throw new Error(`it gave more than ${MAX_ROWS.toLocaleString('en-US')} rows.`);
    }
    return rows;
  });
  if (!Array.isArray(given) || !given.every((row) => row instanceof Object)) {
    throw wrongType(label, given, 'a list of rows, each an object');
  }

  const rows: readonly MemberRow[] = given;
  const columns = [...declared].map(([name, type]) => ({ name, type: typeOfColumn(rows, name, type, label) }));
  const table = rows.map((row) =>
    Object.fromEntries(
      columns.flatMap(({ name, type }) => (isPresent(row[name]) ? [[name, textOf(row[name], type)]] : [])),
    ),
  );
  const key = hierarchy.primaryKey ?? lowest.column ?? lowest.name;
  const keys = new Set(table.map((row) => row[key]));
  // Two rows with one key would count that key's facts twice.
  if (keys.has(undefined) || keys.size < table.length) {
    throw wrongType(label, given, `rows that each have a different "${key}"`);
  }
  return { kind: 'inlineTable', columns, rows: table };
}

function isPresent(value: MemberKey | undefined): value is NonNullable<MemberKey> {
  return value !== null && value !== undefined;
}

function typeOfColumn(rows: readonly MemberRow[], name: string, declared: xml.DataType, label: string): xml.DataType {
  const found = new Set<xml.DataType>();
  for (const value of rows.map((row) => row[name]).filter(isPresent)) {
    const isValid =
      typeof value === 'number' ? Number.isFinite(value) : typeof value === 'bigint' || isCellValue(value);
    if (isValid) found.add(typeOfValue(value, declared));
    if (found.has('Numeric')) found.delete('Integer');
    if (!isValid || found.size > 1) throw wrongType(label, value, `a value like the others in the column "${name}"`);
  }
  return [...found][0] ?? declared;
}

function typeOfValue(value: NonNullable<MemberKey>, declared: xml.DataType): xml.DataType {
  if (value instanceof Date) return declared === 'Date' ? 'Date' : 'Timestamp';
  if (typeof value === 'string') return 'String';
  if (typeof value === 'boolean') return 'Boolean';
  return typeof value === 'bigint' || Number.isSafeInteger(value) ? 'Integer' : 'Numeric';
}

function textOf(value: NonNullable<MemberKey>, type: xml.DataType): string {
  if (!(value instanceof Date)) return String(value);
  const [date, time] = value.toISOString().slice(0, -1).split('T');
  return type === 'Date' ? date! : `${date} ${time}`;
}
