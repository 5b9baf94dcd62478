import { type FormatOptions, formatWith } from '../formatter/format-mdx.ts';
import type { Cursor } from '../parser/cursor.ts';
import { readExpression } from '../parser/expressions.ts';
import { readFormulas } from '../parser/formulas.ts';
import { readStatement } from '../parser/statements.ts';
import { isStatement } from '../statement-kinds.ts';
import type { SyntaxNode } from '../syntax-tree.ts';
import { printLine } from './print-line.ts';

export interface PrintOptions extends Pick<FormatOptions, 'width'> {
  /** Lays the MDX out over indented lines, as {@link formatMdx} does. One line by default. */
  readonly pretty?: boolean;
}

const UNLIMITED = {
  maxStatementLength: Number.POSITIVE_INFINITY,
  maxStatementTokens: Number.POSITIVE_INFINITY,
  maxNestingDepth: Number.POSITIVE_INFINITY,
};

/**
 * The MDX for a node. A parsed tree prints as text that parses to the same tree, but for the spans. A tree built in
 * code gets the parentheses and brackets that it needs.
 */
export function print(node: SyntaxNode, { pretty = false, width }: PrintOptions = {}): string {
  const line = printLine(node);
  if (!pretty || node.kind === 'key' || node.kind === 'omitted') return line;

  const read = (cursor: Cursor): unknown => {
    if (isStatement(node)) return readStatement(cursor);
    return node.kind === 'member' || node.kind === 'set' ? readFormulas(cursor, 'CREATE') : readExpression(cursor);
  };
  return formatWith(read, line, { ...UNLIMITED, width }, '\n');
}
