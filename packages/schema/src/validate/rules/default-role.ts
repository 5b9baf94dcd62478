import type { Context } from '../context.ts';
import { namesOf } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** The default role exists. */
export function defaultRole({ schema, report }: Context): void {
  const known = namesOf(schema.roles);
  if (schema.defaultRole === undefined || known.includes(schema.defaultRole)) return;
  report.warning(
    [schema, 'defaultRole'],
    unknownName({ owner: 'The schema', kind: 'role', name: schema.defaultRole, known }),
  );
}
