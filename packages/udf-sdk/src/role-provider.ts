import type { Awaitable, Call, Extension } from './extension.ts';

/** Someone whom the host has identified. */
export interface User {
  readonly name: string;
  /** Whatever else the host knows, such as groups or a tenant. */
  readonly attributes?: Readonly<Record<string, unknown>> | undefined;
}

/** Says which roles a user has. */
export interface RoleProvider extends Extension {
  /** Names of the schema's roles, and roles built in code. They act as their union, and none lets nothing be seen. */
  rolesOf(user: User, call: Call): Awaitable<readonly (string | RoleDefinition)[]>;
}

/** A role, with the attributes that a schema's `<Role>` has. */
export interface RoleDefinition {
  readonly name: string;
  readonly schemaGrants: readonly {
    readonly access: 'all' | 'all_dimensions' | 'none';
    readonly cubeGrants?: readonly CubeGrantDefinition[];
  }[];
  readonly rowFilters?: readonly RowFilterDefinition[];
  readonly sharedTables?: readonly (string | { readonly name: string })[];
}

export interface RowFilterDefinition {
  readonly table: string;
  readonly column?: string;
  readonly values?: readonly (string | number | boolean)[];
  readonly attribute?: string;
  readonly through?: string;
}

export interface CubeGrantDefinition {
  readonly cube: string;
  readonly access: 'all' | 'custom' | 'none';
  readonly dimensionGrants?: readonly { readonly dimension: string; readonly access: 'all' | 'custom' | 'none' }[];
  readonly hierarchyGrants?: readonly HierarchyGrantDefinition[];
}

export interface HierarchyGrantDefinition {
  readonly hierarchy: string;
  readonly access: 'all' | 'custom' | 'none';
  readonly topLevel?: string;
  readonly bottomLevel?: string;
  readonly rollupPolicy?: 'full' | 'partial' | 'hidden';
  readonly memberGrants?: readonly { readonly member: string; readonly access: 'all' | 'none' }[];
}
