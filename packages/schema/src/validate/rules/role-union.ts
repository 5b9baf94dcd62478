import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { unknownName } from '../unknown-name.ts';

/** A union unites roles that are declared before it, and has no grants of its own. */
export function roleUnion({ schema, report }: Context): void {
  const earlier = new Set<string>();
  for (const role of schema.roles) {
    if (role.union && role.schemaGrants.length > 0) {
      const message = `Role ${quote(role.name)} has both a union and grants. Move the grants to a role in the union.`;
      report.error([role, 'union'], { code: 'SCHEMA_ROLE_UNION', message });
    }
    for (const usage of role.union ?? []) {
      if (earlier.has(usage.roleName)) continue;
      const effect = `A role must be declared before the union ${quote(role.name)} that uses it.`;
      report.error(
        [usage, 'roleName'],
        unknownName({ owner: 'Up to here, the schema', kind: 'role', name: usage.roleName, known: earlier, effect }),
      );
    }
    earlier.add(role.name);
  }
}
