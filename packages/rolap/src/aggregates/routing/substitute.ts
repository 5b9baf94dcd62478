import type { AggregateExpression, Expression, Predicate, Select } from '@cubewright/dialects';
import type { Star, StarColumn, StarTable } from '../../star/star.ts';
import { Unfit } from '../unfit.ts';

/** What to put in the place of each thing that a statement reads of a star. */
export interface Substitutes {
  column(column: StarColumn): Expression;
  /** The test that a left join found no row. */
  unmatched(table: StarTable): Predicate;
  /** The filter has been substituted already. */
  aggregate(aggregate: AggregateExpression, argument: StarColumn | undefined): Expression;
}

/**
 * A fact statement with other expressions, and without the facts' own filter. Its FROM clause stays. Whatever is not
 * known here makes the statement {@link Unfit}, so that a new kind of fact statement reads the facts until it is.
 */
export function substitute(select: Select, star: Star, substitutes: Substitutes): Select {
  const starColumn = (expression: Expression): StarColumn =>
    star.columns.find((column) => column.expression === expression) ?? unreadable();

  function value(expression: Expression): Expression {
    switch (expression.kind) {
      case 'value':
      case 'groupingSet':
        return expression;
      case 'aggregate': {
        const { argument, filter } = expression;
        return substitutes.aggregate(
          { ...expression, filter: filter && test(filter) },
          argument && starColumn(argument),
        );
      }
      case 'arithmetic':
        return { ...expression, left: value(expression.left), right: value(expression.right) };
      case 'case':
        return {
          kind: 'case',
          branches: expression.branches.map(({ when, result }) => ({ when: test(when), result: value(result) })),
          otherwise: expression.otherwise && value(expression.otherwise),
        };
      default:
        if (expression.kind === 'sql' && /^\d+$/.test(expression.sql)) return expression;
        return substitutes.column(starColumn(expression));
    }
  }

  function test(predicate: Predicate): Predicate {
    switch (predicate.kind) {
      case 'compare':
        return { ...predicate, left: value(predicate.left), right: value(predicate.right) };
      case 'isNull': {
        const table = star.tables.find(({ link }) => link?.key === predicate.operand);
        return table ? substitutes.unmatched(table) : { ...predicate, operand: value(predicate.operand) };
      }
      case 'in':
        return { ...predicate, operand: value(predicate.operand) };
      case 'inTuples':
        return { ...predicate, operands: predicate.operands.map(value) };
      case 'and':
      case 'or':
        return { ...predicate, operands: predicate.operands.map(test) };
      case 'not':
        return { ...predicate, operand: test(predicate.operand) };
      default:
        return unreadable();
    }
  }

  const conditions = conjunctsOf(select.where).filter((each) => each !== star.root.filter);
  return {
    ...select,
    columns: select.columns.map((column) => ({ ...column, expression: value(column.expression) })),
    where: conditions.length === 0 ? undefined : test({ kind: 'and', operands: conditions }),
    groupBy: select.groupBy?.map(value),
    having: select.having && test(select.having),
    orderBy: select.orderBy?.map((ordering) => ({ ...ordering, expression: value(ordering.expression) })),
  };
}

export function conjunctsOf(predicate: Predicate | undefined): Predicate[] {
  if (predicate === undefined) return [];
  return predicate.kind === 'and' ? predicate.operands.flatMap(conjunctsOf) : [predicate];
}

export function unreadable(): never {
  throw new Unfit('Only the facts can answer this kind of statement.');
}
