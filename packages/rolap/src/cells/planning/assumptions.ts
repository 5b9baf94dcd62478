// A shortcut may rely on what a schema implies, but only once the data bear it out. Revenue by year can be rolled up from
// Revenue by year and store unless two rows of the store table have one key, which would count their facts twice. So a
// search for such a key runs beside the first statement that relies on it, and if it finds one the load is planned again.

import type { Level } from '@cubewright/calc/internal';
import type { Select } from '@cubewright/dialects';
import { SharedLoads } from '../../sql/shared-load.ts';
import type { SqlSession } from '../../sql/sql-session.ts';
import type { FactBinding } from '../../star/binding.ts';
import { parentsOf, type StarTable, tablesOf } from '../../star/star.ts';
import { constrains, topConstrained } from '../region/range.ts';
import { repeatedKey, splitKey } from '../sql/counterexamples.ts';
import { isJoinKey } from '../sql/joins.ts';

/** Something that a schema implies about its dimension tables, and that an optimisation is wrong without. */
export interface Assumption {
  readonly key: string;
  /** Finds a row if the assumption is false. Absent if looking would cost more than the optimisation saves. */
  readonly counterexample: (() => Select) | undefined;
}

/** That joining a table repeats no fact. */
export function uniqueJoin(facts: FactBinding, table: StarTable): Assumption {
  return {
    key: `${facts.name}|table ${table.id}`,
    counterexample: table.link!.fansOut ? undefined : () => repeatedKey(table),
  };
}

/** What it takes for all the facts of a member of `level` to lie under the member's ancestor at another level. */
export function nesting(facts: FactBinding, level: Level, ancestor: Level): Assumption[] {
  if (constrains(level, ancestor)) return [];
  const unique = topConstrained(level);
  const keys = facts.levels[unique.id]!.constraining;
  const { constraining } = facts.levels[ancestor.id]!;
  const tables = [...tablesOf([...keys, ...constraining])].filter((table) => table.link !== undefined);
  const [first, ...others] = tables.filter((table) => parentsOf(table).includes(facts.star.root));
  const readsFacts = [...keys, ...constraining].some((column) => column.tables.includes(facts.star.root));

  const name = `${facts.name}|level ${unique.id} in ${ancestor.id}`;
  if (readsFacts || first === undefined || others.length > 0) return [{ key: name, counterexample: undefined }];
  if (keys.some((key) => isJoinKey(key, first))) return tables.map((table) => uniqueJoin(facts, table));
  return [{ key: name, counterexample: () => splitKey(facts.star, first, keys, constraining) }];
}

/** The verdicts on assumptions. Each is checked once, beside the first fact statement that relies on it. */
export class Verdicts {
  private readonly verdicts = new Map<string, boolean>();
  private readonly refuted = new Set<string>();
  private readonly checks = new SharedLoads<string, boolean>();

  /** Whether none of them is known to be false. */
  mayHold(assumptions: readonly Assumption[]): boolean {
    return assumptions.every(({ key, counterexample }) => counterexample && this.verdicts.get(key) !== false);
  }

  /** Whether the data has shown any assumption to be false, rather than left it unproven. */
  get hasRefuted(): boolean {
    return this.refuted.size > 0;
  }

  isSettled({ key }: Assumption): boolean {
    return this.verdicts.has(key);
  }

  isRefuted({ key }: Assumption): boolean {
    return this.refuted.has(key);
  }

  async hold(assumptions: readonly Assumption[], sql: SqlSession): Promise<boolean> {
    if (!this.mayHold(assumptions)) return false;
    const open = assumptions.filter(({ key }) => !this.verdicts.has(key));
    const verdicts = open.map((each) => this.checks.run(each.key, sql, (own) => this.check(each, own)));
    return (await Promise.all(verdicts)).every(Boolean);
  }

  private async check({ key, counterexample }: Assumption, sql: SqlSession): Promise<boolean> {
    let holds = false;
    try {
      holds = (await sql.query(counterexample!(), 'keys')).rowCount === 0;
      if (!holds) this.refuted.add(key);
    } catch (error) {
      // A table's SQL may make sense only beside the facts. The cells can be had without the assumption.
      if (!isStatementError(error)) throw error;
    }
    this.verdicts.set(key, holds);
    return holds;
  }
}

const STATEMENT_ERRORS = ['DATABASE_STATEMENT', 'DATABASE_UNKNOWN_TABLE', 'DATABASE_UNKNOWN_COLUMN', 'DATABASE_VALUE'];

/** Whether the database refused this very statement, and might answer another. */
export function isStatementError(error: unknown): boolean {
  return error instanceof Error && 'code' in error && STATEMENT_ERRORS.includes(String(error.code));
}
