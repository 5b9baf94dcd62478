import { parseStatement, type SelectStatement } from '@cubewright/mdx-parser';
import type { Engine, QueryOptions } from '@cubewright/rolap';
import { isDeliberate } from '../../terminal/describe-failure.ts';
import type { ResolveNames } from './align-axis.ts';

/** Looks the old side's names up as the query itself would. */
export function nameResolver(engine: Engine, mdx: string, options: QueryOptions): ResolveNames {
  return async (names) => {
    const statement = parseStatement(mdx, engine.settings);
    if (statement.kind !== 'select' || names.length === 0) return new Map();
    try {
      const found = await engine.browse(cubeOf(statement), (browser) => browser.find(names), options);
      return new Map(found.flatMap((member, index) => (member ? [[names[index]!, member.uniqueName]] : [])));
    } catch (error) {
      // A name that cannot even be read is one that does not resolve.
      if (isDeliberate(error) && error.code.startsWith('MDX_')) return new Map();
      throw error;
    }
  };
}

function cubeOf({ from }: SelectStatement): string {
  return from.kind === 'select' ? cubeOf(from) : from.text;
}
