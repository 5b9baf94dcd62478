import type { Statement, SyntaxNode } from './syntax-tree.ts';

const STATEMENT_KINDS: ReadonlySet<string> = new Set<Statement['kind']>([
  'select',
  'drillthrough',
  'create',
  'drop',
  'refresh',
  'create-subcube',
  'drop-subcube',
]);

export function isStatement(node: SyntaxNode): node is Statement {
  return STATEMENT_KINDS.has(node.kind);
}
