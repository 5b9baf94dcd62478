import { type Calc, unconverted } from '../../evaluation/calc.ts';
import { formulasOf } from '../../evaluation/calculation.ts';

/** How the numbers of an expression become text: a literal as written, an integer bare, any other as a Java double. */
export function numberTextOf(node: Calc): (value: number) => string {
  let origin: Calc | undefined;
  return (value) => {
    // Not before the first value, by when the formulas that gave it are compiled.
    origin ??= originOf(node);
    const { literal, name, type, traits } = origin;
    if (literal === value) return literalText(name, value);
    const isBare = (type.isInteger || traits?.hasColumnType) && Number.isInteger(value);
    return isBare ? String(value) : doubleText(value);
  };
}

/** `12.0`, `2.0E7` from ten million up, and `2.5E-4` below a thousandth. */
function doubleText(value: number): string {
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

/** The expression that gives a node its value, through the names of calculated members. */
function originOf(node: Calc): Calc {
  const seen = new Set<Calc>();
  let origin = unconverted(node);
  while (origin.element?.kind === 'member' && !seen.has(origin)) {
    seen.add(origin);
    origin = unconverted(formulasOf(origin.element)?.value ?? origin);
  }
  return origin;
}

/** It keeps its trailing zeros: `12.50`. */
function literalText(written: string, value: number): string {
  const plain = /^0*(\d*)\.?(\d*)$/.exec(written);
  if (plain === null) return Number.isInteger(value) ? value.toExponential().toUpperCase() : String(value);
  const [, whole, fraction] = plain;
  return fraction ? `${whole || 0}.${fraction}` : whole || '0';
}
