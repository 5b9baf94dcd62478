import type { User } from '@cubewright/rolap';
import type { Rights } from '../../config/config.ts';
import type { OpenCatalog } from '../../config/open-catalog.ts';
import type { Visitor } from './visitor.ts';

/**
 * Asks a catalog's role providers about someone who has no roles there in the configuration. Whoever they give none
 * does not see the catalog. They cannot be asked about the anonymous, who are left with the catalog's own roles.
 */
export async function withProvidedRoles(
  visitor: Visitor,
  { catalogs: granted, roles, attributes }: Rights & Pick<User, 'attributes'>,
  served: readonly OpenCatalog[],
): Promise<Visitor> {
  const undecided = served.filter(
    ({ name, catalog }) =>
      Object.hasOwn(visitor.catalogs, name) &&
      (granted?.[name]?.roles ?? roles) === undefined &&
      catalog.plugins.some(({ roleProviders }) => roleProviders?.length),
  );
  if (undecided.length === 0) return visitor;

  const { name: user } = visitor;
  const catalogs = { ...visitor.catalogs };
  for (const { name, engine, catalog } of undecided) {
    const role = user === undefined ? catalog.roles : await engine.rolesOf({ name: user, attributes });
    if (role?.length) catalogs[name] = { role };
    else delete catalogs[name];
  }
  return { ...visitor, catalogs };
}
