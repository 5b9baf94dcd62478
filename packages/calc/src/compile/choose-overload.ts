import type { MdxError, Span } from '@cubewright/mdx-parser';
import type { Parameter } from '@cubewright/udf-sdk';
import { calcError } from '../errors.ts';
import type { Calc } from '../evaluation/calc.ts';
import { describeKind } from '../typing/type.ts';
import { conversionCost, isOptional, kindOf } from './conversion-cost.ts';
import type { BuiltInFunction, BuiltInOverload } from './define.ts';
import { resultKind, signatureOf } from './signature.ts';

/** The parameter that takes the argument at an index. */
export function parameterAt({ parameters }: BuiltInOverload, index: number): Parameter | undefined {
  const last = parameters.at(-1)?.[1];
  return parameters[index]?.[1] ?? (last?.multiplicity === 'many' ? last : undefined);
}

export function takesCount(overload: BuiltInOverload, count: number): boolean {
  if (count > 0 && parameterAt(overload, count - 1) === undefined) return false;
  return overload.parameters.every(([, each], i) => i < count || isOptional(each) || each.multiplicity === 'many');
}

/**
 * The overload whose arguments convert most cheaply; of equals, the first. An operator such as `*` has a meaning for
 * sets and one for numbers, and takes the one that its place asks for.
 */
export function chooseOverload(
  definition: BuiltInFunction,
  args: readonly Calc[],
  wantsSet: boolean,
): BuiltInOverload | undefined {
  const isOperator = definition.syntax === 'infix' || definition.syntax === 'prefix';
  let best: BuiltInOverload | undefined;
  let bestCost = Number.POSITIVE_INFINITY;
  for (const overload of definition.overloads) {
    let cost = costOf(overload, args);
    const isOutOfPlace = isOperator && (resultKind(overload) === 'set') !== wantsSet;
    if (isOutOfPlace) cost += OUT_OF_PLACE_COST;
    if (cost < bestCost) {
      best = overload;
      bestCost = cost;
    }
  }
  return best;
}

const OUT_OF_PLACE_COST = 1000;

function isChoiceFor(overload: BuiltInOverload, args: readonly Calc[]): boolean {
  return takesCount(overload, args.length) && (overload.appliesTo?.(args) ?? true);
}

function costOf(overload: BuiltInOverload, args: readonly Calc[]): number {
  if (!isChoiceFor(overload, args)) return Number.POSITIVE_INFINITY;
  let total = 0;
  for (const [index, argument] of args.entries()) {
    total += conversionCost(argument, parameterAt(overload, index)!) ?? Number.POSITIVE_INFINITY;
  }
  return total;
}

/** Says why no overload fits, pointing at the first argument that the nearest overloads refuse. */
export function noOverloadError(definition: BuiltInFunction, args: readonly Calc[], span: Span | undefined): MdxError {
  const usage = [...new Set(definition.overloads.map((overload) => signatureOf(definition, overload)))].join(' or ');
  let fitting = definition.overloads.filter((overload) => isChoiceFor(overload, args));

  for (const [index, argument] of fitting.length > 0 ? args.entries() : []) {
    const parameters = fitting.map((overload) => parameterAt(overload, index)!);
    fitting = fitting.filter((_, i) => conversionCost(argument, parameters[i]!) !== undefined);
    if (fitting.length > 0) continue;

    const expected = [...new Set(parameters.map(describeParameter))].join(' or ');
    const problem = `${definition.name} needs ${expected} here, not ${describeKind(argument.type.kind)}.`;
    return calcError('MDX_ARGUMENT_TYPE', `${problem} Write ${usage}.`, argument.span ?? span);
  }
  const count = `${args.length} argument${args.length === 1 ? '' : 's'}`;
  return calcError('MDX_ARGUMENT_TYPE', `${definition.name} does not take ${count}. Write ${usage}.`, span);
}

function describeParameter({ kind, traits }: Parameter): string {
  return traits.words?.join(' or ') ?? describeKind(kindOf(kind));
}
