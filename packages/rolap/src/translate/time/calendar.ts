import type { LevelDefinition } from '@cubewright/calc/internal';
import { datePartSql } from '@cubewright/dialects';
import type * as xml from '@cubewright/schema';
import { fiscalFirstMonth, otherHierarchiesOf } from '@cubewright/schema/internal';
import { type PartSql, type Period, periodSql } from '../../calendar/periods.ts';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { labelsOf } from '../labels.ts';

const LEVELS: Readonly<Record<Period['unit'], Pick<LevelDefinition, 'name' | 'type' | 'keyType'>>> = {
  year: { name: 'Year', type: 'years', keyType: 'integer' },
  quarter: { name: 'Quarter', type: 'quarters', keyType: 'string' },
  month: { name: 'Month', type: 'months', keyType: 'integer' },
  isoYear: { name: 'Year', type: 'years', keyType: 'integer' },
  isoWeek: { name: 'Week', type: 'weeks', keyType: 'integer' },
  day: { name: 'Day', type: 'days', keyType: 'date' },
};

const BY_MONTHS = ['year', 'quarter', 'month', 'day'] as const;
const BY_WEEKS = ['isoYear', 'isoWeek', 'day'] as const;

/** The dimension over a column of dates. Its members are in that column's table. */
export function calendarDimension(declared: xml.Calendar, date: neutral.Column, context: Context): neutral.Dimension {
  const part = partsOf(date, declared, context);
  const hierarchy = (name: string | undefined, periods: readonly Period[]): neutral.Hierarchy => {
    const levels: neutral.Level[] = [];
    for (const period of periods) {
      const key = { table: date.table, sql: periodSql(period, part), place: date.place };
      levels.push(levelOf(period, key, levels.at(-1)));
    }
    const { allMemberName } = declared;
    return {
      name,
      hasAll: true,
      allMemberName,
      isCalendar: true,
      needsAllTables: false,
      tables: { root: date.table, links: [] },
      levels,
    };
  };

  const fiscalStart = fiscalFirstMonth(declared);
  const others = {
    Fiscal: BY_MONTHS.map((unit) => ({ unit, fiscalStart })),
    Weekly: BY_WEEKS.map((unit) => ({ unit })),
  };
  const own = BY_MONTHS.map((unit) => ({ unit }));
  return {
    ...labelsOf(declared),
    isTime: true,
    hierarchies: [
      hierarchy(undefined, own),
      ...otherHierarchiesOf(declared).map((name) => hierarchy(name, others[name])),
    ],
  };
}

function levelOf(period: Period, key: neutral.Column, above: neutral.Level | undefined): neutral.Level {
  const uniqueMembers = period.unit !== 'quarter';
  return {
    ...LEVELS[period.unit],
    attribute: { key: uniqueMembers ? [key] : [...above!.attribute.key, key], isRowKey: false, period },
    uniqueMembers,
    hideMemberIf: 'Never',
    properties: [],
  };
}

function partsOf(date: neutral.Column, declared: xml.Calendar, context: Context): PartSql {
  const { dialect } = context;
  const operand =
    'sql' in date ? `(${date.sql}\n)` : [date.table.relation.alias, date.name].map(dialect.quoteIdentifier).join('.');
  return (part) => {
    const sql = datePartSql(dialect, part, operand);
    if (sql !== undefined) return sql;
    const message = `The calendar "${declared.name}" has weeks, and the dialect "${dialect.name}" has no datePart for isoWeek.`;
    throw context.error('SCHEMA_SQL_DIALECT', message, [declared, 'weeks']);
  };
}
