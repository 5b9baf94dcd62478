import { expect, test } from 'vitest';
import { useCatalogs } from '../../test/fixture.ts';
import { additivityOf } from './adds-up.ts';

const { call } = useCatalogs();

test.each([
  ['a sum', 'Sales', 'Revenue', '[Channel]', true],
  ['a difference of sums', 'Sales', 'Profit', '[Time]', true],
  ['a ratio', 'Sales', 'Margin', '[Channel]', false],
  ['a distinct count', 'Sales', 'Customers', '[Channel]', false],
  ['a closing stock', 'Inventory', 'Closing Stock', '[Time]', false],
  ['a sum over signed accounts', 'Ledger', 'Amount', '[Account]', false],
  ['a sum over a many-to-many dimension', 'Tastes', 'Revenue', '[Tag]', false],
  ['a sum over alternatives', 'Targets', 'Target', '[Scenario]', false],
  ['a sum over a dimension that it lacks', 'Business', 'Units Received', '[Channel]', false],
])('whether %s adds up', async (_, cube, measure, hierarchy, expected) => {
  const { measures, hierarchies } = await call('cube', { query: { cube } });
  expect(hierarchies.map(({ uniqueName }) => uniqueName)).toContain(hierarchy);
  expect(measures.find(({ name }) => name === measure).addsUpAlong.includes(hierarchy)).toBe(expected);
});

test.each([
  ['-(Measures.A - 1.2 * [Measures].[B]) / 100', ['[Y]']],
  ['Measures.A * Measures.B', []],
  ['2 / Measures.A', []],
  ['Measures.A + 1', []],
  ['(Measures.A, [Y].[One])', []],
  ['Measures.A + Measures.Own', []],
])('the formula %s adds up along %j', (formula, expected) => {
  const own = { member: { name: 'Own' }, formula };
  const stored = (name, addsUpAlong) => ({ member: { name }, addsUpAlong });
  expect(additivityOf([stored('A', ['[X]', '[Y]']), stored('B', ['[Y]']), own])(own)).toEqual(expected);
});
