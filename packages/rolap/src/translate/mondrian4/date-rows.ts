import type { ColumnDefinition, Relation } from '@cubewright/dialects';
import { mondrian4 as m4 } from '@cubewright/schema/internal';
import type { Context } from '../context.ts';

const DAY = 86_400_000;
const JULIAN_DAY_OF_1970 = 2_440_588;
/** Every statement that joins them spells them out, so more belong in a table. */
const MAX_DAYS = 40_000;

type Role = NonNullable<m4.TimeDomain['role']>;

interface Part {
  /** Of its column, unless the schema declares the columns. */
  readonly name: string;
  readonly type: ColumnDefinition['type'];
  of(day: Date, epoch: string | undefined): string | number;
}

const english = (options: Intl.DateTimeFormatOptions): Part['of'] => {
  let format: Intl.DateTimeFormat | undefined;
  return (day) => {
    format ??= new Intl.DateTimeFormat('en-US', { ...options, timeZone: 'UTC' });
    return format.format(day);
  };
};
const iso = (day: Date): string => day.toISOString().slice(0, 10);

const PARTS: Readonly<Record<Role, Part>> = {
  JULIAN: {
    name: 'time_id',
    type: 'integer',
    of: (day, epoch) => day.getTime() / DAY + (epoch === undefined ? JULIAN_DAY_OF_1970 : -Date.parse(epoch) / DAY),
  },
  YYMMDD: { name: 'yymmdd', type: 'integer', of: (day) => Number(iso(day).slice(2).replaceAll('-', '')) },
  YYYYMMDD: { name: 'yyyymmdd', type: 'integer', of: (day) => Number(iso(day).replaceAll('-', '')) },
  DATE: { name: 'the_date', type: 'date', of: iso },
  DAY_OF_WEEK: { name: 'day_of_week', type: 'integer', of: (day) => day.getUTCDay() + 1 },
  DAY_OF_WEEK_IN_MONTH: { name: 'day_of_week_in_month', type: 'integer', of: (day) => Math.ceil(day.getUTCDate() / 7) },
  DAY_OF_WEEK_NAME: { name: 'the_day', type: 'text', of: english({ weekday: 'long' }) },
  MONTH_NAME: { name: 'the_month', type: 'text', of: english({ month: 'long' }) },
  YEAR: { name: 'the_year', type: 'integer', of: (day) => day.getUTCFullYear() },
  DAY_OF_MONTH: { name: 'day_of_month', type: 'integer', of: (day) => day.getUTCDate() },
  WEEK_OF_YEAR: { name: 'week_of_year', type: 'integer', of: weekOfYear },
  MONTH: { name: 'month_of_year', type: 'integer', of: (day) => day.getUTCMonth() + 1 },
  QUARTER: { name: 'quarter', type: 'text', of: (day) => `Q${Math.floor(day.getUTCMonth() / 3) + 1}` },
};

/** The rows of a date table that the database lacks. Mondrian would create it; nothing is written here. */
export function dateRows(table: m4.DateTable, context: Context): Relation {
  const start = Date.parse(table.startDate);
  const length = Math.max(0, (Date.parse(table.endDate) - start) / DAY);
  if (length > MAX_DAYS) {
    const message = `The table "${table.name}" would have more than ${MAX_DAYS.toLocaleString('en-US')} days. Create it in the database.`;
    throw context.error('SCHEMA_UNKNOWN_TABLE', message, [table, 'endDate']);
  }
  const columns = columnsOf(table, context);
  const rows = Array.from({ length }, (_, index) => {
    const day = new Date(start + index * DAY);
    return columns.map(({ part, epoch }) => String(part.of(day, epoch)));
  });
  return {
    kind: 'rows',
    columns: columns.map(({ name, part }) => ({ name, type: part.type })),
    rows,
    alias: m4.aliasOf(table),
  };
}

function columnsOf(table: m4.DateTable, context: Context): { name: string; part: Part; epoch?: string | undefined }[] {
  const declared = table.columnDefs.filter((column) => column.kind === 'column');
  const all = Object.values(PARTS);
  if (declared.length === 0) return all.map((part) => ({ name: part.name, part }));
  return declared.map((column) => {
    const { name, timeDomain } = column;
    const part = timeDomain?.role ? PARTS[timeDomain.role] : all.find((each) => each.name === name.toLowerCase());
    if (part !== undefined) return { name, part, epoch: timeDomain?.epoch };
    const message = `The column "${name}" needs a TimeDomain with a role, to say what it holds.`;
    throw context.error('SCHEMA_MISSING_VALUE', message, [column]);
  });
}

/** As in the United States: weeks start on Sunday, and the first is that of 1 January, with any days of December. */
function weekOfYear(day: Date): number {
  const saturday = new Date(day.getTime() + (6 - day.getUTCDay()) * DAY);
  return Math.floor((saturday.getTime() - Date.UTC(saturday.getUTCFullYear(), 0, 1)) / DAY / 7) + 1;
}
