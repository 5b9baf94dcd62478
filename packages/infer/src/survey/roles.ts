import { isListed } from '../basics/is-listed.ts';
import { hasWord, headWord, namesAmount, namesCode, wordsOf } from '../reading/column-names.ts';
import type { InferOptions } from './infer-options.ts';
import { type Column, isNumeric, presentValues, type Table } from './tables.ts';

/** A column is added up, grouped by, or made into years, quarters, months and days. */
export type Role = 'measure' | 'label' | 'time' | 'empty';

const namesPeriod = hasWord(
  'year yr fy quarter qtr month week weekday day date hour period jahr monat année mois año mes',
);
/** What whole numbers may stand for without measuring it. */
const namesThing =
  hasWord(`account invoice order index row line rank store customer product centre center office branch rep
  department dept region district team type class category group status via`);
const ISO_DAY = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])([ T]\d\d:\d\d(:[\d.]+)?Z?)?$/;
const LEAST_ROWS_TO_COUNT_UP = 10;

export const namesEvents = hasWord(
  'fact facts fct order orders sale sales invoice invoices payment payments transaction transactions',
);

/** Such as `ReportsTo`, `manager_id` and `parent_category`, but not `manager_bonus`. */
export function namesParent(name: string): boolean {
  const words = wordsOf(name);
  if (words[0] === 'parent' && words.length === 2 && namesThing(words[1]!)) return true;
  return /^(reportsto|manager|mgr|supervisor|boss|parent)(id|key|no|code)?$|^parent.*(id|key|code)$/.test(
    words.join(''),
  );
}

export function roleOf(column: Column, table: Table, options: InferOptions): Role {
  const values = presentValues(column);
  if (values.length === 0) return 'empty';
  if (column.type === 'date' || column.type === 'timestamp') return 'time';
  if (
    column.type === 'text' &&
    !isListed(column.name, options.text) &&
    values.every((value) => ISO_DAY.test(String(value)))
  )
    return 'time';
  if (!isNumeric(column) || isListed(column.name, options.dimension)) return 'label';
  if (isListed(column.name, options.measure)) return 'measure';

  const isKey = [table.primaryKey, ...table.foreignKeys.map(({ columns }) => columns)].flat().includes(column.name);
  const isWhole = values.every((value) => Number.isInteger(Number(value)));
  const { name } = column;
  const isLabel =
    namesCode(name) || namesParent(name) || namesThing(headWord(name)) || isPeriod(column) || countsRows(column);
  return isKey || (isWhole && isLabel) ? 'label' : 'measure';
}

/** Such as the year 2024, the month 3 or the day 20240131, but not the sales per day. */
export function isPeriod(column: Column): boolean {
  const fits = (value: unknown): boolean => /^(\d\d?|[1-3]\d\d|(1[5-9]|2[01])\d\d(\d\d){0,2})$/.test(String(value));
  return namesPeriod(headWord(column.name)) && presentValues(column).every(fits);
}

function countsRows({ name, codes, values }: Column): boolean {
  const first = Number(values[0]);
  const countsUp = values.length === codes.length && values.every((value, index) => Number(value) === first + index);
  return countsUp && !namesAmount(name) && (values.length >= LEAST_ROWS_TO_COUNT_UP || /^Column \d+$/.test(name));
}
