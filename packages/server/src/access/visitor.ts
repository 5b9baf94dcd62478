import type { RoleChoice } from '@cubewright/rolap';
import type { WorkbenchUser } from '@cubewright/workbench';
import type { XmlaUser } from '@cubewright/xmla';
import type { ServedCatalog } from '../catalogs/served-catalog.ts';
import type { Permission, Rights } from '../plan/rights.ts';

/** Whoever was let in, in the one shape that XMLA, the workbench and the server's own routes all go by. */
export interface Visitor extends XmlaUser, WorkbenchUser {
  readonly catalogs: Readonly<Record<string, { readonly role: readonly RoleChoice[] | undefined }>>;
  readonly permissions: readonly Permission[];
}

export function visitorOf(name: string | undefined, rights: Rights, served: readonly ServedCatalog[]): Visitor {
  const { catalogs, roles, attributes, permissions = [] } = rights;
  const visible = served.filter((open) => catalogs === undefined || Object.hasOwn(catalogs, open.name));
  return {
    name,
    catalogs: Object.fromEntries(
      visible.map((open) => [open.name, { role: catalogs?.[open.name]?.roles ?? roles ?? open.roles }]),
    ),
    attributes,
    permissions,
    mayRefresh: permissions.includes('refresh'),
    mayPublish: permissions.includes('publish'),
    maySeeSql: permissions.includes('sql'),
  };
}

/** What in someone's rights matches nothing that is served. It opens nothing, but is likely a slip. */
export function doubtsAbout(who: string, rights: Rights, served: readonly ServedCatalog[]): string[] {
  const { catalogs } = visitorOf(undefined, rights, served);
  const unserved = Object.keys(rights.catalogs ?? {}).filter((name) => !Object.hasOwn(catalogs, name));
  return [
    ...unserved.map((name) => `${who} is given the catalog "${name}", which is not served.`),
    ...served.flatMap(({ name, live }) =>
      (catalogs[name]?.role ?? [])
        .filter((role) => typeof role === 'string' && !live.engine.roles.includes(role))
        .map((role) => `${who} has the role "${role}", which the schema of "${name}" does not define.`),
    ),
  ];
}
