import type { Place } from './table.ts';

type Access = 'all' | 'none' | 'custom';

/** What a role may see. Its names are as written: `access/` finds them in the cubes. */
export interface Role {
  readonly name: string;
  /** The names of the roles whose rights it unites, in place of grants of its own. */
  readonly union: readonly string[] | undefined;
  /** Whether it opens the cubes that no grant names. */
  readonly opensAll: boolean;
  /** A later one overrides an earlier. */
  readonly cubeGrants: readonly CubeGrant[];
  /** With none it sees every row. */
  readonly rowFilters: readonly RowFilter[];
  readonly sharedTables: readonly { readonly name: string; readonly place: Place }[];
  readonly place: Place;
}

/** Keeps the rows of a table that have one of some values in a column, or that link to the kept rows of another. */
export interface RowFilter {
  readonly table: string;
  /** With `through` it may be absent, and says which link is meant. */
  readonly column?: string | undefined;
  readonly values: readonly string[];
  /** The user's attribute that has the values. */
  readonly attribute?: string | undefined;
  readonly through?: string | undefined;
  readonly place: Place;
}

export interface CubeGrant {
  readonly cube: string;
  readonly access: Access;
  readonly dimensionGrants: readonly { readonly dimension: string; readonly access: Access }[];
  readonly hierarchyGrants: readonly HierarchyGrant[];
}

export interface HierarchyGrant {
  readonly hierarchy: string;
  readonly access: Access;
  readonly topLevel?: string | undefined;
  readonly bottomLevel?: string | undefined;
  readonly rollupPolicy: 'full' | 'partial' | 'hidden';
  readonly memberGrants: readonly MemberGrant[];
  /** Whether every member shows, as under Mondrian's grants that name none. */
  readonly opensAllMembers: boolean;
}

export interface MemberGrant {
  /** Its unique name. */
  readonly member: string;
  readonly access: 'all' | 'none';
  readonly place: Place;
}
