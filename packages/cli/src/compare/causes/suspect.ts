import type { DistinctQuery } from '../../query-log/logged-query.ts';
import { statementWords } from '../../query-log/statement-words.ts';
import type { Answer } from '../answers/answer.ts';
import type { Verdict } from '../judge/judge.ts';
import type { Outcome } from '../judge/outcomes.ts';

/** Why two answers differ. */
export interface Cause {
  /** Whether it was tried, and made them agree. Otherwise the query only has what the cause needs. */
  readonly isProven: boolean;
  readonly text: string;
  /** The page and section of the manual. */
  readonly see: string;
}

/** A query whose answers differ, as the rules about causes see it. */
export class Suspect {
  private readonly words: ReadonlySet<string>;

  constructor(
    readonly query: DistinctQuery,
    readonly before: Answer,
    readonly after: Answer,
    readonly verdict: Verdict,
  ) {
    this.words = new Set(statementWords(query.mdx).map((word) => word.toLowerCase()));
  }

  /** Whether it has any of these functions, keywords or operators. */
  uses(...words: string[]): boolean {
    return words.some((word) => this.words.has(word.toLowerCase()));
  }

  differsIn(...outcomes: Outcome[]): boolean {
    return outcomes.includes(this.verdict.outcome);
  }

  /** Whether either side's text at the gravest difference matches. */
  shows(pattern: RegExp): boolean {
    const [first] = this.verdict.differences;
    return first !== undefined && (pattern.test(first.before) || pattern.test(first.after));
  }
}
