import { defineFunction, overload, types } from '../../compile/define.ts';
import type { Calc } from '../../evaluation/calc.ts';
import { commonType, isScalar, type Type } from '../../typing/type.ts';

const choose = defineFunction({
  name: 'Choose',
  summary: 'The value at a position in a list, or empty if there is none. Only that value is evaluated.',
  examples: [{ mdx: 'Choose(2, "low", "middle", "high")', gives: '"middle"' }],
  overloads: [
    overload({
      params: { position: types.integer.doc('From 1.'), value: types.any.many() },
      returns: types.value,
      resultType: ({ nodes }) => typeOfAny(nodes.value),
      dependsOn: 'arguments',
      compile: ({ position, value }, call) => {
        const choices = value.map((node) => call.argument(node, types.value));
        return (context) => choices[(position(context) ?? 0) - 1]?.(context) ?? null;
      },
    }),
  ],
});

const switchFunction = defineFunction({
  name: 'Switch',
  summary: 'The value after the first condition that holds, or empty if none does. Later ones are not evaluated.',
  examples: [{ mdx: 'Switch(1 > 2, "first", 2 > 1, "second")', gives: '"second"' }],
  overloads: [
    overload({
      params: {
        condition: types.logical,
        value: types.any,
        more: types.any.many().doc('More conditions, each followed by its value.'),
      },
      returns: types.value,
      resultType: ({ nodes }) => typeOfAny([nodes.value, ...nodes.more.filter((_, index) => index % 2 === 1)]),
      dependsOn: 'arguments',
      compile: ({ condition, value, more }, call) => {
        if (more.length % 2 === 1) {
          throw call.error('MDX_ARGUMENT_TYPE', 'Switch needs a value after each condition.', more.at(-1));
        }
        const branches = [{ holds: condition, result: call.argument(value, types.value) }];
        for (let index = 0; index < more.length; index += 2) {
          const holds = call.argument(more[index]!, types.logical);
          branches.push({ holds, result: call.argument(more[index + 1]!, types.value) });
        }
        return (context) => branches.find(({ holds }) => holds(context))?.result(context) ?? null;
      },
    }),
  ],
});

/** The kind of scalar that all the alternatives share, or else any value. */
function typeOfAny(alternatives: readonly Calc[]): Type {
  const given = alternatives.map(({ type }) => type).filter(({ kind }) => kind !== 'null');
  const [first] = given;
  const isShared = first !== undefined && isScalar(first) && given.every(({ kind }) => kind === first.kind);
  return isShared ? commonType(first.kind, given) : { kind: 'value' };
}

export const choiceFunctions = [choose, switchFunction];
