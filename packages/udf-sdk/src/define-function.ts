import type { EvaluationContext } from './evaluation-context.ts';
import type { CellValue, Dimension, Hierarchy, Level, Member, Tuple } from './metadata.ts';
import type { Parameter, SameAs } from './parameter.ts';

/** The value that each of `types` stands for. */
export interface Values {
  number: number | null;
  integer: number | null;
  string: string | null;
  logical: boolean | null;
  date: Date | null;
  value: CellValue;
  member: Member;
  tuple: Tuple;
  set: readonly Tuple[];
  level: Level;
  hierarchy: Hierarchy;
  dimension: Dimension;
}

export type Signature = Readonly<Record<string, Parameter<keyof Values | 'symbol'>>>;

/** Arguments are lazy: a function evaluates each when, where and as often as it needs. */
export type Lazy<T> = (context: EvaluationContext) => T;

type Single<P extends Parameter> =
  P extends Parameter<'symbol', P['multiplicity'], infer Word> ? Word : Lazy<Values[P['kind'] & keyof Values]>;

/** The arguments that `compile` receives. A symbol arrives as its word. */
export type Arguments<Params extends Signature> = {
  readonly [Name in keyof Params]: {
    one: Single<Params[Name]>;
    optional: Single<Params[Name]> | undefined;
    many: readonly Single<Params[Name]>[];
  }[Params[Name]['multiplicity']];
};

export type Returns<Params extends Signature> = Parameter<keyof Values, 'one'> | SameAs<keyof Params & string>;

type Returned<Params extends Signature, R> =
  R extends SameAs<infer Name>
    ? Values[Params[Name]['kind'] & keyof Values]
    : R extends Parameter<infer Kind extends keyof Values>
      ? Values[Kind]
      : never;

/**
 * What a result depends on, beside the arguments: nothing; the current members and cells; or something outside the
 * query, such as a random number. A function that says `arguments` or `context` is computed once for each distinct
 * context and skipped where there are no facts, as a built-in one is. One that says `arguments` may not ask the context
 * for a current member or a cell.
 */
export type Dependence = 'arguments' | 'context' | 'outside';

export interface OverloadDefinition<Params extends Signature, R extends Returns<Params>> {
  /** In the order of the arguments. In method and property syntax, the first is what stands before the dot. */
  readonly params: Params;
  readonly returns: R;
  /** Without it, the function is taken to depend on the whole context, and to be non-empty anywhere. */
  readonly dependsOn?: Dependence;
  /** Runs once for each call in a query. The function that it returns runs for each cell. */
  readonly compile: (args: Arguments<Params>) => Lazy<Returned<Params, R>>;
}

/** One signature of a function, with its behaviour. */
export interface Overload {
  readonly params: Signature;
  readonly returns: Parameter<keyof Values> | SameAs;
  readonly dependsOn?: Dependence;
  readonly compile: (args: never) => Lazy<unknown>;
}

/** Declares a signature. The types of `compile` are inferred from `params` and `returns`. */
export function overload<const Params extends Signature, const R extends Returns<Params>>(
  definition: OverloadDefinition<Params, R>,
): Overload {
  return definition;
}

export interface FunctionExample {
  readonly mdx: string;
  /** The result, written as MDX. */
  readonly gives: string;
  /** The cube that it is written for, where that is not the usual one. */
  readonly cube?: string;
}

/** A function is data: name resolution, the reference, metadata and completion all read this record. */
export interface FunctionDefinition<O = Overload, Syntax extends string = 'function' | 'method' | 'property'> {
  readonly kind: 'function';
  readonly name: string;
  readonly className?: string;
  /** `Name(a, b)`, `a.Name(b)` or `a.Name`. */
  readonly syntax: Syntax;
  readonly summary: string;
  readonly examples: readonly FunctionExample[];
  readonly overloads: readonly O[];
}

export interface FunctionOptions<O = Overload, Syntax extends string = 'function' | 'method' | 'property'> {
  readonly name: string;
  /** What a schema's `<UserDefinedFunction className>` calls it, if not by its name. Functions may share one. */
  readonly className?: string;
  /** `function` unless given. */
  readonly syntax?: Syntax;
  readonly summary: string;
  readonly examples?: readonly FunctionExample[];
  readonly overloads: readonly O[];
}

export function defineFunction(options: FunctionOptions): FunctionDefinition {
  return { kind: 'function', syntax: 'function', examples: [], ...options };
}
