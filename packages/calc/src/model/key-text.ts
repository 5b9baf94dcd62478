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
