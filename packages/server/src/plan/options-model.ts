import { z } from 'zod';
import { configError } from '../basics/errors.ts';
import { logLevels } from '../basics/log-levels.ts';
import { isOrigin } from '../basics/origin.ts';
import { isPasswordHash } from '../basics/password.ts';
import { describeIssues, rights, roles } from './rights-model.ts';

const text = z.string().min(1);
const texts = z.array(z.string());
const passwordHash = z.string().refine(isPasswordHash, 'Expected what hashPassword gives');
const localCopy = z.union([
  text,
  z.object({ refresh: z.function() }),
  z.strictObject({
    path: text,
    append: z.record(text, text).optional(),
    columns: z.record(text, texts).optional(),
    schedule: text.optional(),
    timeZone: text.optional(),
    keepUsable: z.boolean().optional(),
    duckdb: z.record(text, z.string()).optional(),
  }),
]);
// An engine's `role` is that of a request which names none, and the server always says which.
const catalog = z.object({
  roles,
  localCopy: localCopy.optional(),
  role: z.never('Expected roles, not role').optional(),
});

const claimValue = z.union([z.string(), z.number(), z.boolean()]);
const grant = rights.extend({
  when: z.record(text, claimValue.or(z.array(claimValue))).exactOptional(),
  attributes: z.record(text, text).exactOptional(),
  useDefaultRoles: z.boolean().optional(),
});
const claimRules = z.strictObject({ issuer: text, nameClaim: text.optional(), grants: z.array(grant) });
const bearer = claimRules.extend({
  audience: text.or(z.array(text).min(1)),
  keySet: text.or(z.object({ keys: z.array(z.looseObject({})) })).optional(),
  algorithms: texts.min(1).optional(),
});
const oidc = claimRules.extend({
  clientId: text,
  clientSecret: text.optional(),
  scopes: texts.optional(),
  sessionSecret: text,
  sessionSeconds: z.int().min(1).optional(),
});

const count = z.int().min(1).optional();
const savedViews = z.strictObject({ folder: z.string().min(1), maxPerUser: count, maxViews: count });

const optionsModel = z
  .strictObject({
    users: z.record(z.string(), rights.extend({ passwordHash })),
    authenticate: z.function(),
    bearer,
    oidc,
    anonymous: rights,
    allowAnonymous: z.boolean(),
    host: z.string().min(1),
    port: z.int().min(0).max(65_535),
    workers: z.int().min(1).max(256),
    tls: z.strictObject({ cert: z.string(), key: z.string(), passphrase: z.string().optional() }),
    allowedHosts: texts,
    publicUrl: z.url(),
    cors: z.strictObject({ origins: texts }),
    workbench: z.boolean(),
    savedViews: z.union([z.literal(false), savedViews]),
    mcp: z.boolean(),
    embed: z.strictObject({ origins: z.array(z.string().refine(isOrigin, 'Expected an origin')) }),
    pageFolder: text.or(z.instanceof(URL)),
    logLevel: z.enum(logLevels),
    maxRequestBytes: z.int().min(1),
    graceSeconds: z.number().min(0).max(86_400),
    stallSeconds: z.number().positive().max(86_400),
    cache: z.object({ redis: z.string() }),
    watch: texts,
  })
  .partial()
  .extend({ catalogs: z.record(z.string(), catalog) });

const handlerModel = optionsModel.omit({ host: true, port: true, workers: true, tls: true }).extend({
  basePath: z
    .string()
    .regex(/^(\/[^/?#]+)*\/?$/, 'Expected a path, such as /olap')
    .optional(),
});

/** A program's options get no check from a configuration file, and a misspelt `users` would leave the server open. */
export function checkOptions(options: unknown, model: z.ZodType = optionsModel): void {
  const { error } = model.safeParse(options);
  if (error) throw configError('CONFIG_INVALID', `The server's options are wrong. ${describeIssues(error)}.`);
}

export function checkHandlerOptions(options: unknown): void {
  checkOptions(options, handlerModel);
}
