export { type DescribableError, describeError } from './describe-error.ts';
export { type FormatOptions, formatMdx } from './formatter/format-mdx.ts';
export { tokenize } from './lexer/lex.ts';
export { type StatementText, splitStatements } from './lexer/split-statements.ts';
export type { Token, TokenKind } from './lexer/token.ts';
export { reservedWords } from './lexer/words.ts';
export { MdxError, type MdxErrorCode, type MdxErrorOptions } from './mdx-error.ts';
export { nearestNames } from './nearest-names.ts';
export { DEFAULT_PARSE_LIMITS, type ParseOptions } from './parser/limits.ts';
export {
  type ParseExpressionOptions,
  type ParseStatementOptions,
  parseExpression,
  parseStatement,
} from './parser/parse.ts';
export { parseIdentifier } from './parser/parse-identifier.ts';
export { type PrintOptions, print } from './printer/print.ts';
export { quoteName, quoteString } from './quoting.ts';
export { type Position, positionOf, type Source, type Span } from './span.ts';
export type * from './syntax-tree.ts';
export {
  type AxisOptions,
  type SwapAxesOptions,
  swapAxes,
  type ToggleNonEmptyOptions,
  toggleNonEmpty,
} from './transformer/axes.ts';
export type { ExpressionInput } from './transformer/build.ts';
export { type DrillOptions, drillDown, drillUp } from './transformer/drill.ts';
export type { WalkedNode } from './transformer/map-children.ts';
export { type SortAxisOptions, sortAxis, type TopNOptions, topN } from './transformer/rank.ts';
export { type SliceOptions, slice } from './transformer/slice.ts';
export { rewrite, walk } from './transformer/walk.ts';
