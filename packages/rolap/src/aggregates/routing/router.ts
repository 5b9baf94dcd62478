import type { Result, Select } from '@cubewright/dialects';
import { isStatementError } from '../../cells/planning/assumptions.ts';
import type { AggregateChoice } from '../../hooks/hooks.ts';
import type { AggregateSettings } from '../../settings/aggregate-settings.ts';
import { SharedLoads } from '../../sql/shared-load.ts';
import type { SqlSession } from '../../sql/sql-session.ts';
import type { Star } from '../../star/star.ts';
import type { Recognized } from '../recognition/recognize.ts';
import type { Summary } from '../summary.ts';
import { attempt, Unfit } from '../unfit.ts';
import { Answers, Check } from './checks.ts';
import { demandOf } from './demand.ts';
import { type Rewritten, rewrite } from './rewrite.ts';

type Rejections = AggregateChoice['rejected'][number][];

export interface RouterOptions {
  readonly settings: AggregateSettings;
  recognize(star: Star, sql: SqlSession): Promise<Recognized>;
  isOffline(table: string): boolean;
  onStatement(star: Star, select: Select): void;
}

/** Points fact statements at aggregate tables. What it learns of the database lasts as long as the cells that it loads. */
export class Router {
  private readonly recognized = new Map<Star, Recognized>();
  private readonly recognitions = new SharedLoads<Star>();
  private readonly answers = new Answers();

  constructor(private readonly options: RouterOptions) {}

  /** Recognises the tables of some stars, as the other methods need. */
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

  summariesOf(star: Star): readonly Summary[] {
    return this.recognized.get(star)!.summaries;
  }

  /** The table that a statement will read, unless its data turns out not to fit. */
  likelyTable(star: Star, select: Select): Summary | undefined {
    for (const [summary, outcome] of this.rewritings(star, select)) if (!(outcome instanceof Unfit)) return summary;
    return undefined;
  }

  /** Runs a fact statement on the cheapest table that gives its rows, or else, as `onFacts`, on the facts. */
  async query(star: Star, select: Select, sql: SqlSession, onFacts = select): Promise<Result> {
    this.options.onStatement(star, select);
    const rejected: Rejections = [];
    const result = await this.queryAggregate(star, select, sql, rejected);
    return result ?? sql.query(onFacts, 'cells', rejected.length > 0 ? { rejected } : undefined);
  }

  /** Undefined if no aggregate table gives the statement's rows. */
  async queryAggregate(
    star: Star,
    select: Select,
    sql: SqlSession,
    rejected: Rejections = [],
  ): Promise<Result | undefined> {
    const outcomes = [...this.rewritings(star, select)];
    const fitting: [Summary, Rewritten][] = [];
    for (const { table, reason } of this.recognized.get(star)!.refusals) rejected.push({ table, reason });
    for (const [summary, outcome] of outcomes) {
      if (outcome instanceof Unfit) rejected.push({ table: summary.name, reason: outcome.reason });
      else fitting.push([summary, outcome]);
    }

    for (const [index, [summary, rewritten]] of fitting.entries()) {
      const table = summary.name;
      try {
        const check = new Check(summary, rewritten, (question) => this.answers.of(question, sql));
        const reason = (await check.objection(this.options.settings)) ?? this.offline(summary)?.reason;
        if (reason !== undefined) {
          rejected.push({ table, reason });
          continue;
        }
        const larger = fitting
          .slice(index + 1)
          .map(([{ name }]) => ({ table: name, reason: `${table} is no larger.` }));
        return await sql.query(rewritten.select, 'cells', { table, rejected: [...rejected, ...larger] });
      } catch (error) {
        // It may have been dropped or changed since it was recognised. The next table, or the facts, will do.
        if (!isStatementError(error)) throw error;
        rejected.push({ table, reason: (error as Error).message });
      }
    }
    return undefined;
  }

  private *rewritings(star: Star, select: Select): Generator<[Summary, Rewritten | Unfit]> {
    const summaries = this.summariesOf(star);
    if (summaries.length === 0) return;
    const demand = attempt(() => demandOf(select, star));
    for (const summary of summaries) {
      yield [
        summary,
        this.offline(summary) ?? (demand instanceof Unfit ? demand : attempt(() => rewrite(demand, summary))),
      ];
    }
  }

  private offline({ name }: Summary): Unfit | undefined {
    return this.options.isOffline(name) ? new Unfit('It is offline.') : undefined;
  }
}
