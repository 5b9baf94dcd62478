import { isStatement } from '../statement-kinds.ts';
import type { SyntaxNode } from '../syntax-tree.ts';
import { expressionPieces } from './expression-pieces.ts';
import type { Piece } from './piece.ts';
import { formulaPieces, statementPieces } from './statement-pieces.ts';

export function printLine(node: SyntaxNode): string {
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
  if (isStatement(node)) return statementPieces(node);
  return node.kind === 'member' || node.kind === 'set' ? formulaPieces(node) : expressionPieces(node);
}
