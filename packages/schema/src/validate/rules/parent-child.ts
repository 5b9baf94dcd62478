import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A parent-child level has unique members, and only such a level has a closure table. */
export function parentChild({ dimensions }: Context): void {
  for (const { dimension, report } of dimensions) {
    for (const level of dimension.hierarchies.flatMap(({ levels }) => levels)) {
      const isParentChild = level.parentColumn !== undefined || level.parentExpression !== undefined;
      if (isParentChild && !level.uniqueMembers) {
        const message = `The parent-child level ${quote(level.name)} must have uniqueMembers set to true.`;
        report.error([level, 'uniqueMembers'], { code: 'SCHEMA_PARENT_CHILD', message });
      }
      if (!isParentChild && level.closure) {
        const message = `The closure table is ignored: level ${quote(level.name)} has no parentColumn.`;
        report.warning([level.closure], { code: 'SCHEMA_PARENT_CHILD', message });
      }
    }
  }
}
