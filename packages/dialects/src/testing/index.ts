import type { Database } from '../database/database.ts';
import { Bench, type Rule } from './check.ts';
import { type ColumnTypeSample, columnTypeRules } from './column-type-rules.ts';
import { dateRules } from './date-rules.ts';
import { predicateRules } from './predicate-rules.ts';
import { selectRules } from './select-rules.ts';
import { sessionRules } from './session-rules.ts';
import { StatementLog } from './statement-log.ts';
import { tableRules } from './table-rules.ts';
import { valueRules } from './value-rules.ts';

export type { ColumnTypeSample };

/** One test, for any test runner. */
export interface DialectCheck {
  readonly name: string;
  /** Rejects if the database breaks the rule. It makes tables named `kit_…` in the default schema, and drops them. */
  run(database: Database): Promise<void>;
}

const RULES = {
  values: valueRules,
  dates: dateRules,
  predicates: predicateRules,
  statements: selectRules,
  tables: tableRules,
  sessions: sessionRules,
};

/** The checks that every dialect and its driver must pass. Run them one at a time. */
export const dialectChecks: readonly DialectCheck[] = Object.entries(RULES).flatMap(([area, rules]) =>
  checksOf(area, rules),
);

/**
 * The checks of a database's own column types, of which `dialectChecks` tries only the standard ones: that a member
 * has the same cell on an axis and in a slicer, and that a measure is a number or is refused.
 */
export function columnTypeChecks(samples: readonly ColumnTypeSample[]): DialectCheck[] {
  return checksOf('column types', samples.flatMap(columnTypeRules));
}

function checksOf(area: string, rules: readonly Rule[]): DialectCheck[] {
  return rules.map(({ rule, needs, check }) => ({
    name: `${area}: ${rule}`,
    async run(database: Database): Promise<void> {
      if (needs && database.dialect.lacks.includes(needs)) return;
      const log = new StatementLog();
      const bench = new Bench(log.listenTo(database));
      try {
        await check(bench);
      } catch (error) {
        throw log.explain(error);
      } finally {
        await bench.dropTables();
      }
    },
  }));
}
