import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A time dimension has only time levels, and any other has none. Without a type, its first level decides. */
export function levelTypes({ dimensions }: Context): void {
  for (const { dimension, report } of dimensions) {
    const levels = dimension.hierarchies.flatMap((hierarchy) => hierarchy.levels);
    const isTime = dimension.type ? dimension.type === 'TimeDimension' : levels[0]?.levelType !== 'Regular';
    const rest = isTime
      ? 'a time dimension. Give it a levelType such as TimeDays or TimeUndefined'
      : 'not a time dimension. Make it Regular, or make all the levels those of a TimeDimension';

    for (const level of levels.filter(({ levelType }) => (levelType === 'Regular') === isTime)) {
      report.error([level, 'levelType'], {
        code: 'SCHEMA_LEVEL_TYPE',
        message: `Level ${quote(level.name)} is ${level.levelType}, but ${quote(dimension.name)} is ${rest}.`,
      });
    }
  }
}
