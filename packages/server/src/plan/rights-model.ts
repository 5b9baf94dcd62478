import { z } from 'zod';

// A misspelt key, an empty list or a look-up that found nothing must not come to mean "no role", which sees everything.
const name = z.string().min(1);
export const roles = z.array(name).min(1).exactOptional();
export const rights = z.strictObject({
  roles,
  catalogs: z.record(name, z.strictObject({ roles })).optional(),
  permissions: z.array(z.enum(['flush', 'refresh', 'metrics', 'sql', 'publish'])).optional(),
  attributes: z.record(name, z.unknown()).optional(),
});

export const identityModel = rights.extend({ name });

/** No value is repeated, as it may be a secret. */
export function describeIssues({ issues }: z.ZodError): string {
  return issues.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': ')).join('; ');
}
