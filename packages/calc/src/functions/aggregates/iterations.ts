import type { CallSite } from '../../compile/call-site.ts';
import type { BuiltInFunction, BuiltInOverload } from '../../compile/define.ts';
import { limitError } from '../../errors.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import { sizeOf, type TupleSet } from '../../sets/tuple-set.ts';

/** Holds a function over a `set` to `maxIterations`. Without that limit it is compiled as it is. */
export function countingIterations(definition: BuiltInFunction): BuiltInFunction {
  return { ...definition, overloads: definition.overloads.map((each) => ({ ...each, compile: counting(each) })) };
}

function counting({ compile }: BuiltInOverload): BuiltInOverload['compile'] {
  return (args: { readonly set: Evaluate<TupleSet> }, call: CallSite<never>): Evaluate<unknown> => {
    const { maxIterations } = call.settings;
    if (maxIterations === 0) return compile(args as never, call as never);

    const set: Evaluate<TupleSet> = (context) => {
      const tuples = args.set(context);
      context.iterations *= sizeOf(context, tuples);
      if (context.iterations <= maxIterations) return tuples;
      const problem = `An aggregate, with those around it, goes over ${context.iterations.toLocaleString('en-US')} tuples.`;
      throw limitError('LIMIT_ITERATIONS', problem, 'maxIterations', maxIterations);
    };
    const evaluate = compile({ ...args, set } as never, call as never);
    return (context) => {
      const outer = context.iterations;
      try {
        return evaluate(context);
      } finally {
        context.iterations = outer;
      }
    };
  };
}
