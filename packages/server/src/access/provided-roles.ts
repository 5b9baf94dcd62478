import type { ServedCatalog } from '../catalogs/served-catalog.ts';
import type { Rights } from '../plan/rights.ts';
import type { Visitor } from './visitor.ts';

/**
 * Asks a catalog's role providers about someone who has no roles there in the configuration. Whoever they give none
 * does not see the catalog. They cannot be asked about the anonymous, who are left with the catalog's own roles.
 */
export async function withProvidedRoles(
  visitor: Visitor,
  { catalogs: granted, roles, attributes }: Rights,
  served: readonly ServedCatalog[],
): Promise<Visitor> {
  const undecided = served.filter(
    ({ name, hasRoleProviders }) =>
      Object.hasOwn(visitor.catalogs, name) && (granted?.[name]?.roles ?? roles) === undefined && hasRoleProviders,
  );
  if (undecided.length === 0) return visitor;

  const { name: user } = visitor;
  const catalogs = { ...visitor.catalogs };
  for (const { name, live, roles: usual } of undecided) {
    const role = user === undefined ? usual : await live.engine.rolesOf({ name: user, attributes });
    if (role?.length) catalogs[name] = { role };
    else delete catalogs[name];
  }
  return { ...visitor, catalogs };
}
