import type { SheetCell } from '@cubewright/query';
import { plainValue } from '@cubewright/query/internal';
import { splitStyled } from '@cubewright/rolap';

/** The value as people should read it. */
export function cellText({ value, formatted }: SheetCell): string {
  if (formatted === undefined) return String(plainValue(value) ?? '');
  return typeof value === 'string' ? formatted : splitStyled(formatted).text;
}
