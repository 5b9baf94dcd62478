import type { DataType, MemberKey } from '@cubewright/udf-sdk';

export const NULL_NAME = '#null';

const LIKE_NULL = /^\\*#null$/;

/** A key, or the value of another column, as text. */
export function keyText(key: MemberKey, type: DataType, nullName: string = NULL_NAME): string {
  if (typeof key === 'string') return key;
  if (key === null) return nullName;
  if (!(key instanceof Date)) return String(key);

  const [day = '', time = ''] = key.toISOString().slice(0, -1).split('T');
  if (type === 'date') return day;
  if (type === 'time') return time.slice(0, 8);
  return `${day} ${time.replace(/0{1,2}$/, '')}`;
}

/** As `keyText`, where it names a member. The text `#null` gets a backslash before it, as that name is NULL's. */
export function keyName(key: MemberKey, type: DataType, nullName: string = NULL_NAME): string {
  return typeof key === 'string' && nullName === NULL_NAME && LIKE_NULL.test(key)
    ? `\\${key}`
    : keyText(key, type, nullName);
}

/** The text or the NULL that has a `keyName`. */
export function keyNamed(name: string, nullName: string = NULL_NAME): string | null {
  if (name === nullName) return null;
  return nullName === NULL_NAME && LIKE_NULL.test(name) ? name.slice(1) : name;
}

/** A key as Analysis Services writes it in a unique name, where a date is `2024-03-15T00:00:00`. */
export function keyInName(key: MemberKey): string {
  return key instanceof Date ? key.toISOString().replace(/(\.000)?Z$/, '') : keyName(key, 'string');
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
