import { isPlainName } from '../lexer/words.ts';
import { INFIX_RANKS, Rank } from '../operators.ts';
import { quoteName, quoteString } from '../quoting.ts';
import type { Call, CaseExpression, Expression, Segment } from '../syntax-tree.ts';
import { joined, type Piece } from './piece.ts';

export function expressionPieces(node: Expression | Segment): Piece {
  switch (node.kind) {
    case 'name':
    case 'key':
      return segmentText(node);
    case 'identifier':
      return node.segments.map(segmentText).join('.');
    case 'number':
      return node.text;
    case 'string':
      return quoteString(node.value);
    case 'null':
      return 'NULL';
    case 'omitted':
      return '';
    case 'call':
      return callPieces(node);
    case 'case':
      return casePieces(node);
    case 'cast':
      return ['CAST(', operand(node.operand, Rank.or), ' AS ', node.type, ')'];
    case 'alias':
      return [node.operand, ' AS ', node.name];
  }
}

function segmentText(segment: Segment): string {
  if (segment.kind === 'key') return segment.parts.map((part) => `&${segmentText(part)}`).join('');
  return segment.quoted ? quoteName(segment.text) : nameText(segment.text);
}

function nameText(text: string): string {
  return isPlainName(text) ? text : quoteName(text);
}

function callPieces(call: Call): Piece {
  const { syntax, name, args } = call;
  const first = args[0]!;
  switch (syntax) {
    case 'function':
      // Without brackets, `Existing(a)` would be the operator.
      return [name.toUpperCase() === 'EXISTING' ? quoteName(name) : nameText(name), '(', joined(args, ', '), ')'];
    case 'method':
      return [operand(first, Rank.primary), '.', nameText(name), '(', joined(args.slice(1), ', '), ')'];
    case 'property':
      return [operand(first, Rank.primary), '.', nameText(name)];
    case 'infix':
      return [operand(first, rankOf(call)), ` ${name} `, lastOperand(args[1]!, rankOf(call) + 1)];
    case 'prefix':
      // A second sign is kept apart, since `--` starts a comment.
      return [name, isSigned(call) && !isSigned(first) ? '' : ' ', lastOperand(first, rankOf(call))];
    case 'postfix':
      return [operand(first, Rank.comparison), ` ${name}`];
    case 'braces':
      return ['{', joined(args, ', '), '}'];
    case 'parentheses':
      return ['(', joined(args, ', '), ')'];
  }
}

function casePieces({ subject, branches, otherwise }: CaseExpression): Piece {
  return [
    'CASE',
    subject ? [' ', subject] : '',
    branches.map(({ when, result }) => [' WHEN ', when, ' THEN ', result]),
    otherwise ? [' ELSE ', otherwise] : '',
    ' END',
  ];
}

/** A parsed tree holds its own parentheses. One built in code may need them added. */
function operand(node: Expression, lowestRank: number): Piece {
  return rankOf(node) < lowestRank ? ['(', node, ')'] : node;
}

/** `EXISTING` may follow any operator, and then takes no more than that operator would. */
function lastOperand(node: Expression, lowestRank: number): Piece {
  let inner = node;
  while (inner.kind === 'call' && rankOf(inner) === Rank.existing) inner = inner.args[0]!;
  return rankOf(inner) >= lowestRank ? node : operand(node, lowestRank);
}

function rankOf(node: Expression): number {
  if (node.kind === 'alias') return Rank.alias;
  // A dot after a number would be read as its decimal point.
  if (node.kind === 'number' || isSigned(node)) return Rank.sign;
  if (node.kind !== 'call') return Rank.primary;
  if (node.syntax === 'infix') return INFIX_RANKS.get(node.name) ?? Rank.comparison;
  if (node.syntax === 'prefix') return node.name === 'NOT' ? Rank.not : Rank.existing;
  return node.syntax === 'postfix' ? Rank.comparison : Rank.primary;
}

function isSigned(node: Expression): boolean {
  if (node.kind === 'number') return node.text.startsWith('-');
  return node.kind === 'call' && node.syntax === 'prefix' && (node.name === '-' || node.name === '+');
}
