import { escapeText } from '../xml/escape.ts';

export type Scalar = string | number | bigint | boolean | Date;

/** A date is a wall-clock value, so it has no zone. `Infinity` is left as it is, since olap4j cannot read `INF`. */
export function valueText(value: Scalar): string {
  if (typeof value === 'string') return escapeText(value);
  return value instanceof Date ? (value.toJSON() ?? '').replace(/(\.000)?Z$/, '') : String(value);
}

/** An element that says of what type its value is. `isInteger` marks a number that is whole by its type, as a count is. */
export function typedElement(name: string, value: Scalar, isInteger = false): string {
  return `<${name} xsi:type="xsd:${typeOf(value, isInteger)}">${valueText(value)}</${name}>`;
}

/** A number that only happens to be whole is a double, so that a column's type does not change with its values. */
function typeOf(value: Scalar, isInteger: boolean): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof Date) return 'dateTime';
  if (!isInteger || !Number.isSafeInteger(value)) return 'double';
  return Math.abs(Number(value)) < 2 ** 31 ? 'int' : 'long';
}
