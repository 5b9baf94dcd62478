import type { Dialect } from '@cubewright/dialects';
import type { LevelType } from '@cubewright/schema';
import type { Column } from '../survey/tables.ts';
import { columnSql } from './sql.ts';

export const TIME_LEVELS = ['Year', 'Quarter', 'Month', 'Day'] as const;

/** The SQL of `2024`, `Q1`, `2024-01` and `2024-01-31`, given that of a date. */
type TimeKeys = (date: string) => readonly [string, string, string, string];

const withToChar: TimeKeys = (date) => [
  `to_char(${date}, 'YYYY')`,
  `'Q' || to_char(${date}, 'Q')`,
  `to_char(${date}, 'YYYY-MM')`,
  `to_char(${date}, 'YYYY-MM-DD')`,
];

const withDateFormat: TimeKeys = (date) => [
  `year(${date})`,
  `concat('Q', quarter(${date}))`,
  `date_format(${date}, '%Y-%m')`,
  `date_format(${date}, '%Y-%m-%d')`,
];

const KEYS: Readonly<Partial<Record<string, TimeKeys>>> = {
  duckdb: (date) => [
    `year(${date})`,
    `'Q' || quarter(${date})`,
    `strftime(${date}, '%Y-%m')`,
    `strftime(${date}, '%Y-%m-%d')`,
  ],
  mysql: withDateFormat,
  mariadb: withDateFormat,
  trino: (date) => [
    `year(${date})`,
    `'Q' || cast(quarter(${date}) as varchar)`,
    `date_format(${date}, '%Y-%m')`,
    `date_format(${date}, '%Y-%m-%d')`,
  ],
  clickhouse: (date) => [
    `toYear(${date})`,
    `concat('Q', toString(toQuarter(${date})))`,
    `formatDateTime(${date}, '%Y-%m')`,
    `formatDateTime(${date}, '%Y-%m-%d')`,
  ],
  // A date there is ISO text, or milliseconds since 1970.
  sqlite: (date) => fromIsoText(`iif(typeof(${date}) = 'text', ${date}, date(${date} / 1000, 'unixepoch'))`),
};

const fromIsoText: TimeKeys = (text) => {
  const month = `substr(${text}, 6, 2)`;
  const quarters = ['03', '06', '09', '12'].map((last, index) => `when ${month} <= '${last}' then 'Q${index + 1}'`);
  return [`substr(${text}, 1, 4)`, `case ${quarters.join(' ')} end`, `substr(${text}, 1, 7)`, `substr(${text}, 1, 10)`];
};

interface TimeLevel {
  readonly name: string;
  readonly levelType: LevelType;
  readonly keyExpression: string;
}

export function timeLevels(column: Column, alias: string, dialect: Dialect): TimeLevel[] {
  const date = columnSql(alias, column.name, dialect);
  const keys = (column.type === 'text' ? fromIsoText : (KEYS[dialect.name] ?? withToChar))(date);
  return TIME_LEVELS.map((name, index) => ({ name, levelType: `Time${name}s`, keyExpression: keys[index]! }));
}
