import type { SyntaxNode } from '../syntax-tree.ts';
import { expressionPieces } from './expression-pieces.ts';
import type { Piece } from './piece.ts';
import { formulaPieces, statementPieces } from './statement-pieces.ts';

/** The MDX for a node. Parsing it gives the same tree again, but for the spans. */
export function print(node: SyntaxNode): string {
  let text = '';
  // A stack in place of recursion, since a long sum is as deep a tree as it has terms.
  const pending: Piece[] = [node];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === 'string') text += piece;
    else if ('kind' in piece) pending.push(piecesOf(piece));
    else for (let index = piece.length - 1; index >= 0; index--) pending.push(piece[index]!);
  }
  return text;
}

function piecesOf(node: SyntaxNode): Piece {
  switch (node.kind) {
    case 'select':
    case 'drillthrough':
    case 'create':
    case 'drop':
    case 'refresh':
      return statementPieces(node);
    case 'member':
    case 'set':
      return formulaPieces(node);
    default:
      return expressionPieces(node);
  }
}
