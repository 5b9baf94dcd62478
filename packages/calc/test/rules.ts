import { describe, expect, test } from 'vitest';
import { expectScalarError, scalar } from './harness.ts';

/** An expected number that is known only to nine digits. */
export const near = (number) => expect.closeTo(number, 8 - Math.ceil(Math.log10(Math.abs(number) || 1)));

/** An expected date, from its wall-clock ISO text. */
export const at = (text) => new Date(text.includes('T') ? `${text}Z` : text);

class Failure {
  constructor(code) {
    this.code = code;
  }
}

/** An expected error. The expression may «mark» the text that it points at. */
export const fails = (code = 'MDX_ARGUMENT_VALUE') => new Failure(code);

/** Tests scalar functions, each by a table of `[rule, expression, expected]`. */
export function describeRules(tables, options) {
  describe.each(Object.keys(tables))('%s', (name) => {
    test.each(tables[name])('%s', async (_, expression, expected) => {
      if (expected instanceof Failure) await expectScalarError(expression, expected.code, options);
      else expect(await scalar(expression, options)).toEqual(expected);
    });
  });
}
