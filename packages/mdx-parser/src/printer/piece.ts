import type { SyntaxNode } from '../syntax-tree.ts';

/** What a node is printed as: text, nodes that are yet to be printed, and lists of both. */
export type Piece = string | SyntaxNode | readonly Piece[];

export function joined(items: readonly Piece[], separator: string): Piece[] {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}
