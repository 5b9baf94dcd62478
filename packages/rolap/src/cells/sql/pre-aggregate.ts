import { COMBINATIONS } from '@cubewright/calc/internal';
import type { AggregateExpression, Expression, Join, Predicate, Select, SelectColumn } from '@cubewright/dialects';
import { joinCondition, parentsOf, type StarTable } from '../../star/star.ts';

const ALIAS = 'grouped_facts';

/** Where a filter stands in a chain of ever wider ones. */
export interface Step {
  /** For each fact, the number of the narrowest filter of the chain that keeps it. */
  readonly first: Expression;
  readonly number: number;
}

export interface PreAggregation {
  /** The tables that are joined after the facts are grouped. */
  readonly deferred: ReadonlySet<StarTable>;
  /** The expressions of `groupBy` that read those. */
  readonly deferredKeys: ReadonlySet<Expression>;
  /** For each column whose aggregate has a filter. */
  readonly steps: ReadonlyMap<SelectColumn, Step>;
  /** The columns whose value matters only in being 0 or not. */
  readonly presences: ReadonlySet<SelectColumn>;
}

/**
 * The same rows in two stages: the facts are grouped by foreign key, and the groups are joined and grouped again. It
 * assumes nothing of the data, as a join repeats or drops a group just as it would each of its facts.
 */
export function preAggregate(select: Select, { deferred, deferredKeys, steps, presences }: PreAggregation): Select {
  const inner = new InnerSelect();
  const keyOf = (expression: Expression): Expression =>
    deferredKeys.has(expression) ? expression : inner.key(expression);
  const groupBy = select.groupBy!.map(keyOf);

  const innerJoins: Join[] = [];
  const outerJoins: Join[] = [];
  for (const join of select.joins ?? []) {
    const table = [...deferred].find(({ relation }) => relation === join.relation);
    if (table === undefined) innerJoins.push(join);
    else if (deferred.has(parentsOf(table)[0]!)) outerJoins.push(join);
    else outerJoins.push({ ...join, on: joinCondition(table, ({ expression }) => inner.key(expression)) });
  }

  const aggregates = select.columns.flatMap(({ expression }) => (expression.kind === 'aggregate' ? expression : []));
  const counted = new Set(aggregates.flatMap((each) => (each.function === 'countDistinct' ? each.argument! : [])));
  const hasEachValueOnce = deferred.size === 0 && select.groupingSets === undefined && counted.size === 1;

  const kept = (column: SelectColumn): Predicate | undefined => {
    if (!steps.has(column)) return undefined;
    const { first, number } = steps.get(column)!;
    const left = inner.aggregate({ kind: 'aggregate', function: 'min', argument: first }, first);
    return { kind: 'compare', operator: '<=', left, right: { kind: 'sql', sql: String(number) } };
  };
  const outerOf = (column: SelectColumn): Expression => {
    const { expression } = column;
    if (expression.kind !== 'aggregate') return expression.kind === 'groupingSet' ? expression : keyOf(expression);
    if (presences.has(column)) return { ...expression, filter: kept(column) };
    if (expression.function === 'countDistinct') {
      const name = hasEachValueOnce ? 'count' : 'countDistinct';
      return {
        ...expression,
        function: name,
        argument: inner.key(expression.argument!),
        filter: kept(column),
      };
    }
    return { kind: 'aggregate', function: COMBINATIONS[expression.function]!, argument: inner.aggregate(expression) };
  };
  const columns = select.columns.map((column) => ({ ...column, expression: outerOf(column) }));

  const { from, where } = select;
  const grouped = { from, joins: innerJoins, where, columns: inner.columns, groupBy: inner.groupBy };
  const relation = { kind: 'select', select: grouped, alias: ALIAS } as const;
  return { ...select, from: relation, joins: outerJoins, where: undefined, columns, groupBy };
}

/** Collects the columns of the first stage, and gives the expressions by which the second reads them. */
class InnerSelect {
  readonly columns: SelectColumn[] = [];
  readonly groupBy: Expression[] = [];
  private readonly references = new Map<unknown, Expression>();

  key(expression: Expression): Expression {
    const text = JSON.stringify(expression);
    if (!this.references.has(text)) this.groupBy.push(expression);
    return this.select(expression, text);
  }

  aggregate(expression: AggregateExpression, identity: object = expression): Expression {
    return this.select(expression, identity);
  }

  private select(expression: Expression, identity: unknown): Expression {
    if (!this.references.has(identity)) {
      const alias = `g${this.columns.length}`;
      this.columns.push({ expression, alias });
      this.references.set(identity, { kind: 'column', table: ALIAS, name: alias });
    }
    return this.references.get(identity)!;
  }
}
