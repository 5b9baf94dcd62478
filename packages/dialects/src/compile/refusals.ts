import { DatabaseError } from '../errors/database-error.ts';
import type { Expression } from '../statement/expression.ts';

/** The refusal to add up something that is no number. `reason` says what it is. */
export function notANumber(argument: Expression | undefined, reason: string): DatabaseError {
  return new DatabaseError({
    code: 'DATABASE_VALUE',
    message:
      `${describe(argument)} cannot be added up or averaged, as ${reason}. ` +
      'Turn it into a number in SQL, such as a count of seconds.',
  });
}

export function unsearchable(operand: Expression): DatabaseError {
  return new DatabaseError({
    code: 'DATABASE_VALUE',
    message: `${describe(operand)} is of a type whose values cannot be searched for. Turn it into text in SQL.`,
  });
}

function describe(expression: Expression | undefined): string {
  if (expression?.kind === 'column') return `The column "${expression.name}"`;
  return expression?.kind === 'sql' ? `The expression ${expression.sql.trim()}` : 'An expression';
}
