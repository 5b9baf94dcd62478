import type * as sdk from '@cubewright/udf-sdk';
import { calcError } from '../errors.ts';
import { aggregateFunctions } from './aggregates/index.ts';
import type { BuiltInFunction } from './define.ts';
import { memberFunctions } from './members/index.ts';
import { operators } from './operators/index.ts';
import { parameterFunctions } from './parameters/index.ts';
import { adaptPlugInFunction } from './plug-ins/adapt-function.ts';
import { FunctionRegistry } from './registry.ts';
import { setFunctions } from './sets/index.ts';
import { vbaFunctions } from './vba/index.ts';

/** The built-in functions by category, in the order of the reference. */
export const CATEGORIES: Readonly<Record<string, readonly BuiltInFunction[]>> = {
  Operators: operators,
  Members: memberFunctions,
  Sets: setFunctions,
  Aggregates: aggregateFunctions,
  Parameters: parameterFunctions,
  ...vbaFunctions,
};

/** The built-in functions, and these of plug-ins. */
export function createFunctionRegistry(plugInFunctions: readonly sdk.FunctionDefinition[] = []): FunctionRegistry {
  const definitions = Object.values(CATEGORIES).flat();
  for (const plugIn of plugInFunctions) {
    const { name, syntax } = plugIn;
    if (definitions.some((other) => other.syntax === syntax && other.name.toUpperCase() === name.toUpperCase())) {
      throw calcError('PLUGIN_DUPLICATE_FUNCTION', `There is already a ${syntax} named ${name}.`);
    }
    definitions.push(adaptPlugInFunction(plugIn));
  }
  return new FunctionRegistry(definitions);
}
