import type { CalculatedMemberDefinition } from '@cubewright/calc/internal';
import { print, quoteName } from '@cubewright/mdx-parser';
import type * as xml from '@cubewright/schema';
import { rollingLengths } from '@cubewright/schema/internal';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { labelsOf } from '../labels.ts';

/** Above the usual ones, so that a change is that of a ratio or a total, and not a ratio or a total of changes. */
const SOLVE_ORDER = '1000';

export interface TimeCalculations {
  readonly dimension: neutral.Dimension;
  readonly members: readonly CalculatedMemberDefinition[];
}

/** `[Current]` is the All member, so that it filters no facts. The hierarchy reads nothing of the table that it is given. */
export function timeCalculations(
  declared: xml.TimeCalculations,
  root: neutral.Table,
  context: Context,
): TimeCalculations {
  const { name } = declared;
  const hierarchy = {
    hasAll: true,
    needsAllTables: false,
    allMemberName: 'Current',
    allLevelName: name,
    tables: { root, links: [] },
    levels: [],
  };
  const home = context.identifier(quoteName(name), `the name of ${quoteName(name)}`, [declared, 'name']);
  const members = Object.entries(formulasOf(declared, context)).map(
    ([member, formula], rank): CalculatedMemberDefinition => ({
      name: member,
      home,
      rank,
      formula: context.expression(formula, `${quoteName(name)}.${quoteName(member)}`, [declared, 'hierarchy']),
      properties: {
        SOLVE_ORDER: { kind: 'string', value: SOLVE_ORDER },
        ...(member.endsWith('%') && { FORMAT_STRING: { kind: 'string', value: '0.0%' } }),
      },
    }),
  );
  return { dimension: { ...labelsOf(declared), hierarchies: [hierarchy] }, members };
}

/** In the order in which they are listed. */
function formulasOf(declared: xml.TimeCalculations, context: Context): Record<string, string> {
  const time = context.identifier(declared.hierarchy, `the hierarchy of "${declared.name}"`, [declared, 'hierarchy']);
  const periods = `CurrentPeriods(${print(time)})`;
  const own = (member: string): string => `${quoteName(declared.name)}.${quoteName(member)}`;
  const changesOn = (base: string): Record<string, string> => ({
    [`Change on ${base}`]: `IIf(IsEmpty(${own(base)}), NULL, ${own('Current')} - ${own(base)})`,
    [`Change on ${base} %`]: `Divide(${own(`Change on ${base}`)}, Abs(${own(base)}))`,
  });
  const windows = rollingLengths(declared)!.map((length) => [
    `Rolling ${length}`,
    `ValueOver(RollingPeriods(${periods}, ${length}))`,
  ]);
  return {
    Previous: `ValueOver(PreviousPeriods(${periods}))`,
    ...changesOn('Previous'),
    'Year Ago': `ValueOver(YearAgoPeriods(${periods}))`,
    ...changesOn('Year Ago'),
    'Year To Date': `ValueOver(YearToDatePeriods(${periods}))`,
    ...Object.fromEntries(windows),
  };
}
