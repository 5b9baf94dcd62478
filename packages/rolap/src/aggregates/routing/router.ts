import type { Result } from '@cubewright/dialects';
import type { FactSource, Summaries } from '../../cells/fact-source.ts';
import { isStatementError } from '../../cells/planning/assumptions.ts';
import type { FactStatement } from '../../cells/sql/fact-statement.ts';
import type { Grouping } from '../../cells/sql/grouping.ts';
import type { AggregateChoice, SqlPurpose } from '../../hooks/hooks.ts';
import type { SummarizedRows } from '../../members/summarized-rows.ts';
import type { AggregateSettings } from '../../settings/aggregate-settings.ts';
import type { KeptRows } from '../../sql/kept-rows.ts';
import { SharedLoads } from '../../sql/shared-load.ts';
import type { SqlSession } from '../../sql/sql-session.ts';
import type { Star, StarColumn, StarTable } from '../../star/star.ts';
import type { Recognized } from '../recognition/recognize.ts';
import type { Summary } from '../summary.ts';
import { attempt, Unfit } from '../unfit.ts';
import { Answers, Check } from './checks.ts';
import { type Demand, demandOf } from './demand.ts';
import { withSummary } from './filtered-rows.ts';
import { type Rewritten, rewrite } from './rewrite.ts';

type Rejections = AggregateChoice['rejected'][number][];

export interface RouterOptions {
  readonly settings: AggregateSettings;
  /** Absent unless the statements that it routes are under row filters. */
  readonly rows?: KeptRows | undefined;
  recognize(star: Star, sql: SqlSession): Promise<Recognized>;
  isOffline(table: string): boolean;
  onGrouping(grouping: Grouping): void;
}

/** Points fact statements at aggregate tables. What it learns of the database lasts as long as the cells that it loads. */
export class Router implements FactSource, Summaries {
  readonly summaries: Summaries = this;
  private readonly recognized = new Map<Star, Recognized>();
  private readonly recognitions = new SharedLoads<Star>();
  private readonly answers = new Answers();

  constructor(private readonly options: RouterOptions) {}

  async prepare(stars: readonly Star[], sql: SqlSession): Promise<void> {
    const loads = [...new Set(stars)]
      .filter((star) => !this.recognized.has(star))
      .map((star) =>
        this.recognitions.run(star, sql, async (own) => {
          this.recognized.set(star, await this.options.recognize(star, own));
        }),
      );
    await Promise.all(loads);
  }

  async recognitionOf(star: Star, sql: SqlSession): Promise<Recognized> {
    await this.prepare([star], sql);
    return this.recognized.get(star)!;
  }

  hasAny(star: Star): boolean {
    return this.summariesOf(star).length > 0;
  }

  haveKey(star: Star, column: StarColumn): boolean {
    return this.summariesOf(star).some(({ keys }) => keys.has(column));
  }

  likelyTable(grouping: Grouping): string | undefined {
    for (const [summary, outcome] of this.rewritings(grouping)) if (!(outcome instanceof Unfit)) return summary.name;
    return undefined;
  }

  /** Reads the cheapest table that gives the statement's rows, or else the facts. */
  async read({ grouping, select, staged = select }: FactStatement, sql: SqlSession): Promise<Result> {
    this.options.onGrouping(grouping);
    const rejected: Rejections = [];
    const result = await this.tryRead(grouping, sql, rejected);
    return result ?? sql.query(staged, 'cells', rejected.length > 0 ? { rejected } : undefined);
  }

  /** Gives the members of a degenerate hierarchy. It is a grouping of all the facts by the hierarchy's columns. */
  readonly readMembers: SummarizedRows = async ({ homeFacts: star }, columns, sql) => {
    const textOf = ({ expression }: StarColumn): string => JSON.stringify(expression);
    const keys = columns.flatMap((column) => star!.columns.find((each) => textOf(each) === textOf(column)) ?? []);
    if (keys.length < columns.length) return undefined;
    await this.prepare([star!], sql);
    const joins = { inner: new Set<StarTable>(), optional: new Set<StarTable>() };
    const grouping = { star: star!, ...joins, conditions: [], keys, sets: [[...keys.keys()]], aggregates: [] };
    return this.tryRead(grouping, sql, [], 'members');
  };

  async tryRead(
    grouping: Grouping,
    sql: SqlSession,
    rejected: Rejections = [],
    purpose: SqlPurpose = 'cells',
  ): Promise<Result | undefined> {
    const { star } = grouping;
    const outcomes = [...this.rewritings(grouping)];
    const fitting: [Summary, Rewritten][] = [];
    for (const { table, reason } of this.recognized.get(star)!.refusals) rejected.push({ table, reason });
    for (const [summary, outcome] of outcomes) {
      if (outcome instanceof Unfit) rejected.push({ table: summary.name, reason: outcome.reason });
      else fitting.push([summary, outcome]);
    }

    for (const [index, [summary, rewritten]] of fitting.entries()) {
      const table = summary.name;
      try {
        const own = sql.withRows(sql.rows && withSummary(sql.rows, summary));
        const check = new Check(summary, rewritten, (question) => this.answers.of(question, own));
        const reason = (await check.objection(this.options.settings)) ?? this.offline(summary)?.reason;
        if (reason !== undefined) {
          rejected.push({ table, reason });
          continue;
        }
        const larger = fitting
          .slice(index + 1)
          .map(([{ name }]) => ({ table: name, reason: `${table} is no larger.` }));
        return await own.query(rewritten.select, purpose, { table, rejected: [...rejected, ...larger] });
      } catch (error) {
        // It may have been dropped or changed since it was recognised. The next table, or the facts, will do.
        if (!isStatementError(error)) throw error;
        rejected.push({ table, reason: (error as Error).message });
      }
    }
    return undefined;
  }

  private summariesOf(star: Star): readonly Summary[] {
    return this.recognized.get(star)!.summaries;
  }

  private *rewritings(grouping: Grouping): Generator<[Summary, Rewritten | Unfit]> {
    if (!this.hasAny(grouping.star)) return;
    const demand = demandOf(grouping);
    for (const summary of this.summariesOf(grouping.star)) {
      yield [summary, this.offline(summary) ?? attempt(() => this.rewrite(demand, summary))];
    }
  }

  private rewrite(demand: Demand, summary: Summary): Rewritten {
    const { rows } = this.options;
    if (rows !== undefined) withSummary(rows, summary);
    return rewrite(demand, summary);
  }

  private offline({ name }: Summary): Unfit | undefined {
    return this.options.isOffline(name) ? new Unfit('It is offline.') : undefined;
  }
}
