import type { FunctionExample, Parameter } from '@cubewright/udf-sdk';
import { isOptional } from '../compile/conversion-cost.ts';
import type { BuiltInFunction, BuiltInOverload, Syntax } from '../compile/define.ts';
import type { FunctionRegistry } from '../compile/registry.ts';
import { resultKind, signatureOf } from '../compile/signature.ts';
import { CATEGORIES, createFunctionRegistry } from './library.ts';

/** A function or an operator as plain data, for reference pages, metadata and completion. */
export interface FunctionDescription {
  readonly name: string;
  /** With the name, it identifies the function: `Count(set)` and `set.Count` are two. */
  readonly syntax: Syntax;
  /** A heading, such as `Sets` or `Dates`. What is not built in comes under `Plug-ins`. */
  readonly category: string;
  readonly summary: string;
  readonly signatures: readonly FunctionSignature[];
  /** Those of built-in functions are written for the sample warehouse, and its Sales cube unless they name another. */
  readonly examples: readonly FunctionExample[];
  /** The words that are flags among its arguments, such as `DESC`. */
  readonly reservedWords: readonly string[];
}

export interface FunctionSignature {
  /** How it is written: `Head(<set>, [<count>])`. */
  readonly text: string;
  /** In method and property syntax, the first is what stands before the dot. */
  readonly parameters: readonly SignatureParameter[];
  /** The kind of the result, named as a parameter's is. */
  readonly returns: string;
}

export interface SignatureParameter {
  readonly name: string;
  /** A name from udf-sdk's `types`, such as `number`, `set` or `symbol`; or `any`, for an expression of any kind. */
  readonly kind: string;
  readonly isOptional: boolean;
  /** It takes all the remaining arguments. */
  readonly isRepeated: boolean;
  readonly description?: string;
  /** The words that a symbol may be. */
  readonly words?: readonly string[];
}

const PLUGIN_CATEGORY = 'Plug-ins';

/** Describes the functions of a registry, or the built-in ones, category by category. */
export function describeFunctions(registry: FunctionRegistry = createFunctionRegistry()): FunctionDescription[] {
  return registry.all.map((definition) => ({
    name: definition.name,
    syntax: definition.syntax,
    category: categoryOf(definition),
    summary: definition.summary,
    signatures: definition.overloads.map((overload) => describeSignature(definition, overload)),
    examples: definition.examples.map((example) => ({ ...example })),
    reservedWords: [...registry.wordsOf(definition)],
  }));
}

function categoryOf({ name, syntax }: BuiltInFunction): string {
  const isSame = (other: BuiltInFunction): boolean => other.name === name && other.syntax === syntax;
  return Object.entries(CATEGORIES).find(([, members]) => members.some(isSame))?.[0] ?? PLUGIN_CATEGORY;
}

function describeSignature(definition: BuiltInFunction, overload: BuiltInOverload): FunctionSignature {
  const isInteger = 'kind' in overload.returns && overload.returns.kind === 'integer';
  return {
    text: signatureOf(definition, overload),
    parameters: overload.parameters.map(([name, parameter]) => describeParameter(name, parameter)),
    returns: isInteger ? 'integer' : resultKind(overload),
  };
}

function describeParameter(name: string, parameter: Parameter): SignatureParameter {
  const { words, defaultsToCurrentCell } = parameter.traits;
  const description = [parameter.traits.description, defaultsToCurrentCell && 'The current cell unless given.']
    .filter(Boolean)
    .join(' ');
  return {
    name,
    kind: parameter.kind === 'lazySet' ? 'set' : parameter.kind,
    isOptional: isOptional(parameter),
    isRepeated: parameter.multiplicity === 'many',
    ...(description && { description }),
    ...(words && { words: [...words] }),
  };
}
