import type { CellValue } from '@cubewright/udf-sdk';
import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import { type Calc, EMPTY_DECIDES, type Evaluate } from '../../evaluation/calc.ts';
import { wrongValue } from '../../evaluation/convert-scalar.ts';
import { dateOfSerial } from '../../format/serial-date.ts';
import type { Member } from '../../model/member.ts';
import { withoutPadding } from '../../names/spellings.ts';
import { type CalcSettings, followsMicrosoft } from '../../settings.ts';
import { ignoresCase, withoutCase } from './letter-case.ts';

/** A scalar of which it is known that `<` orders it. */
type Ordered = number | string | boolean;

type Test = (a: Ordered, b: Ordered) => boolean;

function comparison(name: string, meaning: string, example: string, test: Test): BuiltInFunction {
  return defineFunction({
    name,
    syntax: 'infix',
    summary: `Whether one number, string or date is ${meaning} another. It is false if either is NaN, or empty unless \`compatibility\` makes that 0 or "".`,
    examples: [{ mdx: example, gives: 'TRUE' }],
    overloads: [
      overload({
        params: { left: types.any, right: types.any },
        returns: types.logical,
        dependsOn: 'arguments',
        passesStandIns: true,
        pointwise: (settings) =>
          followsMicrosoft(settings)
            ? (a, b) => test(a ?? 0, b ?? 0)
            : (a, b) => a !== null && b !== null && test(a, b),
        stripRule: (_, { settings }) => (followsMicrosoft(settings) ? undefined : EMPTY_DECIDES),
        compile: ({ left, right }, call) => compare(left, right, test, call, name === '=' || name === '<>'),
      }),
    ],
  });
}

export const comparisons: readonly BuiltInFunction[] = [
  comparison('=', 'equal to', '1 + 1 = 2', (a, b) => a === b),
  comparison('<>', 'different from', '"a" <> "A"', (a, b) => a < b || a > b),
  comparison('<', 'less than', '"Z" < "a"', (a, b) => a < b),
  comparison('<=', 'at most', '2 <= 2', (a, b) => a <= b),
  comparison('>', 'greater than', '[Measures].[Revenue] > 0', (a, b) => a > b),
  comparison('>=', 'at least', '3 >= 2', (a, b) => a >= b),
];

function compare(
  leftNode: Calc,
  rightNode: Calc,
  test: Test,
  call: CallSite<unknown>,
  isEquality: boolean,
): Evaluate<boolean> {
  const parameter = comparedAs([leftNode, rightNode]);
  const left = call.argument(leftNode, isEquality ? equatedAs(leftNode, parameter) : parameter);
  const right = call.argument(rightNode, isEquality ? equatedAs(rightNode, parameter) : parameter);
  const { unknowns } = call.execution;
  const isEmptyZero = followsMicrosoft(call.settings);
  const ordered = orderOf([leftNode, rightNode], call.settings);
  const named = [leftNode, rightNode].flatMap(memberNamedBy);

  return (context) => {
    const before = unknowns.checkpoint();
    const a = left(context);
    // Like a product, this confines a comparison to the facts of its left operand.
    if (a === null && !isEmptyZero && !unknowns.metSince(before)) return false;
    const b = right(context);
    if (typeof a === 'number' && typeof b === 'number') return test(a, b);
    if (a === null || b === null) return isEmptyZero && test(ordered(a ?? zeroLike(b)), ordered(b ?? zeroLike(a)));
    if (typeof a !== typeof b) throw wrongValue(kindOfValue(a), b, rightNode.span);
    // As in SQL, padding does not count beside the name of a `CHAR(n)` member.
    if (typeof a === 'string' && typeof b === 'string' && (a.endsWith(' ') || b.endsWith(' '))) {
      if (named.some((member) => member(context).detail?.isPadded)) return test(withoutPadding(a), withoutPadding(b));
    }
    return test(ordered(a), ordered(b));
  };
}

function memberNamedBy({ traits, args: [element] }: Calc): Evaluate<Member>[] {
  return traits?.isName && element?.type.kind === 'member' ? [element.evaluate as Evaluate<Member>] : [];
}

type ScalarParameter = (typeof types)['number' | 'string' | 'logical' | 'date' | 'value'];

/** The first kind that one of the expressions is known to have. The others must then have it too. */
export function comparedAs(nodes: readonly Calc[]): ScalarParameter {
  const known = [types.logical, types.number, types.string, types.date];
  return known.find(({ kind }) => nodes.some(({ type }) => type.kind === kind)) ?? types.value;
}

/** A property is text in Analysis Services, so `Properties("Key") = "2024"` holds of the number too. */
export function equatedAs(node: Calc, parameter: ScalarParameter): ScalarParameter {
  return parameter === types.string && node.traits?.hasColumnType ? types.text : parameter;
}

/** What the values of some expressions are compared by. */
export function orderOf(nodes: readonly Calc[], settings: CalcSettings): (value: NonNullable<CellValue>) => Ordered {
  const isCaseBlind = ignoresCase(nodes, settings);
  return (value) => {
    if (value instanceof Date) return value.getTime();
    return isCaseBlind && typeof value === 'string' ? withoutCase(value) : value;
  };
}

/** What Analysis Services takes an empty value for, beside another. */
export function zeroLike(other: CellValue): NonNullable<CellValue> {
  if (typeof other === 'string') return '';
  if (typeof other === 'boolean') return false;
  return other instanceof Date ? dateOfSerial(0)! : 0;
}

export function kindOfValue(value: NonNullable<CellValue>): 'number' | 'string' | 'logical' | 'date' {
  if (typeof value === 'number') return 'number';
  if (typeof value === 'string') return 'string';
  return value instanceof Date ? 'date' : 'logical';
}
