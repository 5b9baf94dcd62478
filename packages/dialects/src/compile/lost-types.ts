import type { DriverColumn } from '../driver/driver.ts';
import type { Expression } from '../statement/expression.ts';
import type { Relation, Select } from '../statement/select.ts';
import type { ColumnDefinition } from '../statement/value.ts';
import { ownType } from '../values/to-parameter.ts';
import type { Scope } from './scope.ts';

/** The types that some databases report as numbers or text, once they have passed through an expression. */
const LOSABLE = ['boolean', 'date', 'time', 'timestamp'] as const;

export interface Surroundings {
  readonly scope: Scope;
  readonly relations: readonly Relation[];
  typeIn(select: Select): Scope['typeOf'];
}

export function isLosable(column: DriverColumn | undefined): column is DriverColumn {
  return LOSABLE.some((type) => type === column?.type);
}

/** Whether an expression is a number whatever it is made of. */
export function isNumeric(expression: Expression): boolean {
  if (expression.kind === 'aggregate') return expression.function !== 'min' && expression.function !== 'max';
  return expression.kind === 'arithmetic' || expression.kind === 'groupingSet';
}

/** The type of an expression, where the statement shows it to be one that the database may not report. */
export function lostType(expression: Expression, surroundings: Surroundings): DriverColumn | undefined {
  const column = typeFromStatement(expression, surroundings);
  return isLosable(column) ? column : undefined;
}

function typeFromStatement(
  expression: Expression,
  { scope, relations, typeIn }: Surroundings,
): DriverColumn | undefined {
  const declared = (type: ColumnDefinition['type'] | undefined): DriverColumn | undefined =>
    type && type !== 'bigint' ? { name: '', type, nativeType: scope.dialect.typeName({ type }) } : undefined;
  switch (expression.kind) {
    case 'value':
      return expression.value === null ? undefined : declared(ownType(expression.value));
    case 'aggregate':
      return expression.argument && !isNumeric(expression) ? scope.typeOf(expression.argument) : undefined;
    case 'case':
      return [...expression.branches.map(({ result }) => result), expression.otherwise]
        .map((result) => result && scope.typeOf(result))
        .find(isLosable);
    case 'column': {
      const { table, name } = expression;
      const relation = table ? relations.find(({ alias }) => alias === table) : relations[0];
      if (relation?.kind === 'rows') return declared(relation.columns.find((column) => column.name === name)?.type);
      if (relation?.kind !== 'select') return undefined;
      const inner = relation.select.columns.find(({ alias }, index) => (alias ?? `c${index}`) === name);
      return inner && typeIn(relation.select)(inner.expression);
    }
    default:
      return undefined;
  }
}
