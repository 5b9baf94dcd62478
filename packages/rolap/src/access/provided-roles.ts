import { wrongType } from '@cubewright/calc/internal';
import type { User } from '@cubewright/udf-sdk';
import type { PluginHost } from '../plugins/plugin-host.ts';
import { asRoleInput } from '../translate/roles.ts';
import type { RoleChoice } from './role-book.ts';

/** The roles that an engine's role providers give a user. */
export async function providedRoles(user: User, host: PluginHost, signal?: AbortSignal): Promise<RoleChoice[]> {
  const answers = host.catalog.all('roleProviders').map(async ({ extension, label }) => {
    const roles: unknown = await host.ask(label, (call) => extension.rolesOf(user, call), signal);
    if (!Array.isArray(roles)) throw wrongType(label, roles, 'a list of roles');
    return Array.from(roles, (role: unknown): RoleChoice => {
      const choice = typeof role === 'string' ? role : asRoleInput(role);
      if (choice === undefined) throw wrongType(label, role, "a role's name or a valid definition");
      return choice;
    });
  });
  return (await Promise.all(answers)).flat();
}
