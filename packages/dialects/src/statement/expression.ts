import type { Select } from './select.ts';
import type { SqlValue } from './value.ts';

/** Something that has a value in each row or group. */
export type Expression =
  | ColumnExpression
  | RawSql
  | { readonly kind: 'value'; readonly value: SqlValue }
  | AggregateExpression
  | ArithmeticExpression
  | CaseExpression
  /** The position, in the statement's `groupingSets`, of the set that made the row. */
  | { readonly kind: 'groupingSet' };

export interface ColumnExpression {
  readonly kind: 'column';
  /** The alias of a relation in the statement. */
  readonly table?: string | undefined;
  readonly name: string;
}

/** SQL from a trusted author, sent as written, in parentheses. Never put a user's text here. */
export interface RawSql {
  readonly kind: 'sql';
  readonly sql: string;
}

export interface AggregateExpression {
  readonly kind: 'aggregate';
  readonly function: 'sum' | 'count' | 'countDistinct' | 'min' | 'max' | 'avg';
  /** Leave it out of a `count` to count rows. */
  readonly argument?: Expression | undefined;
  /**
   * With `avg`: another statistic of the argument, as SQL from a trusted author, cut at each place where the argument
   * goes. It must ignore NULL. `['stddev_pop(', ')']` is one.
   */
  readonly statistic?: readonly string[] | undefined;
  /** Only rows that satisfy this take part. */
  readonly filter?: Predicate | undefined;
}

/** Division is in floating point, and gives NULL for a divisor of zero. */
export interface ArithmeticExpression {
  readonly kind: 'arithmetic';
  readonly operator: '+' | '-' | '*' | '/';
  readonly left: Expression;
  readonly right: Expression;
}

export interface CaseExpression {
  readonly kind: 'case';
  readonly branches: readonly { readonly when: Predicate; readonly result: Expression }[];
  readonly otherwise?: Expression | undefined;
}

/** A condition on a row or group. */
export type Predicate =
  | Comparison
  | { readonly kind: 'isNull'; readonly operand: Expression }
  | InValues
  | InTuples
  | InSelect
  /** The operand, as text, equals `text` whatever the case of either. */
  | { readonly kind: 'equalsIgnoringCase'; readonly operand: Expression; readonly text: string }
  /** The operand, as text, has `text` in it whatever the case of either. `text` is not empty. */
  | { readonly kind: 'containsIgnoringCase'; readonly operand: Expression; readonly text: string }
  /** Takes any number of operands. With none, `and` is true and `or` is false. */
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Predicate[] }
  /** Holds for exactly the rows that its operand does not hold for, those with NULLs included. */
  | { readonly kind: 'not'; readonly operand: Predicate }
  | RawSql;

/**
 * A value on either side takes the type of the other side, so `5` finds the text `'5'` and `'5'` the number. A value
 * that the type cannot hold equals nothing. `=` and `<>` with a null value mean IS NULL and IS NOT NULL.
 */
export interface Comparison {
  readonly kind: 'compare';
  readonly operator: '=' | '<>' | '<' | '<=' | '>' | '>=';
  readonly left: Expression;
  readonly right: Expression;
}

/** Takes any number of values, converted as in a {@link Comparison}. A null among them matches NULL. */
export interface InValues {
  readonly kind: 'in';
  readonly operand: Expression;
  readonly values: readonly SqlValue[];
}

/** {@link InValues} over several expressions: each tuple has one value per operand. */
export interface InTuples {
  readonly kind: 'inTuples';
  readonly operands: readonly Expression[];
  readonly tuples: readonly (readonly SqlValue[])[];
}

/** The operands equal some row of a query, and texts are spelled alike. The query names no relation around it. */
export interface InSelect {
  readonly kind: 'inSelect';
  readonly operands: readonly Expression[];
  readonly select: Pick<Select, 'columns' | 'from' | 'joins' | 'where'>;
}
