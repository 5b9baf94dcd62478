/**
 * A built-in function is one record, which resolution, completion, XMLA's metadata and the reference all read.
 *
 *     overload({
 *       params: { level: types.level },
 *       returns: types.integer,
 *       dependsOn: 'arguments',
 *       compile: ({ level }) => (context) => level(context).depth,
 *     })
 *
 * The arguments arrive as closures, converted to the types of `params`. `compile` runs once for each call in a
 * statement, and the closure that it returns runs for each cell.
 */

import type { CallSyntax } from '@cubewright/mdx-parser';
import * as sdk from '@cubewright/udf-sdk';
import type { Calc, Evaluate, Pointwise, StripRule } from '../evaluation/calc.ts';
import type { Composition } from '../evaluation/composition.ts';
import type { Dimension } from '../model/dimension.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';
import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { CalcSettings } from '../settings.ts';
import type { Dependencies } from '../typing/dependencies.ts';
import type { Traits } from '../typing/traits.ts';
import type { Type } from '../typing/type.ts';
import type { CallSite } from './call-site.ts';
import { takingNumbers } from './numbers-as-text.ts';

export { sameAs } from '@cubewright/udf-sdk';

/** Built-in functions are declared as plug-ins are, but see the evaluator's own members, sets and context. */
export const types = {
  ...sdk.types,
  /** A set that may still be a product of factors, or a level that is not loaded. */
  lazySet: new sdk.Parameter('lazySet', 'one'),
  /** Any expression. It arrives as its node, for `call.argument` to convert. */
  any: new sdk.Parameter('any', 'one'),
  /** A string, or a number, which arrives written out. */
  text: takingNumbers(sdk.types.string),
} as const;

export interface Values extends Pick<sdk.Values, 'number' | 'integer' | 'string' | 'logical' | 'date' | 'value'> {
  member: Member;
  tuple: readonly Member[];
  set: TupleList;
  lazySet: TupleSet;
  level: Level;
  hierarchy: Hierarchy;
  dimension: Dimension;
}

interface Results extends Omit<Values, 'set'> {
  set: TupleSet;
  any: unknown;
}

type Signature = Readonly<Record<string, sdk.Parameter<keyof Values | 'symbol' | 'any'>>>;

type Counted<P extends sdk.Parameter, T> = { one: T; optional: T | undefined; many: readonly T[] }[P['multiplicity']];

type Argument<P extends sdk.Parameter> =
  P extends sdk.Parameter<'symbol', sdk.Multiplicity, infer Word>
    ? Word
    : P['kind'] extends keyof Values
      ? Evaluate<Values[P['kind']]>
      : Calc;

type Arguments<Params extends Signature> = { readonly [K in keyof Params]: Counted<Params[K], Argument<Params[K]>> };

type Nodes<Params extends Signature> = {
  readonly [K in keyof Params]: Counted<Params[K], Calc<Results[Params[K]['kind'] & keyof Results]>>;
};

/** A result of the given kind that has the hierarchies of one of the arguments. */
export interface Within<Kind extends 'set' | 'tuple' | 'member' | 'level' | 'hierarchy', Name extends string> {
  readonly kind: Kind;
  readonly within: Name;
}

type AnyWithin<Name extends string> = Within<'set' | 'tuple' | 'member' | 'level' | 'hierarchy', Name>;

/** `within('member', types.set)` is a set of the hierarchy of the argument named `member`. */
export function within<const Name extends string, Kind extends AnyWithin<string>['kind']>(
  parameter: Name,
  { kind }: sdk.Parameter<Kind>,
): Within<Kind, Name> {
  return { kind, within: parameter };
}

type Returns<Name extends string> = sdk.Parameter<keyof Results, 'one'> | sdk.SameAs<Name> | AnyWithin<Name>;

type Returned<Params extends Signature, R> =
  R extends sdk.SameAs<infer Name>
    ? Results[Params[Name]['kind'] & keyof Results]
    : R extends { readonly kind: infer Kind extends keyof Results }
      ? Results[Kind]
      : never;

/** What lets the evaluator take short cuts through a call. Each is safe to leave out. */
interface Hints {
  /** It is a choice only for such arguments. They are as they were written, and their number is right. */
  readonly appliesTo?: (args: readonly Calc[]) => boolean;
  /** Words that the arguments of a `types.any` parameter may be. They arrive as nodes of kind `symbol`. */
  readonly reservedWords?: readonly string[];
  /**
   * It only hands its member and tuple arguments on, or asks for their level or cell, so it may be given stand-ins.
   * That keeps sparse evaluation going through it. Leave it out when in doubt.
   */
  readonly passesStandIns?: boolean;
  /** The same rule on plain values, for an operator that evaluates its first operand first and has no other effect. */
  readonly pointwise?: (settings: CalcSettings) => Pointwise;
  /**
   * Its result is a fair guess even while members or cells are unknown, so the cells of that guess are worth loading:
   * true of Crossjoin, Order and Descendants, false of Head and Filter. It never changes an answer.
   */
  readonly predictable?: boolean;
}

export interface OverloadOptions<Params extends Signature, R> extends Hints {
  readonly params: Params;
  readonly returns: R;
  /** The exact type, where `returns` cannot say it. It runs before `compile`, and may refuse the call. */
  readonly resultType?: (call: CallSite<Nodes<Params>>) => Type;
  /**
   * What it takes from the context by itself, beside what its arguments do: `'arguments'` for nothing. Without it, a
   * call depends on every current member and cell, which is right, but is computed again for each cell.
   */
  readonly dependsOn?: 'arguments' | ((call: CallSite<Nodes<Params>>) => Dependencies);
  /** How its value is made of cells. Without it, it is taken for no union of facts. */
  readonly composition?: (args: Arguments<Params>, call: CallSite<Nodes<Params>>) => Composition;
  /** How it is evaluated for many cells at once. Without it, a strip calls it for each. */
  readonly stripRule?: (args: Arguments<Params>, call: CallSite<Nodes<Params>>) => StripRule | undefined;
  /**
   * Runs once for each call in a statement. The closure that it returns runs for each cell, and in every run of a query
   * that is kept: what it remembers belongs in `call.memoize` or `call.execution.perRun`.
   */
  readonly compile: (args: Arguments<Params>, call: CallSite<Nodes<Params>>) => Evaluate<Returned<Params, R>>;
}

export interface BuiltInOverload extends Hints {
  readonly parameters: readonly (readonly [name: string, parameter: sdk.Parameter])[];
  readonly returns: Returns<string>;
  readonly resultType?: (call: never) => Type;
  readonly dependsOn?: 'arguments' | ((call: never) => Dependencies);
  readonly traits?: Traits | undefined;
  readonly composition?: (args: never, call: never) => Composition;
  readonly stripRule?: (args: never, call: never) => StripRule | undefined;
  readonly compile: (args: never, call: never) => Evaluate<unknown>;
}

export function overload<const Params extends Signature, const R extends Returns<keyof Params & string>>({
  params,
  ...rest
}: OverloadOptions<Params, R>): BuiltInOverload {
  return { ...rest, parameters: Object.entries(params) };
}

export type Syntax = CallSyntax | 'case' | 'cast';

export type BuiltInFunction = sdk.FunctionDefinition<BuiltInOverload, Syntax>;

interface FunctionOptions extends sdk.FunctionOptions<BuiltInOverload, Syntax> {
  /** What the nodes of all its overloads say of themselves. */
  readonly traits?: Traits | undefined;
}

export function defineFunction({ traits, ...options }: FunctionOptions): BuiltInFunction {
  // The overloads carry the traits, as the registry merges those of namesakes into one function.
  const overloads = options.overloads.map((each) => ({ ...each, traits }));
  return { kind: 'function', syntax: 'function', examples: [], ...options, overloads };
}
