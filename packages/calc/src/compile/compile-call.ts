import type { Span } from '@cubewright/mdx-parser';
import type { Parameter } from '@cubewright/udf-sdk';
import type { Calc, Evaluate } from '../evaluation/calc.ts';
import { CURRENT_CELL } from '../evaluation/cell-calc.ts';
import type { Execution } from '../evaluation/execution.ts';
import { canMemoize, memoize } from '../evaluation/memoize.ts';
import type { Names } from '../names/names.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { Activity } from '../trace/trace.ts';
import { combine, type Dependencies, ON_CELLS, without } from '../typing/dependencies.ts';
import { hierarchyOfType, isScalar, type Type } from '../typing/type.ts';
import { CallSite } from './call-site.ts';
import type { Compilation } from './compilation.ts';
import { kindOf } from './conversion-cost.ts';
import type { BuiltInOverload } from './define.ts';
import { metered } from './metered.ts';

export interface ChosenCall {
  readonly name: string;
  readonly overload: BuiltInOverload;
  readonly args: readonly Calc[];
  readonly span: Span | undefined;
  readonly names: Names;
}

type Nodes = Record<string, Calc | readonly Calc[] | undefined>;

/** Converts the arguments, has the overload compile, and adds what every call shares: its dependencies and memo. */
export function compileCall({ name, overload, args, span, names }: ChosenCall, compilation: Compilation): Calc {
  const { execution } = compilation;
  const nodes: Nodes = {};
  const call = new CallSite(compilation, names, span, nodes, overload.passesStandIns ?? false);
  const closures: Record<string, unknown> = {};

  for (const [index, [key, parameter]] of overload.parameters.entries()) {
    if (parameter.multiplicity === 'many') {
      const rest = args.slice(index).map((argument) => call.convert(argument, parameter));
      nodes[key] = rest;
      closures[key] = rest.map((calc) => argumentFor(calc, parameter, call));
      continue;
    }
    const argument = givenOrDefault(args[index], parameter);
    const calc = argument && call.convert(argument, parameter);
    nodes[key] = calc;
    closures[key] = calc && argumentFor(calc, parameter, call);
  }

  const type = resultType(overload, call);
  const compiled = metered(overload.compile(closures as never, call as never), type);
  const dependencies = dependenciesOf(overload, call);
  if (dependencies.isVolatile) execution.isRepeatable = false;
  const children = Array.from(call.converted.values(), ({ calc }) => calc);

  const takesSet = children.some((child) => child.type.kind === 'set');
  const picksMembers = takesSet && !isScalar(type);
  const picking = picksMembers && !execution.subcube.isWhole ? pickingAsFormula(compiled) : compiled;
  const cautious = overload.predictable ? picking : nothingWhileUnknown(picking, type, takesSet, execution);
  const isMemoized = (takesSet || type.kind === 'set') && canMemoize(dependencies, execution);
  const remember = (inner: Evaluate<unknown>): Evaluate<unknown> =>
    isMemoized ? memoize(inner, dependencies, execution) : inner;
  const activity = execution.trace && new Activity();
  const evaluate = activity ? execution.trace!.watch(activity, cautious, remember) : remember(cautious);
  const { traits } = overload;
  const pointwise = overload.pointwise?.(execution.settings);
  const composition = overload.composition?.(closures as never, call as never);
  return {
    name,
    type,
    args: children,
    dependencies,
    evaluate,
    span,
    traits,
    pointwise,
    stripRule: overload.stripRule?.(closures as never, call as never),
    composition,
    isMemoized,
    activity,
  };
}

function givenOrDefault(argument: Calc | undefined, parameter: Parameter): Calc | undefined {
  if (argument !== undefined && argument.type.kind !== 'omitted') return argument;
  // A copy, because a call's arguments are told apart by identity.
  return parameter.traits.defaultsToCurrentCell ? { ...CURRENT_CELL } : undefined;
}

function argumentFor(calc: Calc, parameter: Parameter, call: CallSite<Nodes>): unknown {
  if (parameter.kind === 'any') return calc;
  return parameter.kind === 'symbol' ? calc.name : call.closureOf(calc, parameter);
}

function resultType(overload: BuiltInOverload, call: CallSite<Nodes>): Type {
  const { returns } = overload;
  if (overload.resultType !== undefined) return overload.resultType(call as never);
  if ('sameAs' in returns) return { ...(call.nodes[returns.sameAs] as Calc).type, level: undefined };
  if ('within' in returns) {
    const { hierarchies } = (call.nodes[returns.within] as Calc).type;
    return { kind: returns.kind, hierarchies };
  }
  const kind = kindOf(returns.kind);
  const hasOneHierarchy = kind === 'member' || kind === 'level' || kind === 'hierarchy';
  return { kind, isInteger: returns.kind === 'integer', hierarchies: hasOneHierarchy ? [undefined] : undefined };
}

/** All that a call depends on, once its overload has compiled. */
export function dependenciesOf(overload: BuiltInOverload, call: CallSite<Nodes>): Dependencies {
  const ofArguments = Array.from(call.converted.values(), ({ calc, parameter }) => {
    const { over } = parameter.traits;
    if (over === undefined) return calc.dependencies;
    return without(calc.dependencies, (call.nodes[over] as Calc | undefined)?.type.hierarchies);
  });
  const { dependsOn = () => ON_CELLS } = overload;
  return combine(dependsOn === 'arguments' ? ofArguments : [...ofArguments, dependsOn(call as never)]);
}

/** A union in the slicer stands for the same members as it does anywhere else, so its TopCount ranks whole totals. */
function pickingAsFormula(evaluate: Evaluate<unknown>): Evaluate<unknown> {
  return (context) => (context.shape.lift.mode === 'filter' ? context.asFormula(evaluate) : evaluate(context));
}

/**
 * What a function such as TopCount picks from unknown values is arbitrary, and loading cells for it would be waste.
 * Until all is known, it picks nothing.
 */
function nothingWhileUnknown(
  evaluate: Evaluate<unknown>,
  type: Type,
  takesSet: boolean,
  { cube, unknowns }: Execution,
): Evaluate<unknown> {
  const { nullMember } = hierarchyOfType(type) ?? cube.measuresHierarchy;
  let nothing: unknown;
  if (type.kind === 'set') nothing = TupleList.EMPTY;
  else if (takesSet && type.kind === 'member') nothing = nullMember;
  else if (takesSet && type.kind === 'tuple') nothing = [nullMember];
  else return evaluate;

  return (context) => {
    const before = unknowns.checkpoint();
    const value = evaluate(context);
    return unknowns.metSince(before) ? nothing : value;
  };
}
