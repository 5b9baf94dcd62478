import { describe, expect, test } from 'vitest';
import { expectScalarError, scalar } from './harness.ts';

/**
 * A table of `[rule, expression, expected, options?]`. An expected value such as `MDX_ARGUMENT_TYPE` is the code of an
 * error, which must point at the «marked» text if there is any. A fraction is compared to nine places.
 */
export function rules(subject, rows, shared = {}) {
  describe(subject, () => {
    test.each(rows.map(([rule, mdx, expected, own]) => ({ rule, mdx, expected, options: { ...shared, ...own } })))(
      '$rule',
      async ({ mdx, expected, options }) => {
        if (/^MDX_[A-Z_]+$/.test(expected)) return expectScalarError(mdx, expected, options);
        const value = await scalar(mdx, options);
        if (Number.isFinite(expected) && typeof value === 'number') expect(value).toBeCloseTo(expected, 9);
        else expect(value).toEqual(expected);
      },
    );
  });
}

/** As `rules`, for expressions that give a member, level, hierarchy or dimension: its unique name is expected. */
export function elementRules(subject, rows, shared) {
  const named = rows.map(([rule, mdx, ...rest]) => [rule, `(${mdx}).UniqueName`, ...rest]);
  rules(subject, named, shared);
}
