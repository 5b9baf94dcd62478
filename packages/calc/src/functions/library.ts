import type * as sdk from '@cubewright/udf-sdk';
import type { BuiltInFunction } from '../compile/define.ts';
import { FunctionRegistry } from '../compile/registry.ts';
import { calcError } from '../errors.ts';
import { aggregateFunctions } from './aggregates/index.ts';
import { memberFunctions } from './members/index.ts';
import { operators } from './operators/index.ts';
import { callerFunctions } from './parameters/caller.ts';
import { parameterFunctions } from './parameters/index.ts';
import { adaptPluginFunction } from './plugins/adapt-function.ts';
import type { Registered } from './plugins/catalog.ts';
import { NO_WATCHDOG, type Watchdog } from './plugins/failures.ts';
import { isReplaceable } from './plugins/replaceable.ts';
import { setFunctions } from './sets/index.ts';
import { timeFunctions } from './time/index.ts';
import { vbaFunctions } from './vba/index.ts';

/** The built-in functions by category, in the order of the reference. */
export const CATEGORIES: Readonly<Record<string, readonly BuiltInFunction[]>> = {
  Operators: operators,
  Members: memberFunctions,
  Sets: setFunctions,
  Aggregates: aggregateFunctions,
  'Sets of periods': timeFunctions,
  Parameters: [...parameterFunctions, ...callerFunctions],
  ...vbaFunctions,
};

/** The built-in functions, and these of plug-ins. */
export function createFunctionRegistry(
  pluginFunctions: readonly Registered<sdk.FunctionDefinition>[] = [],
  watchdog: Watchdog = NO_WATCHDOG,
): FunctionRegistry {
  const isNamesake = (a: BuiltInFunction, b: BuiltInFunction): boolean =>
    a.syntax === b.syntax && a.name.toUpperCase() === b.name.toUpperCase();
  const added = pluginFunctions.map((plugin) => adaptPluginFunction(plugin, watchdog));
  const kept = Object.values(CATEGORIES)
    .flat()
    .filter((builtIn) => !(isReplaceable(builtIn.name) && added.some((each) => isNamesake(each, builtIn))));

  for (const [index, each] of added.entries()) {
    if (![...kept, ...added.slice(0, index)].some((other) => isNamesake(each, other))) continue;
    const message = `${pluginFunctions[index]!.label} cannot be added: there is already a ${each.syntax} named ${each.name}.`;
    throw calcError('PLUGIN_DUPLICATE', message);
  }
  return new FunctionRegistry([...kept, ...added]);
}
