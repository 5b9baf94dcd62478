import { nearestNames, parseStatement, quoteName } from '@cubewright/mdx-parser';
import type { Plugin } from '@cubewright/udf-sdk';
import { calcError } from '../errors.ts';
import { createFunctionRegistry } from '../functions/library.ts';
import { PluginCatalog } from '../functions/plugins/catalog.ts';
import { NO_WATCHDOG } from '../functions/plugins/failures.ts';
import { cellFormattersOf } from '../functions/plugins/formatters.ts';
import { executeQuery } from '../query/execute-query.ts';
import type { Result } from '../query/result.ts';
import { type CalcSettings, DEFAULT_CALC_SETTINGS, followsMicrosoft } from '../settings.ts';
import type { MemoryCubeDefinition } from './memory-definition.ts';
import { memorySource } from './memory-source.ts';

export interface MemoryCubeOptions extends MemoryCubeDefinition {
  /** Their functions and cell formatters can be used in queries. */
  readonly plugins?: readonly Plugin[];
  readonly settings?: Partial<CalcSettings>;
}

export interface MemoryQueryOptions {
  /** A BCP 47 tag for formats; `en-US` unless given. */
  readonly locale?: string | undefined;
  /** The values of the query's parameters, by name. */
  readonly parameters?: Readonly<Record<string, unknown>> | undefined;
  readonly signal?: AbortSignal | undefined;
}

export interface MemoryCube {
  query(mdx: string, options?: MemoryQueryOptions): Promise<Result>;
}

/** A cube over an array of records, with no database: for small data, and for testing plug-ins. */
export function createMemoryCube({ plugins, settings, ...definition }: MemoryCubeOptions): MemoryCube {
  const resolved = { ...DEFAULT_CALC_SETTINGS, ...settings };
  const { cube, source } = memorySource(definition, { namesByKey: followsMicrosoft(resolved) });
  const catalog = new PluginCatalog(plugins);
  const functions = createFunctionRegistry(catalog.all('functions'));
  const shared = { cube, source, functions, cellFormatters: cellFormattersOf(catalog, NO_WATCHDOG) };

  return {
    async query(mdx, options) {
      const statement = parseStatement(mdx, settings);
      if (statement.kind !== 'select') {
        throw calcError('MDX_NOT_A_QUERY', 'Expected a SELECT statement.', statement.span);
      }

      let { from } = statement;
      while (from.kind === 'select') from = from.from;
      if (from.text.toLowerCase() !== cube.name.toLowerCase()) {
        const suggestions = nearestNames(from.text, [cube.name]).map(quoteName);
        throw calcError('MDX_UNKNOWN_CUBE', `There is no cube ${quoteName(from.text)}.`, from.span, suggestions);
      }
      return executeQuery(statement, { ...options, ...shared, settings: resolved });
    },
  };
}
