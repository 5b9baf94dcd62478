import { expect, test } from 'vitest';
import { expectSetError, memberNames } from './harness.ts';

/**
 * Runs a table of rules for sets. A row is `[rule, set, expected, options?]`, where `expected` is the tuples' names with
 * ` | ` between them, or the code of an error.
 */
export function setRules(rows) {
  test.each(rows.map(([rule, set, expected, options]) => ({ rule, set, expected, options })))(
    '$rule',
    async ({ set, expected, options }) => {
      if (/^(MDX|LIMIT)_/.test(expected)) await expectSetError(set, expected, options);
      else expect((await memberNames(set, options)).join(' | ')).toBe(expected);
    },
  );
}
