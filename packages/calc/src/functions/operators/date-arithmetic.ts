/**
 * `+` and `-` where an operand may be a date. What `[Date].MemberValue` or a calculated measure holds is known only when
 * it runs, so this looks at the values. Sums of stored measures and of numbers never come here.
 */
import type { CellValue } from '@cubewright/udf-sdk';
import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInOverload, overload, types } from '../../compile/define.ts';
import type { Calc } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import { wrongValue } from '../../evaluation/convert-scalar.ts';
import { DAY_MILLISECONDS } from '../../periods/reading.ts';
import type { Kind, Type } from '../../typing/type.ts';
import { joined } from './concatenation.ts';

type OnNumbers = (a: number | null, b: number | null) => number | null;
type Operands = CallSite<{ readonly left: Calc; readonly right: Calc }>;

const OPERAND_KINDS: readonly Kind[] = ['number', 'date', 'value', 'null', 'member', 'tuple'];

/** Whether an expression that is not known to be a number or a string may give a date. */
export function mayBeDate(node: Calc): boolean {
  const { type, element, traits, args } = node;
  if (type.kind === 'date' || type.kind === 'value') return true;
  if (traits?.isTuple) return args.some(mayBeDate);
  if (element?.kind !== 'member' || !element.isMeasure) return false;
  const dataType = element.detail?.measure?.definition.dataType;
  return element.isCalculated || dataType === 'date' || dataType === 'timestamp';
}

/** The overload of `+` for a sign of 1, and of `-` for -1. */
export function onDates(sign: 1 | -1, onNumbers: OnNumbers): BuiltInOverload {
  return overload({
    params: { left: types.any, right: types.any },
    returns: types.value,
    appliesTo: (args) => args.some(mayBeDate) && args.every(({ type }) => OPERAND_KINDS.includes(type.kind)),
    resultType: ({ nodes: { left, right } }): Type => {
      const kinds = `${left.type.kind} ${right.type.kind}`;
      if (kinds === 'date date') return { kind: 'number' };
      return { kind: kinds === 'date number' || kinds === 'number date' ? 'date' : 'value' };
    },
    dependsOn: 'arguments',
    passesStandIns: true,
    pointwise: () => onNumbers,
    ...(sign === 1 && { composition: () => ({ kind: 'sum' }) as const }),
    compile: ({ left, right }, call) => {
      const first = call.argument(left, types.value);
      const second = call.argument(right, types.value);
      return (context) => {
        const a = first(context);
        const b = second(context);
        return isNumeric(a) && isNumeric(b) ? onNumbers(a, b) : combine(a, b, sign, call, context);
      };
    },
  });
}

function isNumeric(value: CellValue): value is number | null {
  return typeof value === 'number' || value === null;
}

function combine(a: CellValue, b: CellValue, sign: 1 | -1, call: Operands, context: Context): CellValue {
  const { left, right } = call.nodes;
  if (a instanceof Date && b instanceof Date && sign === -1) return (a.getTime() - b.getTime()) / DAY_MILLISECONDS;
  // What is empty beside a date may be a date that is missing, and then there is no answer.
  if ((a instanceof Date && b === null) || (a === null && b instanceof Date)) return null;
  if (a instanceof Date && typeof b === 'number') return moved(a, sign * b, call);
  if (b instanceof Date && typeof a === 'number' && sign === 1) return moved(b, a, call);

  const [textA, textB] = [a ?? '', b ?? ''];
  if (typeof textA === 'string' && typeof textB === 'string' && sign === 1) return joined(textA, textB, context);
  throw isNumeric(a) || a instanceof Date ? wrongValue('number', b, right.span) : wrongValue('number', a, left.span);
}

function moved(date: Date, days: number, call: Operands): Date {
  const result = new Date(date.getTime() + Math.round(days * DAY_MILLISECONDS));
  if (Number.isNaN(result.getTime())) throw call.error('MDX_ARGUMENT_VALUE', `No date is ${days} days from another.`);
  return result;
}
