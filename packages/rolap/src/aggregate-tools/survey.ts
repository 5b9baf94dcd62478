import type { Select } from '@cubewright/dialects';
import { countRows, NEVER } from '../aggregates/counting.ts';
import { Answers } from '../aggregates/routing/checks.ts';
import { isStatementError } from '../cells/planning/assumptions.ts';
import { repeatedKey } from '../cells/sql/counterexamples.ts';
import type { PlainCube } from '../cubes/plain-cube.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { MeasureBinding } from '../star/binding.ts';
import type { StarColumn, StarTable } from '../star/star.ts';
import { type Design, joinedTables, keysOf } from './design.ts';

/** What the tools ask of the data. Each question is asked once. */
export class Survey {
  private readonly answers = new Answers();

  constructor(private readonly sql: SqlSession) {}

  facts({ facts: [{ star }] }: PlainCube): Promise<number> {
    return this.count(countRows(star.from([])));
  }

  /** A measure whose SQL the database refuses would keep any table that has it from being built. */
  async workingMeasures({ measures, facts: [{ star }] }: PlainCube): Promise<MeasureBinding[]> {
    const works = async ({ argument, reader }: MeasureBinding): Promise<boolean> => {
      if (argument === undefined) return reader === undefined;
      try {
        await this.answers.of(
          { ...star.from([argument]), columns: [{ expression: argument.expression }], where: NEVER },
          this.sql,
        );
        return true;
      } catch (error) {
        if (isStatementError(error)) return false;
        throw error;
      }
    };
    const verdicts = await Promise.all(measures.map(works));
    return measures.filter((_, index) => verdicts[index]);
  }

  /** The tables of a design whose join may repeat facts. */
  async repeating(design: Design): Promise<StarTable[]> {
    const tables = joinedTables(keysOf(design));
    const repeats = await Promise.all(tables.map((table) => this.answers.of(repeatedKey(table), this.sql)));
    return tables.filter(({ link }, index) => link!.isBridge || repeats[index] !== undefined);
  }

  /**
   * The rows of a design, by Cardenas's formula, from the combinations that each dimension has in the facts. It takes
   * the dimensions to be independent and even. Where they are not, the table is smaller.
   */
  async rows(design: Design): Promise<number> {
    const branches = new Map<StarColumn, StarColumn[]>();
    for (const key of keysOf(design)) branches.set(branchOf(key), [...(branches.get(branchOf(key)) ?? []), key]);

    let combinations = 1;
    for (const [branch, keys] of branches) {
      combinations *= await this.distinct(design.cube, keys.includes(branch) ? [branch] : keys);
    }
    if (branches.size <= 1 || combinations === 0) return combinations;
    return Math.ceil(-combinations * Math.expm1(-(await this.facts(design.cube)) / combinations));
  }

  private distinct({ facts: [{ star }] }: PlainCube, keys: readonly StarColumn[]): Promise<number> {
    const groupBy = keys.toSorted((a, b) => a.id - b.id).map(({ expression }) => expression);
    const select: Select = { ...star.from([], keys), columns: groupBy.map((expression) => ({ expression })), groupBy };
    return this.count(countRows({ from: { kind: 'select', select, alias: 'combinations' } }));
  }

  private async count(select: Select): Promise<number> {
    return (await this.answers.of(select, this.sql))!;
  }
}

/** The column of the fact table by which a column is reached. Of a key of several, the first stands for all. */
function branchOf(column: StarColumn): StarColumn {
  const { link } = column.tables[0]!;
  return link ? branchOf(link.parentKeys[0]!) : column;
}
