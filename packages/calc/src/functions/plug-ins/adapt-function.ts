import { MdxError } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import type { Evaluate } from '../../compile/calc.ts';
import type { CallSite } from '../../compile/call-site.ts';
import { NO_DEPENDENCIES, ON_CELLS } from '../../compile/dependencies.ts';
import type { Member } from '../../model/member.ts';
import { concatenate } from '../../sets/hierarchy-checks.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import type { BuiltInFunction, BuiltInOverload } from '../define.ts';
import { resultKind } from '../signature.ts';
import { PlugInContext } from './plug-in-context.ts';

/** Makes a plug-in's function a function like any other. */
export function adaptPlugInFunction(definition: sdk.FunctionDefinition): BuiltInFunction {
  return { ...definition, overloads: definition.overloads.map((overload) => adaptOverload(definition.name, overload)) };
}

function adaptOverload(name: string, { params, returns, dependsOn, compile }: sdk.Overload): BuiltInOverload {
  const adapted: BuiltInOverload = {
    parameters: Object.entries(params),
    returns: returns as BuiltInOverload['returns'],
    dependsOn: () =>
      dependsOn === 'arguments' ? NO_DEPENDENCIES : { ...ON_CELLS, isVolatile: dependsOn === 'outside' },
    compile: (args: Record<string, unknown>, call: CallSite): Evaluate<unknown> => {
      // Its own code might catch what a pause throws.
      call.statement.isRepeatable = false;
      const lazyArguments = adapted.parameters.map(([key, { kind }]) => [key, adaptArgument(args[key], kind)]);
      const evaluate = compile(Object.fromEntries(lazyArguments) as never);
      const isOpaque = dependsOn === undefined || dependsOn === 'outside';
      const returnsSet = resultKind(adapted) === 'set';

      return (context) => {
        if (isOpaque) context.probe?.abandon();
        try {
          const result = evaluate(new PlugInContext(context));
          if (!returnsSet) return result;
          return concatenate((result as Member[][]).map(TupleList.ofTuple), call.span);
        } catch (cause) {
          if (cause instanceof MdxError || !(cause instanceof Error)) throw cause;
          const message = `The plug-in function ${name} failed: ${cause.message}`;
          throw new MdxError({ code: 'PLUGIN_FAILED', message, span: call.span, cause });
        }
      };
    },
  };
  return adapted;
}

function adaptArgument(argument: unknown, kind: string): unknown {
  if (Array.isArray(argument)) return argument.map((each) => adaptArgument(each, kind));
  if (typeof argument !== 'function') return argument;
  if (kind !== 'set') return (context: PlugInContext): unknown => argument(PlugInContext.unwrap(context));

  return (context: PlugInContext): sdk.Tuple[] => {
    const list: TupleList = argument(PlugInContext.unwrap(context));
    return Array.from({ length: list.size }, (_, index) => list.tuple(index));
  };
}
