import { z } from 'zod';
import { annotations, listOf } from './common.ts';

const access = z.enum(['all', 'none', 'custom']);

export const memberGrantModel = z.strictObject({
  member: z.string().describe("The member's unique name."),
  access: z.enum(['all', 'none']),
});
export type MemberGrant = z.output<typeof memberGrantModel>;

export const hierarchyGrantModel = z.strictObject({
  hierarchy: z.string(),
  access,
  topLevel: z.string().optional(),
  bottomLevel: z.string().optional(),
  rollupPolicy: z
    .enum(['full', 'partial', 'hidden'])
    .default('full')
    .describe('Whether a total over hidden members counts them, leaves them out, or is itself hidden.'),
  memberGrants: listOf(memberGrantModel).describe('Applied in order. A denial that comes first opens all the rest.'),
});
export type HierarchyGrant = z.output<typeof hierarchyGrantModel>;

export const dimensionGrantModel = z.strictObject({ dimension: z.string(), access });
export type DimensionGrant = z.output<typeof dimensionGrantModel>;

export const cubeGrantModel = z.strictObject({
  cube: z.string(),
  access,
  dimensionGrants: listOf(dimensionGrantModel),
  hierarchyGrants: listOf(hierarchyGrantModel),
});
export type CubeGrant = z.output<typeof cubeGrantModel>;

export const schemaGrantModel = z.strictObject({
  access: z.enum(['all', 'none', 'custom', 'all_dimensions']),
  cubeGrants: listOf(cubeGrantModel),
});
export type SchemaGrant = z.output<typeof schemaGrantModel>;

export const roleUsageModel = z.strictObject({ roleName: z.string() });
export type RoleUsage = z.output<typeof roleUsageModel>;

/** Past this a double stands for several whole numbers, and so might mean another tenant. */
const exactNumber = z.number().min(Number.MIN_SAFE_INTEGER).max(Number.MAX_SAFE_INTEGER);

export const rowFilterModel = z.strictObject({
  table: z.string().describe('The name of a table, or the alias of a table or view.'),
  column: z.string().optional().describe('The column to compare. With `through`, that of the link to follow.'),
  attribute: z.string().optional().describe("The user's attribute that has the values, in place of `values`."),
  through: z.string().optional().describe('A filtered table. The rows that link to its rows are kept.'),
  values: listOf(z.union([z.string(), exactNumber.transform(String), z.boolean().transform(String)])).describe(
    'The rows that have one of these are kept. With none, no row is.',
  ),
});
export type RowFilter = z.output<typeof rowFilterModel>;

export const sharedTableModel = z.strictObject({ name: z.string() });
export type SharedTable = z.output<typeof sharedTableModel>;

export const roleModel = z.strictObject({
  name: z.string(),
  annotations,
  schemaGrants: listOf(schemaGrantModel),
  // A list that was built from data and came out empty must not come to mean "every row".
  rowFilters: z
    .array(rowFilterModel)
    .min(1)
    .optional()
    .describe('Every answer is that of tables with only these rows.'),
  sharedTables: z
    .array(z.union([z.string().transform((name) => ({ name })), sharedTableModel]))
    .optional()
    .describe('The tables that a role with row filters sees whole.'),
  union: z.array(roleUsageModel).optional().describe('Earlier roles whose rights it unites, in place of grants.'),
});
export type Role = z.output<typeof roleModel>;
/** A role as it is written: whatever has a default may be left out. */
export type RoleInput = z.input<typeof roleModel>;
