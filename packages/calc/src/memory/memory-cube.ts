import { nearestNames, parseStatement, quoteName } from '@cubewright/mdx-parser';
import type { Plugin } from '@cubewright/udf-sdk';
import { calcError } from '../errors.ts';
import { createFunctionRegistry } from '../functions/library.ts';
import { PlugInCatalog } from '../functions/plug-ins/catalog.ts';
import { NO_WATCHDOG } from '../functions/plug-ins/failures.ts';
import { cellFormattersOf } from '../functions/plug-ins/formatters.ts';
import { executeQuery } from '../query/execute-query.ts';
import type { Result } from '../query/result.ts';
import type { StatementOptions } from '../query/statement.ts';
import { type CalcSettings, DEFAULT_CALC_SETTINGS } from '../settings.ts';
import type { MemoryCubeDefinition } from './memory-definition.ts';
import { memorySource } from './memory-source.ts';

export interface MemoryCubeOptions extends MemoryCubeDefinition {
  /** Their functions and cell formatters can be used in queries. */
  readonly plugins?: readonly Plugin[];
  readonly settings?: Partial<CalcSettings>;
}

export interface MemoryCube {
  query(mdx: string, options?: Pick<StatementOptions, 'locale' | 'parameters' | 'signal'>): Promise<Result>;
}

/** A cube over an array of records, with no database: for small data, and for testing plug-ins. */
export function createMemoryCube({ plugins, settings, ...definition }: MemoryCubeOptions): MemoryCube {
  const { cube, source } = memorySource(definition);
  const catalog = new PlugInCatalog(plugins);
  const functions = createFunctionRegistry(catalog.all('functions'));
  const shared = { cube, source, functions, cellFormatters: cellFormattersOf(catalog, NO_WATCHDOG) };

  return {
    async query(mdx, options) {
      const statement = parseStatement(mdx);
      if (statement.kind !== 'select')
        throw calcError('MDX_NOT_A_QUERY', 'Expected a SELECT statement.', statement.span);

      let { from } = statement;
      while (from.kind === 'select') from = from.from;
      if (from.text.toLowerCase() !== cube.name.toLowerCase()) {
        const suggestions = nearestNames(from.text, [cube.name]).map(quoteName);
        throw calcError('MDX_UNKNOWN_CUBE', `There is no cube ${quoteName(from.text)}.`, from.span, suggestions);
      }
      return executeQuery(statement, { ...options, ...shared, settings: { ...DEFAULT_CALC_SETTINGS, ...settings } });
    },
  };
}
