import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { hierarchyGrantsOf } from '../lookup.ts';

/** Only a hierarchy grant with custom access has member grants, a top level or a bottom level. */
export function customAccess({ schema, report }: Context): void {
  for (const grant of schema.roles.flatMap(hierarchyGrantsOf)) {
    const narrows = grant.memberGrants.length > 0 || grant.topLevel !== undefined || grant.bottomLevel !== undefined;
    if (!narrows || grant.access === 'custom') continue;
    report.error([grant, 'access'], {
      code: 'SCHEMA_GRANT_NEEDS_CUSTOM',
      message: `The grant on ${quote(grant.hierarchy)} names members or levels, so its access must be custom.`,
    });
  }
}
