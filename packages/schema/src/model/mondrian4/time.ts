import { z } from 'zod';
import { labels, literal } from '../common.ts';
import { calendarModel as calendar3 } from '../time.ts';

/** Its column is one of a fact table, so it has no table and no keys of its own. */
export const calendarModel = calendar3.omit({
  relation: true,
  foreignKey: true,
  primaryKey: true,
  keyExpression: true,
});
export type Calendar = z.output<typeof calendarModel>;

export const timeCalcModel = z.strictObject({
  name: z.string(),
  ...labels,
  type: z.enum(['yoy', 'pop', 'ytd', 'rolling']),
  measure: z.string(),
  timeDimension: z.string().optional().describe("By default the cube's first of time. Its first hierarchy is meant."),
  window: literal.optional().describe('The number of periods of a rolling one.'),
  function: z.enum(['sum', 'avg']).default('sum'),
  formatString: z.string().optional(),
});
/** A calculated measure that compares another with earlier periods, or gathers it over them. */
export type TimeCalc = z.output<typeof timeCalcModel>;
