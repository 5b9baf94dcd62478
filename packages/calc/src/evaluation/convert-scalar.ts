import type { MdxError, Span } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import { calcError } from '../errors.ts';
import { describeKind, type Kind } from '../typing/type.ts';
import type { Calc, Evaluate } from './calc.ts';

/** A closure that gives a scalar as the wanted kind, and checks it where its type is known only when it runs. */
export function scalarAs(kind: Kind, { type, span, evaluate: untyped }: Calc): Evaluate<CellValue> {
  const evaluate = untyped as Evaluate<CellValue>;
  if (kind === 'value' || type.kind === 'null') return evaluate;

  // One closure for each kind keeps each call site monomorphic.
  switch (kind) {
    case 'number':
      return (context) => {
        const value = evaluate(context);
        if (typeof value === 'number' || value === null) return value;
        throw wrongValue(kind, value, span);
      };
    case 'string':
      return (context) => {
        const value = evaluate(context);
        if (typeof value === 'string' || value === null) return value;
        throw wrongValue(kind, value, span);
      };
    case 'logical':
      return (context) => {
        const value = evaluate(context);
        if (typeof value === 'boolean' || value === null) return value;
        if (typeof value === 'number') return value !== 0;
        throw wrongValue(kind, value, span);
      };
    default:
      return (context) => {
        const value = evaluate(context);
        if (value instanceof Date || value === null) return value;
        throw wrongValue(kind, value, span);
      };
  }
}

export function wrongValue(expected: Kind, value: CellValue, span?: Span): MdxError {
  const kind = value instanceof Date ? 'date' : typeof value === 'boolean' ? 'logical value' : typeof value;
  const message = `Expected ${describeKind(expected)}, but the value is the ${kind} ${JSON.stringify(value)}.`;
  return calcError('MDX_VALUE_TYPE', message, span);
}
