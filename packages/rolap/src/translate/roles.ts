import type * as xml from '@cubewright/schema';
import { roleModel } from '@cubewright/schema';
import { rowFilterFaults } from '@cubewright/schema/internal';
import { EngineError } from '../errors.ts';
import type * as neutral from '../model/index.ts';

type Locate = (object: object, field?: string) => neutral.Place;

export function translateRole(role: xml.Role, locate: Locate, { isBuiltInCode = false } = {}): neutral.Role {
  const { name, union, schemaGrants, rowFilters = [], sharedTables = [] } = role;
  if (union !== undefined && schemaGrants.length > 0) {
    throw invalid(`The role ${JSON.stringify(name)} is not valid: it has both a union and grants.`);
  }
  const [fault] = rowFilterFaults(role);
  if (fault !== undefined) throw invalid(`The role ${JSON.stringify(name)} is not valid: ${fault[1]}.`);
  const hierarchyGrant = (grant: xml.HierarchyGrant): neutral.HierarchyGrant => ({
    ...grant,
    memberGrants: grant.memberGrants.map((each) => ({ ...each, place: locate(each, 'member') })),
    opensAllMembers: grant.memberGrants.length === 0 && !(isBuiltInCode && listsOnlyMembers(grant)),
  });
  return {
    name,
    union: union?.map(({ roleName }) => roleName),
    opensAll: schemaGrants.at(-1)?.access === 'all',
    cubeGrants: schemaGrants
      .flatMap(({ cubeGrants }) => cubeGrants)
      .map((grant) => ({ ...grant, hierarchyGrants: grant.hierarchyGrants.map(hierarchyGrant) })),
    rowFilters: rowFilters.map((filter) => ({ ...filter, place: locate(filter) })),
    sharedTables: sharedTables.map((table) => ({ ...table, place: locate(table) })),
    place: locate(role),
  };
}

/** In code such a list comes from data, as a user's tenants do, and an empty one must not open everything. */
function listsOnlyMembers({ access, topLevel, bottomLevel }: xml.HierarchyGrant): boolean {
  return access === 'custom' && topLevel === undefined && bottomLevel === undefined;
}

/** A role that was built in code, and that nothing has checked. */
export function readRole(input: xml.RoleInput): neutral.Role {
  const parsed = roleModel.safeParse(input);
  if (parsed.success) return translateRole(parsed.data, () => undefined, { isBuiltInCode: true });
  const { path, message } = parsed.error.issues[0]!;
  const place = path.length > 0 ? ` at ${path.join('.')}` : '';
  throw invalid(`The role is not valid${place}: ${message}.`);
}

/** A copy of a value, if it has the form of a role. */
export function asRoleInput(value: unknown): xml.RoleInput | undefined {
  return roleModel.safeParse(value).data;
}

function invalid(message: string): EngineError {
  return new EngineError({ code: 'ACCESS_INVALID_ROLE', message });
}
