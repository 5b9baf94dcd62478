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

export const roleModel = z.strictObject({
  name: z.string(),
  annotations,
  schemaGrants: listOf(schemaGrantModel),
  union: z.array(roleUsageModel).optional().describe('Earlier roles whose rights it unites, in place of grants.'),
});
export type Role = z.output<typeof roleModel>;
/** A role as it is written: whatever has a default may be left out. */
export type RoleInput = z.input<typeof roleModel>;
