import { type Expression, nearestNames, print } from '@cubewright/mdx-parser';
import type { Call } from '../../call.ts';
import { readRowset } from '../../discover/discover.ts';
import type { Rowset } from '../../discover/rowset.ts';
import { rowsetNamed } from '../../discover/rowsets.ts';
import type { Parameters } from '../../request/read-request.ts';
import type { Column, Field, Table } from '../../response/write-rowset.ts';
import { quote, XmlaError } from '../../xmla-error.ts';
import type { SystemQuery } from './parse-system-query.ts';

type Evaluate = (row: readonly Field[]) => Field;

const COMPARISONS = new Map<string, (order: number) => boolean>([
  ['=', (order) => order === 0],
  ['<>', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

/** Names that narrow what is read, so that a query of one level's members does not read every cube's. */
const PUSHED_DOWN = /^(CUBE_NAME|(DIMENSION|HIERARCHY|LEVEL)_UNIQUE_NAME)$/;

/** Checks a query's names, and gives the function that runs it. */
export function compileSystemQuery(query: SystemQuery, parameters: Parameters): (call: Call) => Promise<Table> {
  const rowset = rowsetNamed(query.rowset);
  const scope = new Scope(rowset.columns, parameters);
  const picked = query.columns?.map((name) => scope.indexOf(name)) ?? rowset.columns.map((_, index) => index);
  const order = query.order.map(({ column, isDescending }) => [scope.indexOf(column), isDescending ? -1 : 1] as const);
  const condition = query.where && scope.compile(query.where);
  const restrictions = new Map([
    ...(query.where ? scope.restrictionsIn(query.where) : []),
    ...named(query, rowset, scope),
  ]);

  return async (call) => {
    const table = await readRowset(rowset, restrictions, call);
    let rows = [...table.rows]
      .filter((row) => condition === undefined || condition(row))
      .sort((a, b) => order.reduce((result, [index, sign]) => result || sign * compare(a[index], b[index]), 0))
      .map((row) => picked.map((index) => row[index]));
    if (query.isDistinct) rows = [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
    return { columns: picked.map((index) => rowset.columns[index]!), rows: rows.slice(0, query.top) };
  };
}

/** The restrictions of SYSTEMRESTRICTSCHEMA. A person wrote them, so an unknown one is a mistake and not a newer client. */
function named({ restrictions }: SystemQuery, rowset: Rowset, scope: Scope): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const { name, value } of restrictions) {
    const key = name.toUpperCase();
    if (!rowset.restrictions.some((each) => each.toUpperCase() === key)) {
      const message = `${rowset.name} has no restriction ${quote(name)}.`;
      throw new XmlaError('XMLA_INVALID_RESTRICTION', message, nearestNames(name, rowset.restrictions));
    }
    const constant = scope.constantOf(value);
    if (constant === undefined) {
      throw new XmlaError(
        'XMLA_INVALID_RESTRICTION',
        `The restriction ${key} needs a value, not ${quote(print(value))}.`,
      );
    }
    values.set(key, [...(values.get(key) ?? []), `${constant ?? ''}`]);
  }
  return values;
}

/** What the names in a condition stand for. */
class Scope {
  constructor(
    private readonly columns: readonly Column[],
    private readonly parameters: Parameters,
  ) {}

  indexOf(name: string): number {
    const names = this.columns.map((column) => column.name);
    const index = names.findIndex((each) => each.toUpperCase() === name.toUpperCase());
    if (index >= 0) return index;
    throw new XmlaError('XMLA_UNKNOWN_COLUMN', `The rowset has no column ${quote(name)}.`, nearestNames(name, names));
  }

  compile(node: Expression): Evaluate {
    const constant = this.constantOf(node);
    if (constant !== undefined) return () => constant;
    const column = nameOf(node);
    if (column !== undefined) {
      const index = this.indexOf(column);
      return (row) => row[index];
    }

    const compiled = node.kind === 'call' ? operator(node.name, () => node.args.map(this.compile, this)) : undefined;
    if (compiled !== undefined) return compiled;
    throw new XmlaError('XMLA_INVALID_SYSTEM_QUERY', `A $system query cannot evaluate ${quote(print(node))}.`);
  }

  /** The equalities that every row of the answer meets. */
  restrictionsIn(node: Expression): [string, string[]][] {
    if (node.kind !== 'call') return [];
    if (node.name === 'AND' || node.name === '()') return node.args.flatMap(this.restrictionsIn, this);
    if (node.name !== '=') return [];
    const column = nameOf(node.args[0]!)?.toUpperCase() ?? '';
    const value = this.constantOf(node.args[1]!);
    return PUSHED_DOWN.test(column) && typeof value === 'string' ? [[column, [value]]] : [];
  }

  constantOf(node: Expression): Field {
    if (node.kind === 'string' || node.kind === 'number') return node.value;
    if (node.kind === 'null') return null;
    if (node.kind === 'identifier' && /^(true|false)$/i.test(print(node))) return /^t/i.test(print(node));
    if (node.kind !== 'call' || node.name !== 'ParamRef' || node.args[0]?.kind !== 'string') return undefined;

    const name = node.args[0].value;
    const given = Object.keys(this.parameters).find((each) => each.toLowerCase() === name.toLowerCase());
    if (given !== undefined) return this.parameters[given];
    throw new XmlaError('XMLA_MISSING_PARAMETER', `The request gives no value for the parameter ${quote(name)}.`);
  }
}

function nameOf(node: Expression): string | undefined {
  const [segment, ...others] = node.kind === 'identifier' ? node.segments : [];
  return segment?.kind === 'name' && others.length === 0 ? segment.text : undefined;
}

function operator(name: string, compileOperands: () => Evaluate[]): Evaluate | undefined {
  const holds = COMPARISONS.get(name);
  if (holds === undefined && !['AND', 'OR', 'NOT', 'IS NULL', '()'].includes(name)) return undefined;
  const [left, right] = compileOperands();
  if (left === undefined) return undefined;
  if (right === undefined) {
    if (name === 'NOT') return (row) => !left(row);
    return name === 'IS NULL' ? (row) => (left(row) ?? null) === null : left;
  }
  if (name === 'AND') return (row) => left(row) && right(row);
  if (name === 'OR') return (row) => left(row) || right(row);
  return holds && ((row) => holds(compare(left(row), right(row))));
}

/** Text is compared in any case, and a missing value is the empty text, as in Analysis Services. */
function compare(a: Field, b: Field): number {
  const isNumeric = (field: Field): boolean => typeof field === 'number' || typeof field === 'boolean';
  const difference = isNumeric(a) || isNumeric(b) ? Number(a) - Number(b) : Number.NaN;
  if (!Number.isNaN(difference)) return difference;
  const [left, right] = [a, b].map((field) =>
    (field instanceof Date ? field.toJSON() : `${field ?? ''}`).toLowerCase(),
  );
  return left! < right! ? -1 : Number(left !== right);
}
