import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { hierarchyGrantsOf } from '../lookup.ts';

/** A denial that comes first opens all the other members, which its author seldom means. */
export function denialFirst({ schema, report }: Context): void {
  for (const role of schema.roles) {
    for (const { hierarchy, memberGrants } of hierarchyGrantsOf(role)) {
      const [first] = memberGrants;
      if (first?.access !== 'none') continue;
      report.warning([first], {
        code: 'SCHEMA_DENIAL_FIRST',
        message:
          `Role ${quote(role.name)} starts its member grants on ${quote(hierarchy)} with a denial, which opens every ` +
          'member outside the denied one. To open fewer, grant those first.',
      });
    }
  }
}
