/**
 * Some MDX is short for a call, which only the names in scope can tell. `[Leaders](0)` is `[Leaders].Item(0)` if there is
 * such a set and no such function, and `UserName` is `UserName()` unless a member has that name.
 */
import type { AxisClause, Call, Expression, Identifier, NameSegment, Segment } from '@cubewright/mdx-parser';
import type { FunctionRegistry } from './registry.ts';

export interface Meanings {
  readonly functions: FunctionRegistry;
  isSet(name: NameSegment): boolean;
  /** Whether it is known that nothing has the name. */
  isFree(segments: readonly Segment[]): boolean;
}

/** The functions that are written without brackets. */
const STANDING_ALONE = /^(UserName|CustomData|Dimensions\.Count|This|CalculationCurrentPass)$/i;

export function setOfAxis({ expression, having, span }: AxisClause): Expression {
  if (having === undefined) return expression;
  return { kind: 'call', syntax: 'function', name: 'Filter', args: [expression, having], span };
}

/** The call that an expression is short for, or else the expression. */
export function inFull(expression: Expression, meanings: Meanings): Expression {
  if (expression.kind === 'identifier') return identifierInFull(expression, meanings);
  return expression.kind === 'call' ? callInFull(expression, meanings) : expression;
}

export function bareWord(segment: Segment | undefined): string | undefined {
  return segment?.kind === 'name' && !segment.quoted ? segment.text : undefined;
}

function identifierInFull(identifier: Identifier, meanings: Meanings): Expression {
  const { segments, span } = identifier;
  const words = segments.map((segment) => bareWord(segment) ?? '');
  if (STANDING_ALONE.test(words.join('.')) && meanings.isFree(segments.slice(0, 1))) {
    return { kind: 'call', syntax: 'function', name: words.join('.'), args: [], span };
  }
  if (/^UnknownMember$/i.test(words.at(-1)!) && meanings.isFree(segments)) {
    return { kind: 'call', syntax: 'function', name: 'UnknownMember', args: [], span };
  }
  if (segments.length > 2 && /^Levels\.Count$/i.test(words.slice(-2).join('.'))) {
    const hierarchy = { ...identifier, segments: segments.slice(0, -2) };
    return { kind: 'call', syntax: 'property', name: 'Levels.Count', args: [hierarchy], span };
  }
  return identifier;
}

function callInFull(call: Call, meanings: Meanings): Expression {
  const { syntax, name, nameSpan, args, span } = call;
  const { functions } = meanings;
  const [first] = args;
  if (syntax === 'property' && first?.kind === 'call' && first.syntax === 'property') {
    const isLevelCount = /^Levels\.Count$/i.test(`${first.name}.${name}`);
    return isLevelCount ? { ...call, name: 'Levels.Count', args: first.args } : call;
  }
  if ((syntax !== 'function' && syntax !== 'method') || functions.find(syntax, name) !== undefined) return call;

  const item = (set: Expression, indexes: readonly Expression[]): Expression =>
    indexes.length === 0 ? call : { ...call, syntax: 'method', name: 'Item', args: [set, ...indexes] };
  if (syntax === 'method') {
    const isProperty = functions.find('property', name) !== undefined;
    return isProperty ? item({ ...call, syntax: 'property', args: args.slice(0, 1) }, args.slice(1)) : call;
  }
  const segment: NameSegment = { kind: 'name', text: name, quoted: true, span: nameSpan };
  return meanings.isSet(segment) ? item({ kind: 'identifier', segments: [segment], span }, args) : call;
}
