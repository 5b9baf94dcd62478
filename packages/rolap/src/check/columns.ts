import type { Expression, Relation, Select } from '@cubewright/dialects';
import { nearestNames } from '@cubewright/mdx-parser';
import { plainCubes } from '../cubes/plain-cube.ts';
import type { Place } from '../model/index.ts';
import { refusalOf } from '../sql/refused-sql.ts';
import type { Mention, Star, StarTable } from '../star/star.ts';
import { type Inspection, nameOf } from './inspection.ts';

/** Checks that the database has every table and column, and takes all SQL. It gives the stars that have no fault. */
export async function checkColumns(inspection: Inspection): Promise<Set<Star>> {
  const { cubes } = inspection;
  const checker = new ColumnChecker(inspection);
  const stars = [
    ...cubes.flatMap(({ sources }) => sources.map(({ star }) => star)),
    ...plainCubes(cubes).map(({ factStar }) => factStar.star),
  ];
  const sound = new Set<Star>();
  for (const star of stars) if (await checker.check(star)) sound.add(star);
  return sound;
}

/** Each check reports what is wrong, and says whether all was well. */
class ColumnChecker {
  private readonly columnNames = new Map<string, readonly string[] | undefined>();
  /** By the place and the expression: a shared dimension is met in many stars, under several aliases. */
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly inspection: Inspection) {}

  async check(star: Star): Promise<boolean> {
    const outcomes: boolean[] = [];
    for (const table of star.tables) outcomes.push(await this.checkTable(table, star.declarations.get(table)));
    for (const mention of star.mentions) outcomes.push(await this.checkMention(star, mention));
    return outcomes.every(Boolean);
  }

  private async checkTable({ relation, filter }: StarTable, place: Place): Promise<boolean> {
    const key = identityOf(relation);
    if (!this.columnNames.has(key)) this.columnNames.set(key, await this.readColumns(relation, place));
    if (this.columnNames.get(key) === undefined) return false;
    if (filter === undefined) return true;
    return this.checkSql(
      { from: relation, where: filter, columns: [{ expression: { kind: 'value', value: 1 } }] },
      place,
    );
  }

  private async checkMention(star: Star, mention: Mention): Promise<boolean> {
    const { expression, tables } = mention.column;
    const key = JSON.stringify([mention.place, expression, tables.map(({ relation }) => identityOf(relation))]);
    if (!this.verdicts.has(key)) this.verdicts.set(key, await this.checkColumn(star, mention));
    return this.verdicts.get(key)!;
  }

  private async checkColumn(star: Star, { column, place }: Mention): Promise<boolean> {
    const { expression, tables } = column;
    const known = tables.map(({ relation }) => this.columnNames.get(identityOf(relation)));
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
  private async readColumns(relation: Relation, place: Place): Promise<readonly string[] | undefined> {
    const { database, findings, signal } = this.inspection;
    const reading = database.columns(relation, { signal });
    const refusal = await refusalOf(reading);
    if (refusal === undefined) return (await reading).map(({ name }) => name);

    if (relation.kind === 'table') {
      const tables = (await database.tables({ schema: relation.schema, signal })).map(({ name }) => name);
      const message = `The database has no ${nameOf(relation)}.`;
      findings.error('SCHEMA_UNKNOWN_TABLE', message, place, nearestNames(relation.name, tables));
    } else {
      findings.error('SCHEMA_INVALID_SQL', `The database refuses this view: ${refusal.message}`, place);
    }
    return undefined;
  }
}

function identityOf(relation: Relation): string {
  return JSON.stringify({ ...relation, alias: '' });
}
