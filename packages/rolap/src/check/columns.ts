import type { Expression, Relation, Select } from '@cubewright/dialects';
import { nearestNames } from '@cubewright/mdx-parser';
import type * as xml from '@cubewright/schema';
import type { HierarchySource } from '../members/hierarchy-source.ts';
import type { Place } from '../model/model-context.ts';
import { type PlainCube, plainCubes } from '../model/plain-cube.ts';
import type { Star, StarColumn, StarTable } from '../star/star.ts';
import { type Inspection, nameOf, placeOfJoin } from './inspection.ts';
import { refusalOf } from './refused-sql.ts';

const LEVEL_PARTS = ['key', 'name', 'caption', 'ordinal', 'parent'] as const;

/** Checks that the database has every table and column, and takes all SQL. It gives the stars that have no fault. */
export async function checkColumns(inspection: Inspection): Promise<Set<Star>> {
  const checker = new ColumnChecker(inspection);
  const sound = new Set<Star>();
  for (const cube of plainCubes(inspection.cubes)) {
    for (const source of cube.sources) {
      if (await checker.checkHierarchy(source)) sound.add(source.star);
    }
    for (const { star } of cube.facts) {
      if (await checker.checkFacts(cube, star)) sound.add(star);
    }
  }
  return sound;
}

/** Each check reports what is wrong, and says whether all was well. */
class ColumnChecker {
  private readonly columnNames = new Map<string, readonly string[] | undefined>();

  constructor(private readonly inspection: Inspection) {}

  async checkHierarchy({ star, levels, declared }: HierarchySource): Promise<boolean> {
    if (!(await this.checkTables(star, () => [declared]))) return false;
    const outcomes: boolean[] = [];
    for (const [index, level] of declared.levels.entries()) {
      const source = levels[index]!;
      for (const part of LEVEL_PARTS) {
        const field = source[part]?.expression.kind === 'sql' ? `${part}Expression` : `${part}Column`;
        outcomes.push(await this.checkColumn(star, source[part], [level, field === 'keyColumn' ? 'column' : field]));
      }
      for (const [at, property] of level.properties.entries()) {
        outcomes.push(await this.checkColumn(star, source.properties[at], [property, 'column']));
      }
    }
    return outcomes.every(Boolean);
  }

  async checkFacts({ declared, measures }: PlainCube, star: Star): Promise<boolean> {
    const outcomes = [await this.checkTables(star, (table) => placeOfJoin(declared, table))];
    for (const [index, measure] of declared.measures.entries()) {
      const place: Place = [measure, measure.column === undefined ? 'expression' : 'column'];
      outcomes.push(await this.checkColumn(star, measures[index]?.argument, place));
    }
    return outcomes.every(Boolean);
  }

  private async checkTables(star: Star, placeOf: (table: StarTable) => Place): Promise<boolean> {
    const outcomes: boolean[] = [];
    for (const table of star.tables) {
      const { relation, filter, link } = table;
      const exists = (await this.columnsOf(relation)) !== undefined;
      outcomes.push(exists);
      if (exists && filter !== undefined) {
        const select = {
          from: relation,
          where: filter,
          columns: [{ expression: { kind: 'value', value: 1 } }],
        } as const;
        outcomes.push(await this.checkSql(select, [this.declarationOf(relation)]));
      }
      if (link === undefined) continue;
      outcomes.push(await this.checkColumn(star, link.parentKey, placeOf(table)));
      outcomes.push(await this.checkColumn(star, { id: -1, expression: link.key, tables: [table] }, placeOf(table)));
    }
    return outcomes.every(Boolean);
  }

  private async checkColumn(star: Star, column: StarColumn | undefined, place: Place): Promise<boolean> {
    if (column === undefined) return true;
    const { expression, tables } = column;
    const known = await Promise.all(tables.map(({ relation }) => this.columnsOf(relation)));
    if (known.includes(undefined)) return false;

    const { relation } = tables[0]!;
    if (expression.kind !== 'column') {
      const from = tables.length === 1 ? { from: relation } : star.from([column]);
      return this.checkSql({ ...from, columns: [{ expression }] }, place);
    }
    if (known[0]!.includes(expression.name) || (await this.readsInAnotherCase(relation, expression))) return true;
    const message = `The ${nameOf(relation)} has no column "${expression.name}".`;
    this.inspection.findings.error('SCHEMA_UNKNOWN_COLUMN', message, place, nearestNames(expression.name, known[0]!));
    return false;
  }

  private async readsInAnotherCase(from: Relation, expression: Expression): Promise<boolean> {
    return (await refusalOf(this.tryOut({ from, columns: [{ expression }] }))) === undefined;
  }

  private async checkSql(select: Select, place: Place): Promise<boolean> {
    const refusal = await refusalOf(this.tryOut(select));
    if (refusal) {
      this.inspection.findings.error('SCHEMA_INVALID_SQL', `The database refuses this SQL: ${refusal.message}`, place);
    }
    return refusal === undefined;
  }

  private tryOut(select: Select): Promise<unknown> {
    const { database, signal } = this.inspection;
    return database.query({ ...select, limit: 0 }, { signal });
  }

  /** Undefined, once it has been reported, for a relation that cannot be read. */
  private async columnsOf(relation: Relation): Promise<readonly string[] | undefined> {
    const key = JSON.stringify({ ...relation, alias: '' });
    if (this.columnNames.has(key)) return this.columnNames.get(key);

    const { database, findings, signal } = this.inspection;
    const reading = database.columns(relation, { signal });
    const refusal = await refusalOf(reading);
    this.columnNames.set(key, refusal ? undefined : (await reading).map(({ name }) => name));

    if (refusal && relation.kind === 'table') {
      const tables = (await database.tables({ schema: relation.schema, signal })).map(({ name }) => name);
      const place: Place = [this.declarationOf(relation), 'name'];
      findings.error(
        'SCHEMA_UNKNOWN_TABLE',
        `The database has no ${nameOf(relation)}.`,
        place,
        nearestNames(relation.name, tables),
      );
    } else if (refusal) {
      findings.error('SCHEMA_INVALID_SQL', `The database refuses this view: ${refusal.message}`, [
        this.declarationOf(relation),
      ]);
    }
    return this.columnNames.get(key);
  }

  /** The first element of the schema that declares a relation. */
  private declarationOf(relation: Relation): object {
    const { schema } = this.inspection.findings.document;
    const matches = (declared: xml.Relation): boolean =>
      declared.kind === 'table'
        ? relation.kind === 'table' && declared.name === relation.name
        : declared.kind === 'view' &&
          relation.kind === 'view' &&
          declared.sql.some(({ text }) => text.includes(relation.sql));

    const pending: unknown[] = [schema];
    for (const value of pending) {
      if (typeof value !== 'object' || value === null) continue;
      if ('kind' in value && matches(value as xml.Relation)) return value;
      pending.push(...Object.values(value));
    }
    return schema;
  }
}
