import type { StatementOptions } from '@cubewright/calc/internal';
import { SchemaError } from '../schema-files.ts';
import { findGranted } from './cube-access.ts';
import type { CubeRules } from './rules.ts';

/** Refuses a schema whose roles name a member that its hierarchy does not have. */
export async function checkGrants(roles: readonly CubeRules[], unrestricted: StatementOptions): Promise<void> {
  const rules = roles.flat().filter((rule) => typeof rule !== 'string');
  for (const [{ role, hierarchy, grant }, members] of await findGranted(rules, unrestricted)) {
    const missing = grant.memberGrants[members.indexOf(undefined)];
    if (missing === undefined) continue;
    throw new SchemaError({
      code: 'SCHEMA_UNKNOWN_NAME',
      message: `The role "${role}" names ${missing.member}, which is not a member of ${hierarchy.uniqueName}.`,
      ...missing.place,
    });
  }
}
