import type { AggregateExpression, Dialect } from '@cubewright/dialects';
import { sql } from '@cubewright/dialects/authoring';
import { NotInCopy } from '../../sql/not-in-copy.ts';
import type { Term } from './scope.ts';

const OPERAND = '\0';

/** A sum as SQLite's dialect has it: added with compensation, and rounded to the digits that a double holds. */
const ROUNDED_SUM = ["cast(printf('%.15g', fsum(", ')) as double)'];

/** How the source computes, where databases differ. */
export interface Habits {
  readonly dialect: Dialect;
  readonly roundsSums: boolean;
  /** Whether it orders text in one way when it groups by it, and in another when it does not. */
  readonly hasTwoOrders: boolean;
}

export function habitsOf(dialect: Dialect): Habits {
  const operand = sql`operand`;
  const column = { name: '', type: 'text' } as const;
  return {
    dialect,
    roundsSums: dialect.roundSum(operand) !== operand,
    hasTwoOrders: dialect.exact?.(operand, { column, bound: false }) !== undefined,
  };
}

/** An aggregate of a term, where DuckDB computes what the source would. */
export function aggregateOf(aggregate: AggregateExpression, argument: Term, habits: Habits): Term {
  const { traits, label } = argument;
  const expression = { ...aggregate, argument: argument.expression };
  if (aggregate.function === 'count' || aggregate.function === 'countDistinct') return { expression };
  if (aggregate.function === 'min' || aggregate.function === 'max') {
    requireOrder(argument);
    return { expression, traits, label };
  }

  requireNumber(argument);
  if (aggregate.statistic)
    return { expression: { ...expression, statistic: percentileOf(aggregate.statistic, habits) } };
  if (aggregate.function === 'avg') {
    // Only a drill-through's summary asks for one. A cell divides a sum by a count.
    if (habits.dialect.sqlNames.includes('mysql')) throw new NotInCopy('The source rounds averages in its own way.');
    return { expression };
  }
  const isRounded = habits.roundsSums && (traits?.storage === 'double' || traits?.storage === 'decimal');
  return {
    expression: isRounded ? { ...expression, function: 'avg', statistic: ROUNDED_SUM } : expression,
    traits: traits && traits.storage !== 'boolean' && traits.type !== 'other' ? traits : undefined,
    label,
  };
}

/** For what is compared by size. */
export function requireOrder({ traits, label }: Term): void {
  if (traits?.storage === 'text' && traits.order !== 'binary') {
    throw new NotInCopy(`Only the source knows the order of ${label}.`);
  }
}

/** For what is added or multiplied. */
export function requireNumber({ traits, label }: Term): void {
  if (traits?.storage === 'single') throw new NotInCopy(`The source adds ${label} as floats of 32 bits.`);
  if (traits?.storage === 'text' || traits?.storage === 'moment') {
    throw new NotInCopy(`Only the source knows how to add ${label}, which is no number.`);
  }
}

/** A statistic is SQL for the source. A percentile is known by what the source's dialect would write for it. */
function percentileOf(statistic: readonly string[], { dialect }: Habits): string[] {
  const written = statistic.join(OPERAND);
  const numerals = written.match(/\d+(\.\d+)?(e-\d+)?/g) ?? [];
  const fraction = numerals.map(Number).find((each) => dialect.percentile?.(OPERAND, each) === written);
  if (fraction === undefined) throw new NotInCopy("A plug-in's aggregator has SQL for the source.");
  if (dialect.name === 'duckdb') return [...statistic];

  // DuckDB's own function interpolates by another formula, whose last digit differs.
  const position = `(cast(${fraction} as double) * (count(${OPERAND}) - 1))`;
  const [below, above] = ['floor', 'ceil'].map(
    (round) => `list_sort(list(${OPERAND}), 'asc', 'nulls last')[cast(${round}(${position}) as bigint) + 1]`,
  );
  const between = `${below} + (${position} - floor(${position})) * (${above} - ${below})`;
  return `case when ${below} = ${above} then ${below} else ${between} end`.split(OPERAND);
}
