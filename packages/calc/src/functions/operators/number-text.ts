import { type Calc, unconverted } from '../../compile/calc.ts';

/** How the numbers of an expression become text: a literal as written, an integer bare, any other as a Java double. */
export function numberTextOf(node: Calc): (value: number) => string {
  const { literal, name, type } = unconverted(node);
  if (typeof literal === 'number') return () => name;
  return type.isInteger ? String : doubleText;
}

/** `12.0`, `2.0E7` from ten million up, and `2.5E-4` below a thousandth. */
export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return withPoint(String(value));
  const [digits = '', exponent] = value.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}

function withPoint(digits: string): string {
  return digits.includes('.') ? digits : `${digits}.0`;
}
