import type { DataType, MemberKey } from '@cubewright/udf-sdk';

export const NULL_NAME = '#null';

/** A key, or the value of a name column, as a member's name. */
export function keyText(key: MemberKey, type: DataType, nullName: string = NULL_NAME): string {
  if (typeof key === 'string') return key;
  if (key === null) return nullName;
  if (!(key instanceof Date)) return String(key);

  const [day = '', time = ''] = key.toISOString().slice(0, -1).split('T');
  if (type === 'date') return day;
  if (type === 'time') return time.slice(0, 8);
  return `${day} ${time.replace(/0{1,2}$/, '')}`;
}

/** A key as Analysis Services writes it in a unique name, where a date is `2024-03-15T00:00:00`. */
export function keyInName(key: MemberKey): string {
  return key instanceof Date ? key.toISOString().replace(/(\.000)?Z$/, '') : keyText(key, 'string');
}

const DATE_IN_NAME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,3})?$/;

/** Each `keyText` that a key in a name may stand for. */
export function keyTextsOf(written: string): string[] {
  const date = DATE_IN_NAME.test(written) ? new Date(`${written}Z`) : undefined;
  // JavaScript reads 30 February as a day of March.
  if (date?.toJSON()?.slice(0, 19) !== written.slice(0, 19) || date === undefined) return [written];
  const isMidnight = date.toISOString().endsWith('T00:00:00.000Z');
  return [...(isMidnight ? [keyText(date, 'date')] : []), keyText(date, 'timestamp'), written];
}
