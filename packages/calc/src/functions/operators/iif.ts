import { defineFunction, overload, types } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import { compileAlternatives, typeOfAlternatives } from './alternatives.ts';

function choose<T>(condition: Evaluate<boolean | null>, ifTrue: Evaluate<T>, ifFalse: Evaluate<T>): Evaluate<T> {
  return (context) => (condition(context) === true ? ifTrue(context) : ifFalse(context));
}

export const iif = defineFunction({
  name: 'IIf',
  summary: 'One of two values, members, tuples or sets, by a condition. Only the chosen one is evaluated.',
  examples: [
    { mdx: 'IIf(1 < 2, "less", "more")', gives: '"less"' },
    { mdx: 'IIf(1 > 2, [Time].[2023], [Time].[2024])', gives: '[Time].[2024]' },
  ],
  overloads: [
    overload({
      params: { condition: types.logical, ifTrue: types.lazySet, ifFalse: types.lazySet },
      returns: types.set,
      resultType: (call) => typeOfAlternatives([call.nodes.ifTrue, call.nodes.ifFalse], call),
      dependsOn: 'arguments',
      compile: ({ condition, ifTrue, ifFalse }) => choose(condition, ifTrue, ifFalse),
    }),
    overload({
      params: { condition: types.logical, ifTrue: types.any, ifFalse: types.any },
      returns: types.any,
      resultType: (call) => ({
        ...typeOfAlternatives([call.nodes.ifTrue, call.nodes.ifFalse], call),
        isInteger: false,
      }),
      dependsOn: 'arguments',
      passesStandIns: true,
      composition: ({ condition, ifTrue, ifFalse }, { converted }) => {
        const [first, second] = [converted.get(ifTrue)!.calc, converted.get(ifFalse)!.calc];
        return { kind: 'choice', choose: (context) => (condition(context) === true ? first : second) };
      },
      stripRule: () => ({ kind: 'condition' }),
      compile: ({ condition, ifTrue, ifFalse }, call) => {
        const [first, second] = compileAlternatives([ifTrue, ifFalse], call);
        const chosen = choose(condition, first!, second!);
        const isLogical = typeOfAlternatives([ifTrue, ifFalse], call).kind === 'logical';
        return isLogical ? (context) => chosen(context) === true : chosen;
      },
    }),
  ],
});
