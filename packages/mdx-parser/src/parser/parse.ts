import type { Expression, Statement } from '../syntax-tree.ts';
import { openCursor } from './cursor.ts';
import { readExpression } from './expressions.ts';
import { type ParseOptions, withinStack } from './limits.ts';
import { readStatement } from './statements.ts';

export interface ParseStatementOptions extends ParseOptions {
  /** The cube of a query that names none, as in Excel's `SELECT … FROM CELL PROPERTIES VALUE`. Else that is an error. */
  readonly currentCube?: string | undefined;
}

/**
 * Parses one statement, which may end in a semicolon.
 *
 * @throws {@link MdxError} with an `MDX_` or `LIMIT_` code.
 */
export function parseStatement(text: string, options: ParseStatementOptions = {}): Statement {
  return withinStack(() => {
    const cursor = openCursor(text, options);
    cursor.currentCube = options.currentCube;
    const statement = readStatement(cursor);
    cursor.skip(';');
    cursor.expectEnd('the end of the statement');
    return statement;
  });
}

export interface ParseExpressionOptions extends ParseOptions {
  /** Ignores whatever follows a complete expression, as Mondrian does in a schema's formulas. */
  readonly ignoreRest?: boolean;
}

/**
 * Parses one expression, such as the formula of a calculated member in a schema.
 *
 * @throws {@link MdxError} with an `MDX_` or `LIMIT_` code.
 */
export function parseExpression(text: string, options: ParseExpressionOptions = {}): Expression {
  return withinStack(() => {
    const cursor = openCursor(text, options);
    const expression = readExpression(cursor);
    if (!options.ignoreRest) cursor.expectEnd('the end of the expression');
    return expression;
  });
}
