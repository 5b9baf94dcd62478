import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A dimension has a hierarchy, and a hierarchy has a level. */
export function hasLevels({ dimensions }: Context): void {
  for (const { dimension, report } of dimensions) {
    const name = quote(dimension.name);
    if (dimension.hierarchies.length === 0) {
      report.warning([dimension], { code: 'SCHEMA_NO_HIERARCHIES', message: `Dimension ${name} has no hierarchy.` });
    }
    for (const hierarchy of dimension.hierarchies) {
      if (hierarchy.levels.length > 0 || hierarchy.memberReaderClass) continue;
      report.error([hierarchy], { code: 'SCHEMA_NO_LEVELS', message: `A hierarchy of ${name} has no level.` });
    }
  }
}
