import { describe, expect, test } from 'vitest';
import { scalar, values } from '../../test/harness.ts';
import { FunctionRegistry } from '../compile/registry.ts';
import { createFunctionRegistry } from './library.ts';

/** The built-in functions, with another `dependsOn` on every overload of one. */
function declaring(name, dependsOn) {
  const changed = (each) => ({ ...each, overloads: each.overloads.map((overload) => ({ ...overload, dependsOn })) });
  const { all } = createFunctionRegistry();
  return { registry: new FunctionRegistry(all.map((each) => (each.name === name ? changed(each) : each))) };
}

describe('dependsOn', () => {
  test('left out, it gives the right answers', async () => {
    const mdx = `WITH MEMBER [Measures].[N] AS Count(Ytd())
      SELECT [Time].[2024].Children ON 0 FROM [Shop] WHERE [Measures].[N]`;
    expect(await values(mdx, declaring('Ytd', undefined))).toEqual([1, 2, 3, 4]);
  });

  // One cell is enough, although no memo can give a stale value there.
  test.each([
    { name: 'Ytd', expression: 'Count(Ytd())', fault: 'Ytd reads the current member of [Time]' },
    { name: 'EXISTING', expression: 'Count(EXISTING [Time].[Month].Members)', fault: 'EXISTING reads the current' },
    { name: 'Count', expression: 'Count([Time].[2024].Children, EXCLUDEEMPTY)', fault: 'Count reads a cell' },
  ])('the harness fails $name if it declares only its arguments', async ({ name, expression, fault }) => {
    await expect(scalar(expression, declaring(name, 'arguments'))).rejects.toThrow(fault);
  });
});
