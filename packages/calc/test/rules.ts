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

/** Tests one subject by a table of `[rule, expression, expected, options?]`. */
export function rules(subject, rows, shared) {
  describe(subject, () => {
    test.each(rows.map(([rule, expression, expected, own]) => [rule, expression, expected, { ...shared, ...own }]))(
      '%s',
      async (_, expression, expected, options) => {
        if (expected instanceof Failure) await expectScalarError(expression, expected.code, options);
        else expect(await scalar(expression, options)).toEqual(expected);
      },
    );
  });
}

/** As `rules`, for expressions that give a member, level, hierarchy or dimension: its unique name is expected. */
export function elementRules(subject, rows, shared) {
  const named = rows.map(([rule, expression, ...rest]) => [rule, `(${expression}).UniqueName`, ...rest]);
  rules(subject, named, shared);
}

/** Tests several functions, each by its table. */
export function describeRules(tables, options) {
  for (const [name, rows] of Object.entries(tables)) rules(name, rows, options);
}
