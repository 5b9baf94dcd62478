import type { PlanPart, PlanPass } from '@cubewright/calc';
import type { AggregateChoice, SqlPurpose } from '../hooks/hooks.ts';
import type { CacheUse } from '../hooks/observer.ts';
import type { ExplainedAge } from './data-age.ts';

/** How a query was answered. It is plain data, and survives JSON unchanged. */
export interface Explanation {
  readonly cube: string;
  readonly milliseconds: number;
  /** The tuples on each axis. */
  readonly axisSizes: readonly number[];
  readonly cellCount: number;
  /** The calc tree of each axis, of the slicer and of the formulas that they reach. */
  readonly parts: readonly PlanPart[];
  readonly passes: readonly PlanPass[];
  /** In the order in which they began. */
  readonly statements: readonly ExplainedStatement[];
  readonly cache: CacheUse;
  /** Given by an engine that has a local copy. */
  readonly age?: ExplainedAge;
}

export interface ExplainedStatement {
  readonly purpose: SqlPurpose;
  /** The pass that asked for it, from 1. */
  readonly pass: number;
  readonly sql: string;
  /** The values of its placeholders, as text. */
  readonly parameters: readonly string[];
  readonly rowCount: number;
  /** When it began, counted from the start of the query. */
  readonly startMilliseconds: number;
  readonly milliseconds: number;
  /** Given when the cube has aggregate tables. */
  readonly aggregate?: AggregateChoice;
  /** Why it failed, where the query could do without it. */
  readonly error?: string;
}
