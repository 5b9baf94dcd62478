import type * as sdk from '@cubewright/udf-sdk';
import type { CallSite } from '../../compile/call-site.ts';
import type { BuiltInFunction, BuiltInOverload } from '../../compile/define.ts';
import type { Calc, Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import { NO_DEPENDENCIES, ON_CELLS } from '../../typing/dependencies.ts';
import type { Registered } from './catalog.ts';
import { isScalarKind, ResultCheck } from './check-result.ts';
import { pluginFailure, type Watchdog, wrongType } from './failures.ts';
import { PluginContext, visitOf } from './plugin-context.ts';
import { Visit } from './visit.ts';

/** Makes a plug-in's function a function like any other. */
export function adaptPluginFunction(
  { extension, label }: Registered<sdk.FunctionDefinition>,
  watchdog: Watchdog,
): BuiltInFunction {
  return { ...extension, overloads: extension.overloads.map((overload) => adaptOverload(overload, label, watchdog)) };
}

function adaptOverload(overload: sdk.Overload, label: string, watchdog: Watchdog): BuiltInOverload {
  const { params, returns, dependsOn } = overload;
  const declared = 'sameAs' in returns ? params[returns.sameAs]! : returns;
  // A scalar is only promised to be of its parameter's type, which may be wider than its argument's.
  const likeArgument = 'sameAs' in returns && !isScalarKind(declared.kind) ? returns.sameAs : undefined;
  const isOpaque = dependsOn !== 'arguments' && dependsOn !== 'context';

  return {
    parameters: Object.entries(params),
    returns: (likeArgument === undefined ? declared : returns) as BuiltInOverload['returns'],
    dependsOn: () =>
      dependsOn === 'arguments' ? NO_DEPENDENCIES : { ...ON_CELLS, isVolatile: dependsOn === 'outside' },
    compile: (args: Record<string, unknown>, call: CallSite): Evaluate<unknown> => {
      const { span, nodes, execution } = call;
      // Work that pauses is done again, and a plug-in's may be costly.
      execution.isRepeatable = false;
      const like = likeArgument === undefined ? undefined : (nodes[likeArgument] as Calc).type;
      const check = new ResultCheck({ label, span, kind: declared.kind, like }, execution);
      const watch = watchdog(label);
      const body = watch(() => compileBody(overload, args, call, label));

      const run = (context: Context): unknown => {
        const visit = new Visit(context, dependsOn, call.compilation.names);
        let result: unknown;
        try {
          result = body(new PluginContext(visit));
        } catch (cause) {
          if (visit.interruption === undefined) {
            throw visit.cellErrors.includes(cause) ? cause : pluginFailure(label, cause, span);
          }
        } finally {
          visit.isOver = true;
        }
        if (visit.interruption !== undefined) throw visit.interruption.thrown;
        return result;
      };
      return (context) => {
        if (isOpaque) context.probe?.abandon();
        return check.accept(watch(() => run(context)));
      };
    },
  };
}

function compileBody(
  { params, compile }: sdk.Overload,
  args: Readonly<Record<string, unknown>>,
  call: CallSite,
  label: string,
): sdk.Lazy<unknown> {
  const lazy = Object.entries(params).map(([name, parameter]) => [name, lazyArgument(args[name], parameter, call)]);
  let body: unknown;
  try {
    body = compile(Object.fromEntries(lazy) as never);
  } catch (cause) {
    throw pluginFailure(label, cause, call.span);
  }
  if (typeof body !== 'function') throw wrongType(label, body, 'a function of the context from compile', call.span);
  return body as sdk.Lazy<unknown>;
}

function lazyArgument(argument: unknown, parameter: sdk.Parameter, call: CallSite): unknown {
  if (Array.isArray(argument)) return argument.map((each) => lazyArgument(each, parameter, call));
  if (typeof argument !== 'function') return argument;

  const { over } = parameter.traits;
  const replaced = (over === undefined ? undefined : (call.nodes[over] as Calc | undefined)?.type?.hierarchies) ?? [];
  return (given: unknown): unknown => {
    const visit = visitOf(given);
    // The call is remembered without these hierarchies, which is only right if the promise is kept.
    if (!replaced.every((each) => each === undefined || visit.entered.some(({ slot }) => slot === each.slot))) {
      throw new Error(`it evaluated an argument that is declared over('${over}') outside the tuples of that set.`);
    }
    return visit.inside((context) => visit.show(argument(context), parameter.kind));
  };
}
