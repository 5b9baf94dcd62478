import { z } from 'zod';
import { annotations, formatterModel, labels, listOf, literal, visible } from './common.ts';

export const calculatedMemberPropertyModel = z.strictObject({
  name: z.string().describe('Such as FORMAT_STRING, SOLVE_ORDER or MEMBER_ORDINAL.'),
  ...labels,
  expression: z.string().optional().describe('An MDX expression for the value.'),
  value: literal.optional(),
});
export type CalculatedMemberProperty = z.output<typeof calculatedMemberPropertyModel>;

export const calculatedMemberModel = z.strictObject({
  name: z.string(),
  ...labels,
  visible,
  dimension: z.string().optional().describe('The dimension it belongs to, such as Measures.'),
  hierarchy: z.string().optional().describe('The hierarchy it belongs to, in place of dimension.'),
  parent: z.string().optional().describe("Its parent's unique name."),
  formatString: z.string().optional(),
  annotations,
  formula: z.string().describe('An MDX expression.'),
  cellFormatter: formatterModel.optional(),
  properties: listOf(calculatedMemberPropertyModel),
});
export type CalculatedMember = z.output<typeof calculatedMemberModel>;

export const namedSetModel = z.strictObject({
  name: z.string(),
  ...labels,
  annotations,
  formula: z.string().describe('An MDX set expression.'),
});
export type NamedSet = z.output<typeof namedSetModel>;
