import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';

const OPERANDS = { left: types.logical, right: types.logical } as const;

type Condition = Evaluate<boolean | null>;

/** Stops at a left operand that is `decisive`, unless that is a guess: the right one's cells are then worth loading. */
function shortCircuit(left: Condition, right: Condition, decisive: boolean): Evaluate<boolean> {
  return (context) => {
    const before = context.unknowns.checkpoint();
    const isDecided = (left(context) === true) === decisive;
    if (isDecided && !context.unknowns.metSince(before)) return decisive;
    const second = right(context) === true;
    return isDecided ? decisive : second;
  };
}

const and = defineFunction({
  name: 'AND',
  syntax: 'infix',
  summary: 'Whether both conditions hold. The second is evaluated only if the first does.',
  examples: [{ mdx: '1 < 2 AND 2 < 1', gives: 'FALSE' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.logical,
      dependsOn: 'arguments',
      pointwise: () => (a, b) => a === 1 && b === 1,
      stripRule: () => ({ kind: 'short circuit', isDecidedBy: (a) => a !== 1 }),
      compile: ({ left, right }) => shortCircuit(left, right, false),
    }),
  ],
});

const or = defineFunction({
  name: 'OR',
  syntax: 'infix',
  summary: 'Whether either condition holds. The second is evaluated only if the first does not.',
  examples: [{ mdx: '1 < 2 OR 2 < 1', gives: 'TRUE' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.logical,
      dependsOn: 'arguments',
      pointwise: () => (a, b) => a === 1 || b === 1,
      stripRule: () => ({ kind: 'short circuit', isDecidedBy: (a) => a === 1 }),
      compile: ({ left, right }) => shortCircuit(left, right, true),
    }),
  ],
});

const xor = defineFunction({
  name: 'XOR',
  syntax: 'infix',
  summary: 'Whether exactly one of two conditions holds.',
  examples: [{ mdx: '1 < 2 XOR 2 < 3', gives: 'FALSE' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.logical,
      dependsOn: 'arguments',
      compile:
        ({ left, right }) =>
        (context) =>
          (left(context) === true) !== (right(context) === true),
    }),
  ],
});

const not = defineFunction({
  name: 'NOT',
  syntax: 'prefix',
  summary: 'Whether a condition does not hold. An empty condition does not.',
  examples: [{ mdx: 'NOT (NULL = 0)', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { condition: types.logical },
      returns: types.logical,
      dependsOn: 'arguments',
      pointwise: () => (a) => a !== 1,
      compile:
        ({ condition }) =>
        (context) =>
          condition(context) !== true,
    }),
  ],
});

export const logicalOperators: readonly BuiltInFunction[] = [and, or, xor, not];
