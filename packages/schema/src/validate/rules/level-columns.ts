import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A level has a key, and each of its properties has a column. */
export function levelColumns({ dimensions }: Context): void {
  for (const { dimension, report } of dimensions) {
    const stored = dimension.hierarchies.filter(({ memberReaderClass }) => memberReaderClass === undefined);
    for (const level of stored.flatMap(({ levels }) => levels)) {
      if (!level.column && !level.keyExpression) {
        const message = `Level ${quote(level.name)} needs a column or a key expression.`;
        report.error([level], { code: 'SCHEMA_NO_COLUMN', message });
      }
      for (const property of level.properties.filter(({ column }) => column === undefined)) {
        report.error([property], {
          code: 'SCHEMA_NO_COLUMN',
          message: `Property ${quote(property.name)} needs a column.`,
        });
      }
    }
  }
}
