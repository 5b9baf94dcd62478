import { escapeText } from '../xml/escape.ts';

export type Scalar = string | number | bigint | boolean | Date;

/** A date is a wall-clock value, so it has no zone. `Infinity` is left as it is, since olap4j cannot read `INF`. */
export function valueText(value: Scalar): string {
  if (typeof value === 'string') return escapeText(value);
  return value instanceof Date ? (value.toJSON() ?? '').replace(/(\.000)?Z$/, '') : String(value);
}

/** An element that says of what type its value is. */
export function typedElement(name: string, value: Scalar): string {
  return `<${name} xsi:type="xsd:${typeOf(value)}">${valueText(value)}</${name}>`;
}

/** Every number is a double, so that a column's type does not change with its values. */
function typeOf(value: Scalar): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  return value instanceof Date ? 'dateTime' : 'double';
}
