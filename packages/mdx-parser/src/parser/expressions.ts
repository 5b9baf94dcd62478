import type { Lexeme } from '../lexer/token.ts';
import { INFIX_RANKS, Rank } from '../operators.ts';
import { unquote } from '../quoting.ts';
import type { Span } from '../span.ts';
import type { Call, CallSyntax, CaseBranch, CaseExpression, CastExpression, Expression } from '../syntax-tree.ts';
import type { Cursor } from './cursor.ts';
import { isName, readIdentifier, readName, sliceIdentifier, takeName } from './names.ts';

const PLAN_HINTS = ['EAGER', 'STRICT', 'LAZY'];

/** Reads an expression whose operators are of `lowestRank` or above. Chains are read in a loop, not by recursion. */
export function readExpression(cursor: Cursor, lowestRank: number = Rank.alias): Expression {
  const { start } = cursor.token;
  let left = readOperand(cursor, lowestRank);
  let highestRank: number = Rank.primary;
  for (;;) {
    const operator = cursor.at('NOT') ? `NOT ${cursor.peek().symbol}` : cursor.token.symbol;
    const rank = INFIX_RANKS.get(operator);
    if (rank === undefined || rank < lowestRank || rank > highestRank) return left;
    // `a IS NULL` has no right operand to take up a tighter operator, so `a IS NULL + 1` must stop here.
    highestRank = rank;

    const nameStart = cursor.take('infix').start;
    if (operator.startsWith('NOT')) cursor.take('grammar');
    if (operator === 'AS') {
      left = { kind: 'alias', operand: left, name: readName(cursor), span: cursor.spanFrom(start) };
    } else if (operator === 'IS' && (cursor.at('NULL') || cursor.at('EMPTY'))) {
      const name = `IS ${cursor.take('grammar').symbol}`;
      left = call('postfix', name, cursor.spanFrom(nameStart), [left], cursor.spanFrom(start));
    } else {
      const nameSpan = cursor.spanFrom(nameStart);
      // An operator inside another's operand nests, as if it stood in parentheses.
      const nests = lowestRank > Rank.alias;
      if (nests) cursor.enter();
      const right = readExpression(cursor, rank + 1);
      if (nests) cursor.leave();
      left = call('infix', operator, nameSpan, [left, right], cursor.spanFrom(start));
    }
  }
}

function readOperand(cursor: Cursor, lowestRank: number): Expression {
  const { kind, symbol, start } = cursor.token;
  if (symbol === '-' || symbol === '+') return readPrefixed(cursor, Rank.sign);
  if (symbol === 'NOT' && lowestRank <= Rank.not) return readPrefixed(cursor, Rank.not);
  if (symbol === 'EXISTING' && startsSet(cursor.peek())) return readPrefixed(cursor, Math.max(lowestRank, Rank.sum));
  if (kind === 'number') {
    const { text } = cursor.take();
    return { kind: 'number', value: Number(text), text, span: cursor.spanFrom(start) };
  }
  let operand = readPrimary(cursor);
  for (;;) {
    if (cursor.skip('.')) {
      const { text, span } = readName(cursor);
      operand = cursor.at('(')
        ? call('method', text, span, [operand, ...readArguments(cursor)], cursor.spanFrom(start))
        : call('property', text, span, [operand], cursor.spanFrom(start));
    } else if (operand.kind === 'call' && cursor.at('(') && cursor.peek().kind === 'number') {
      // `Head(set)(0)` is `Head(set).Item(0)`. Before anything but a number, a comma is more likely to be missing.
      operand = call('method', 'Item', undefined, [operand, ...readArguments(cursor)], cursor.spanFrom(start));
    } else return operand;
  }
}

function startsSet(token: Lexeme): boolean {
  return isName(token) || token.symbol === '{' || token.symbol === '(' || token.symbol === 'CASE';
}

function readPrefixed(cursor: Cursor, operandRank: number): Call {
  cursor.enter();
  const { symbol, start } = cursor.take('prefix');
  const nameSpan = cursor.spanFrom(start);
  const operand = readExpression(cursor, operandRank);
  cursor.leave();
  return call('prefix', symbol, nameSpan, [operand], cursor.spanFrom(start));
}

function readPrimary(cursor: Cursor): Expression {
  const { kind, symbol, start } = cursor.token;
  if (isName(cursor.token)) return readNameOrCall(cursor);
  if (kind === 'string') return { kind: 'string', value: unquote(cursor.take().text), span: cursor.spanFrom(start) };
  if (kind === 'parameter') return readParameter(cursor);
  if (symbol === '{') return readList(cursor, 'braces', '{}');
  if (symbol === '(') return readList(cursor, 'parentheses', '()');
  if (symbol === 'AXIS' && cursor.peek().symbol === '(') return readAxisCall(cursor);
  if (symbol === 'CASE') return readCase(cursor);
  if (symbol === 'CAST') return readCast(cursor);
  if (cursor.skip('NULL')) return { kind: 'null', span: cursor.spanFrom(start) };
  throw cursor.unexpected('an expression');
}

function readNameOrCall(cursor: Cursor): Expression {
  const { start } = cursor.token;
  let identifier = readIdentifier(cursor);
  // The library of `VBA!Abs(x)` is dropped: all functions share one namespace.
  while (cursor.at('!') && isName(cursor.peek())) {
    cursor.take();
    identifier = readIdentifier(cursor);
    if (!cursor.at('!') && !cursor.at('(')) throw cursor.unexpected('(');
  }
  const last = identifier.segments[identifier.segments.length - 1]!;
  if (!cursor.at('(') || last.kind === 'key') return identifier;

  const args = readArguments(cursor);
  return identifier.segments.length === 1
    ? call('function', last.text, last.span, args, cursor.spanFrom(start))
    : call('method', last.text, last.span, [sliceIdentifier(identifier, 0, -1), ...args], cursor.spanFrom(start));
}

function readAxisCall(cursor: Cursor): Call {
  const { start } = cursor.take();
  const nameSpan = cursor.spanFrom(start);
  return call('function', 'Axis', nameSpan, readArguments(cursor), cursor.spanFrom(start));
}

/** Analysis Services' `@Year` is Mondrian's `ParamRef("Year")`. */
function readParameter(cursor: Cursor): Call {
  const { start } = cursor.token;
  const { text } = takeName(cursor, 1);
  const span = cursor.spanFrom(start);
  return call('function', 'ParamRef', span, [{ kind: 'string', value: text, span }], span);
}

function readArguments(cursor: Cursor): Expression[] {
  cursor.enter();
  cursor.take();
  const args: Expression[] = [];
  if (!cursor.at(')')) {
    do {
      const omitted = cursor.at(',') || cursor.at(')');
      args.push(omitted ? omittedArgument(cursor) : readExpression(cursor));
      skipHint(cursor);
    } while (cursor.skip(','));
  }
  close(cursor, ')');
  return args;
}

/** `HINT LAZY` after a branch of `IIf` advises Analysis Services on its plan, and changes no answer. */
function skipHint(cursor: Cursor): void {
  if (cursor.skip('HINT') && !PLAN_HINTS.some((hint) => cursor.accept(hint))) throw cursor.unexpected();
}

function omittedArgument(cursor: Cursor): Expression {
  const { start } = cursor.token;
  return { kind: 'omitted', span: { ...cursor.spanFrom(start), end: start } };
}

function readList(cursor: Cursor, syntax: 'braces' | 'parentheses', name: '{}' | '()'): Call {
  cursor.enter();
  const { start } = cursor.take();
  const nameSpan = cursor.spanFrom(start);
  const items: Expression[] = [];
  if (syntax === 'parentheses' || !cursor.at('}')) {
    do items.push(readExpression(cursor));
    while (cursor.skip(','));
  }
  close(cursor, name.charAt(1));
  return call(syntax, name, nameSpan, items, cursor.spanFrom(start));
}

function close(cursor: Cursor, closer: string): void {
  if (!cursor.skip(closer)) throw cursor.unexpected(',', closer);
  cursor.leave();
}

function readCase(cursor: Cursor): CaseExpression {
  cursor.enter();
  const { start } = cursor.take('grammar');
  const subject = cursor.at('WHEN') ? undefined : readExpression(cursor);
  const branches: CaseBranch[] = [];
  cursor.expect('WHEN', 'clause');
  do {
    const when = readExpression(cursor);
    cursor.expect('THEN', 'subclause');
    branches.push({ when, result: readExpression(cursor) });
  } while (cursor.accept('WHEN', 'clause'));
  const otherwise = cursor.accept('ELSE', 'clause') ? readExpression(cursor) : undefined;
  cursor.expect('END');
  cursor.leave();
  return {
    kind: 'case',
    ...(subject && { subject }),
    branches,
    ...(otherwise && { otherwise }),
    span: cursor.spanFrom(start),
  };
}

function readCast(cursor: Cursor): CastExpression {
  cursor.enter();
  const { start } = cursor.take('grammar');
  cursor.expect('(');
  const operand = readExpression(cursor, Rank.or);
  cursor.expect('AS');
  const type = readName(cursor);
  cursor.expect(')');
  cursor.leave();
  return { kind: 'cast', operand, type, span: cursor.spanFrom(start) };
}

function call(syntax: CallSyntax, name: string, nameSpan: Span | undefined, args: Expression[], span: Span): Call {
  return { kind: 'call', syntax, name, nameSpan, args, span };
}
