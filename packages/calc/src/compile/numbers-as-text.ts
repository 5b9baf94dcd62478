import { Parameter } from '@cubewright/udf-sdk';
import type { Calc } from '../evaluation/calc.ts';
import { wrongValue } from '../evaluation/convert-scalar.ts';

/** The digits of a double that are not noise, so that 0.1 + 0.2 is written 0.3. */
const SURE_DIGITS = 15;

/** The same parameter of strings, which also takes a number, as Visual Basic's do. */
export function takingNumbers<P extends Parameter>(parameter: P): P {
  const traits = { ...parameter.traits, takesNumbers: true };
  return new Parameter(parameter.kind, parameter.multiplicity, traits) as P;
}

export function takesNumbers({ traits }: Parameter): boolean {
  return 'takesNumbers' in traits;
}

/** A scalar as a string: `12`, not `12.0`. */
export function asText(calc: Calc): Calc<string | null> {
  const { dependencies, span } = calc;
  const evaluate: Calc<string | null>['evaluate'] = (context) => {
    const value = calc.evaluate(context) as string | number | boolean | Date | null;
    if (typeof value === 'string' || value === null) return value;
    if (typeof value !== 'number') throw wrongValue('string', value, span);
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(SURE_DIGITS)));
  };
  return {
    name: 'As string',
    type: { kind: 'string' },
    args: [calc],
    dependencies,
    evaluate,
    span,
    isConversion: true,
  };
}
