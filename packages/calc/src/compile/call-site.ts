import type { MdxError, Span } from '@cubewright/mdx-parser';
import type { Parameter } from '@cubewright/udf-sdk';
import { type CalcErrorCode, calcError } from '../errors.ts';
import type { Calc, Evaluate } from '../evaluation/calc.ts';
import type { Execution } from '../evaluation/execution.ts';
import { memoize } from '../evaluation/memoize.ts';
import type { Cube } from '../model/cube.ts';
import type { Names } from '../names/names.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { CalcSettings } from '../settings.ts';
import type { Dependencies } from '../typing/dependencies.ts';
import { describeKind, isScalar } from '../typing/type.ts';
import type { Compilation } from './compilation.ts';
import { conversionCost, kindOf } from './conversion-cost.ts';
import { convert } from './convert.ts';
import type { Values } from './define.ts';
import { asText, takesNumbers } from './numbers-as-text.ts';
import { guardStandIns } from './stand-in-guard.ts';

/** One call of a function in a statement: what its overload knows while it compiles. */
export class CallSite<Nodes = Readonly<Record<string, unknown>>> {
  readonly execution: Execution;
  readonly cube: Cube;
  readonly settings: CalcSettings;
  /** Each argument as it was last converted, and the parameter that it was converted for. */
  readonly converted = new Map<Calc, { readonly calc: Calc; readonly parameter: Parameter }>();

  constructor(
    readonly compilation: Compilation,
    /** Those of the text that the call is in: the query's or the schema's. */
    readonly names: Names,
    readonly span: Span | undefined,
    /** The arguments' nodes by parameter name, after conversion: their types, spans and constant values. */
    readonly nodes: Nodes,
    private readonly passesStandIns: boolean,
  ) {
    this.execution = compilation.execution;
    this.cube = this.execution.cube;
    this.settings = this.execution.settings;
  }

  /** An error that points at the call, or at one of its arguments. */
  error(code: CalcErrorCode, message: string, at?: Calc): MdxError {
    return calcError(code, message, at?.span ?? this.span);
  }

  /** Converts the node of a `types.any` argument, once the function has worked out what it should be. */
  convert(argument: Calc, parameter: Parameter): Calc {
    if (conversionCost(argument, parameter) === undefined) {
      const message = `Expected ${describeKind(kindOf(parameter.kind))}, not ${describeKind(argument.type.kind)}.`;
      throw this.error('MDX_ARGUMENT_TYPE', message, argument);
    }
    const calc = this.asParameter(argument, parameter);
    this.converted.set(argument, { calc, parameter });
    return calc;
  }

  /** The closure for the node of a `types.any` argument, as if it had been declared as `parameter`. */
  argument<Kind extends keyof Values>(argument: Calc, parameter: Parameter<Kind>): Evaluate<Values[Kind]> {
    return this.closureOf(this.convert(argument, parameter), parameter) as Evaluate<Values[Kind]>;
  }

  closureOf(calc: Calc, parameter: Parameter): Evaluate<unknown> {
    const evaluate = this.passesStandIns ? calc.evaluate : guardStandIns(calc);
    if (isScalar(calc.type)) this.execution.scalarNodes.set(evaluate, calc);
    if (parameter.kind === 'set') return (context) => (evaluate(context) as TupleSet).toList(context);
    if (parameter.kind !== 'integer' || calc.type.isInteger) return evaluate;
    return (context) => {
      const value = evaluate(context) as number | null;
      return value === null ? null : Math.trunc(value) || 0;
    };
  }

  /** Makes a part of the function's work, such as a sort, run once for each distinct context that it depends on. */
  memoize<T>(dependencies: Dependencies, evaluate: Evaluate<T>): Evaluate<T> {
    return memoize(evaluate, dependencies, this.execution);
  }

  private asParameter(argument: Calc, parameter: Parameter): Calc {
    if (parameter.kind === 'any' || parameter.kind === 'symbol') return argument;
    const mayBeNumber = takesNumbers(parameter) && argument.type.kind !== 'string';
    if (mayBeNumber) return asText(convert(argument, 'value', this.compilation));
    return convert(argument, kindOf(parameter.kind), this.compilation);
  }
}
