import type { DialectPackage } from '@cubewright/dialects';
import { EngineError } from '@cubewright/rolap';
import { messageOf } from './config-error.ts';
import { importDefault } from './load-module.ts';

/** The `dialects` of the configuration at `from`. */
export interface DialectModules {
  readonly specifiers: readonly string[];
  readonly from: string;
}

/** `openDatabase` checks that each is a dialect's package. */
export function loadDialects({ specifiers, from }: DialectModules): Promise<DialectPackage[]> {
  return Promise.all(
    specifiers.map(async (specifier) => {
      try {
        return (await importDefault(specifier, from)) as DialectPackage;
      } catch (cause) {
        const message = `The dialect ${specifier} of ${from} cannot be loaded: ${messageOf(cause).split('\n')[0]}`;
        throw new EngineError({ code: 'PLUGIN_LOAD', message, cause });
      }
    }),
  );
}
