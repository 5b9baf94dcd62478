import { type Expression, MdxError, parseExpression, parseIdentifier } from '@cubewright/mdx-parser';
import { calcError } from '../../errors.ts';
import { describeKind } from '../../typing/type.ts';
import type { ParameterKind } from './parameter.ts';

export const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?)?$/;

/** A value given for a parameter, as an expression that is only literals and names: text is never run as MDX. */
export function suppliedExpression(value: unknown, kind: ParameterKind, title: string): Expression {
  if (value === null) return kind === 'set' ? setOf([]) : { kind: 'null' };
  try {
    const expression = READERS[kind](value, { sourceName: `the value of ${title.replace('The', 'the')}` });
    if (expression !== undefined) return expression;
  } catch (error) {
    if (!(error instanceof MdxError) || error.code !== 'MDX_SYNTAX') throw error;
  }
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw calcError('MDX_INVALID_PARAMETER', `${title} takes ${describeKind(kind)}, not ${shown}.`);
}

type Reader = (value: unknown, options: { sourceName: string }) => Expression | undefined;

const READERS: Readonly<Record<ParameterKind, Reader>> = {
  number: (value) => {
    const isNumeric = typeof value === 'number' || typeof value === 'bigint' || NUMBER.test(String(value));
    return isNumeric ? numberLiteral(Number(value)) : undefined;
  },
  string: (value) => (typeof value === 'object' ? undefined : { kind: 'string', value: String(value) }),
  logical: (value) => (/^(true|false)$/i.test(String(value)) ? parseIdentifier(String(value)) : undefined),
  date: readDate,
  member: readMember,
  set: (value, options) => {
    if (typeof value === 'string') {
      const listed = parseExpression(/^\s*\{/.test(value) ? value : `{${value}}`, options);
      const isList = listed.kind === 'call' && listed.syntax === 'braces';
      return isList && listed.args.every(isName) ? listed : undefined;
    }
    const members = (Array.isArray(value) ? value : [value]).map((each) => readMember(each, options));
    return members.every((member) => member !== undefined) ? setOf(members) : undefined;
  },
};

function readMember(value: unknown, options: { sourceName: string }): Expression | undefined {
  const name = typeof value === 'object' && value !== null && 'uniqueName' in value ? value.uniqueName : value;
  if (typeof name !== 'string') return undefined;
  const { segments, span } = parseIdentifier(name, options);
  // Quoted, so that `Parent` is a name and no function.
  return {
    kind: 'identifier',
    span,
    segments: segments.map((each) => (each.kind === 'name' ? { ...each, quoted: true } : each)),
  };
}

function readDate(value: unknown): Expression | undefined {
  const text = String(value);
  const iso = text.length > 10 ? `${text.replace(' ', 'T')}Z` : text;
  const time = value instanceof Date ? value.getTime() : DATE.test(text) ? Date.parse(iso) : Number.NaN;
  if (Number.isNaN(time)) return undefined;
  const epoch = call('DateSerial', [1970, 1, 1].map(numberLiteral));
  return call('DateAdd', [{ kind: 'string', value: 's' }, numberLiteral(time / 1000), epoch]);
}

function isName(expression: Expression): boolean {
  return expression.kind === 'identifier';
}

function numberLiteral(value: number): Expression {
  return { kind: 'number', value, text: String(value) };
}

function call(name: string, args: readonly Expression[]): Expression {
  return { kind: 'call', syntax: 'function', name, args };
}

function setOf(args: readonly Expression[]): Expression {
  return { kind: 'call', syntax: 'braces', name: '{}', args };
}
