import type { Select } from '@cubewright/dialects';
import { anyRepeat, repeatedKey } from '../../cells/sql/counterexamples.ts';
import { keyColumn } from '../../cells/sql/joins.ts';
import { allOf, anyOf } from '../../cells/sql/predicates.ts';
import type { AggregateSettings } from '../../settings/aggregate-settings.ts';
import { SharedLoads } from '../../sql/shared-load.ts';
import type { SqlSession } from '../../sql/sql-session.ts';
import type { StarColumn, StarTable } from '../../star/star.ts';
import { anyRow, countRows, firstNumber } from '../counting.ts';
import { columnName, type Summary } from '../summary.ts';
import { LOOKUP_KEY, lookupOf } from './lookups.ts';
import type { Rewritten } from './rewrite.ts';

/** Asks the database each question once. The answer is the first number of the first row. */
export class Answers {
  private readonly known = new Map<string, number | undefined>();
  private readonly loads = new SharedLoads<string>();

  async of(select: Select, sql: SqlSession): Promise<number | undefined> {
    const key = JSON.stringify(select);
    if (!this.known.has(key)) {
      await this.loads.run(key, sql, async (own) => {
        this.known.set(key, firstNumber(await own.query(select, 'aggregates')));
      });
    }
    return this.known.get(key);
  }
}

/** Looks in the data for a reason why a rewritten statement would not give the rows of the original. */
export class Check {
  constructor(
    private readonly summary: Summary,
    private readonly rewritten: Rewritten,
    private readonly ask: (select: Select) => Promise<number | undefined>,
  ) {}

  /** The cheapest questions come first. Only those that read the facts can be switched off. */
  async objection({ checkAggregates }: AggregateSettings): Promise<string | undefined> {
    const countsFacts = this.summary.isBuilt ? checkAggregates === 'always' : checkAggregates !== false;
    return (
      (await this.repeatedFacts()) ??
      (await this.badLookup()) ??
      (await this.finerGrain()) ??
      (checkAggregates ? await this.nullCounted() : undefined) ??
      (countsFacts ? await this.missingFacts() : undefined)
    );
  }

  private async repeatedFacts(): Promise<string | undefined> {
    const { summary, rewritten } = this;
    // Nothing is built over a join that repeats facts.
    if (summary.isBuilt) return undefined;
    // A distinct count is rolled up over what its key determines, which it does not if it meets several rows.
    const determined = rewritten.grains.length > 0 ? [...summary.joined].filter(({ link }) => !link!.fansOut) : [];
    const table = await this.first([...rewritten.uniqueJoins, ...determined], repeatedKey);
    return table && `It counts a fact once for each matching row of ${table.relation.alias}.`;
  }

  private async badLookup(): Promise<string | undefined> {
    const { summary } = this;
    const keys = this.rewritten.lookups;
    const repeats = (key: StarColumn): Select => {
      const from = lookupOf(summary, key);
      return anyRepeat({ from }, [{ kind: 'column', table: from.alias, name: LOOKUP_KEY }]);
    };
    const key = (await this.first(keys, repeats)) ?? (await this.first(keys, (each) => this.anyNull([each])));
    return key && `Its column ${summary.keys.get(key)!.name} does not tell the levels above it.`;
  }

  private async finerGrain(): Promise<string | undefined> {
    const grain = await this.first(this.rewritten.grains, (each) => anyRepeat({ from: this.summary.relation }, each));
    return grain && 'Its rows are finer than the cells, so its distinct count cannot be rolled up.';
  }

  private async nullCounted(): Promise<string | undefined> {
    const { star } = this.summary.facts;
    const column = await this.first(this.rewritten.neverNull, (each) => {
      const rows = star.from([each]);
      return anyRow({ ...rows, where: allOf([rows.where, { kind: 'isNull', operand: each.expression }]) });
    });
    return column && `It has no count of ${columnName(column) ?? 'an expression'}, which is NULL in some facts.`;
  }

  /** A table may be stale, be made under another filter, or have lost the facts whose keys dangle. */
  private async missingFacts(): Promise<string | undefined> {
    const { summary } = this;
    const joined = summary.isBuilt ? [] : [...summary.joined];
    const innerJoins = summary.isBuilt ? [] : this.rewritten.innerJoins;
    const count = (tables: readonly StarTable[]): Promise<number | undefined> =>
      this.ask(countRows(summary.facts.star.from(tables.flatMap(keyColumn))));
    const total = { kind: 'aggregate', function: 'sum', argument: summary.factCount } as const;
    const [held, all] = await Promise.all([
      this.ask({ from: summary.relation, columns: [{ expression: total, read: 'number' }] }),
      count([]),
    ]);

    // One count of all the facts settles it for most tables and statements.
    const isComplete = held === all && (await this.first(joined, repeatedKey)) === undefined;
    const wanted = isComplete ? all : await count(innerJoins);
    if (held !== wanted) return `It stands for ${held} facts, and the statement for ${wanted}.`;

    // Made by outer joins, it would have facts that lack a dimension row under the members whose key is NULL.
    const collapsed = [...summary.keys.keys()].filter((key) => key.tables.some((table) => joined.includes(table)));
    const mayBeOuter = summary.lookups.size > 0 || (collapsed.length > 0 && (await this.ask(this.anyNull(collapsed))));
    return mayBeOuter && held !== (await count(joined)) ? 'It has facts that lack a row in a dimension.' : undefined;
  }

  private anyNull(keys: readonly StarColumn[]): Select {
    const { relation, keys: held } = this.summary;
    return anyRow({ from: relation, where: anyOf(keys.map((key) => ({ kind: 'isNull', operand: held.get(key)! }))) });
  }

  /** The first item whose statement gives a row. */
  private async first<Item>(items: readonly Item[], selectOf: (item: Item) => Select): Promise<Item | undefined> {
    const answers = await Promise.all(items.map((item) => this.ask(selectOf(item))));
    return items.find((_, index) => answers[index] !== undefined);
  }
}
