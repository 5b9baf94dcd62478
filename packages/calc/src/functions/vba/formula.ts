import type { CellValue, FunctionExample, Parameter } from '@cubewright/udf-sdk';
import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInFunction, type BuiltInOverload, defineFunction, type Values } from '../../compile/define.ts';
import { takingNumbers } from '../../compile/numbers-as-text.ts';
import type { Calc, Evaluate } from '../../evaluation/calc.ts';
import type { Traits } from '../../typing/traits.ts';
import { BadArgument } from './bad-argument.ts';

type ScalarKind = 'number' | 'integer' | 'string' | 'logical' | 'date' | 'value';
type Signature = Readonly<Record<string, Parameter<ScalarKind, 'one' | 'optional'>>>;

type Given<Params extends Signature> = {
  readonly [Name in keyof Params]:
    | NonNullable<Values[Params[Name]['kind']]>
    | (Params[Name]['multiplicity'] extends 'optional' ? undefined : never);
};

type Nodes<Params> = { readonly [Name in keyof Params]: Calc };

interface Formula<Params extends Signature, Result extends ScalarKind> {
  readonly params: Params;
  readonly returns: Parameter<Result, 'one'>;
  /** Runs for each cell at which no argument is empty. It may throw a `BadArgument`. */
  readonly compute: (args: Given<Params>, call: CallSite<Nodes<Params>>) => Values[Result];
}

interface Documentation {
  readonly name: string;
  readonly summary: string;
  readonly examples: readonly FunctionExample[];
  readonly traits?: Traits;
}

/** A function of scalars with one signature, which is empty if any argument is. */
export function defineFormula<const Params extends Signature, Result extends ScalarKind>({
  name,
  summary,
  examples,
  traits,
  ...formula
}: Documentation & Formula<Params, Result>): BuiltInFunction {
  return defineFunction({ name, summary, examples, traits, overloads: [formulaOverload(name, formula)] });
}

/** One signature of the function `name`, which is empty if any argument is. */
export function formulaOverload<const Params extends Signature, Result extends ScalarKind>(
  name: string,
  { params, returns, compute }: Formula<Params, Result>,
): BuiltInOverload {
  type Closures = Readonly<Record<string, Evaluate<CellValue> | undefined>>;

  const compile = (closures: Closures, call: CallSite<Nodes<Params>>): Evaluate<CellValue> => {
    const given = Object.entries(closures).flatMap(([key, evaluate]) => (evaluate ? [{ key, evaluate }] : []));
    const { unknowns } = call.execution;

    return (context) => {
      const before = unknowns.checkpoint();
      const args: Record<string, CellValue> = {};
      for (const { key, evaluate } of given) {
        const value = evaluate(context);
        // While a cell is unknown the other arguments are still read, so that all of their cells load together.
        if (value === null && !unknowns.metSince(before)) return null;
        args[key] = value;
      }
      if (unknowns.metSince(before)) return null;

      try {
        return compute(args as Given<Params>, call);
      } catch (error) {
        // A probe's values are not real, so not even a limit that they pass may end the query.
        context.probe?.abandon();
        if (!(error instanceof BadArgument)) throw error;
        throw call.error('MDX_ARGUMENT_VALUE', `${name} ${error.message}`, call.nodes[error.parameter]);
      }
    };
  };
  const parameters = Object.entries(params).map(
    ([key, each]) => [key, each.kind === 'string' ? takingNumbers(each) : each] as const,
  );
  return { parameters, returns, dependsOn: 'arguments', compile };
}
