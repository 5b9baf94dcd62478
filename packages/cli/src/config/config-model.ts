import { dateOrders } from '@cubewright/infer/basics/internal';
import { nearestNames } from '@cubewright/mdx-parser';
import { DEFAULT_SETTINGS, type Settings } from '@cubewright/rolap';
import type { Authenticate } from '@cubewright/server';
import { isOrigin, isPasswordHash, logLevels } from '@cubewright/server/basics/internal';
import { z } from 'zod';
import type { Config, Plugin } from './config.ts';

const text = z.string().min(1, 'must not be empty');

// The environment holds only text, so numbers and booleans may be written as text.
const toNumber = (value: unknown): unknown => (/^\d+(\.\d+)?$/.test(String(value)) ? Number(value) : value);
const toBoolean = (value: unknown): unknown => value === 'true' || (value === 'false' ? false : value);
const flag = z.preprocess(toBoolean, z.boolean());

function integer(least: number, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  const error = `must be a whole number ${range}`;
  return z.preprocess(toNumber, z.int(error).min(least, error).max(most, error));
}

/** An object that refuses other keys, and suggests the nearest of its own. */
function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  return z
    .looseObject(shape)
    .superRefine(
      (value, context) => {
        for (const key of Object.keys(value).filter((key) => !Object.hasOwn(shape, key))) {
          const params = { suggestions: nearestNames(key, Object.keys(shape)) };
          context.addIssue({ code: 'custom', path: [key], message: 'is not a known key', params });
        }
      },
      { when: ({ value }) => typeof value === 'object' && value !== null && !Array.isArray(value) },
    )
    .transform((value) => value as z.output<z.ZodObject<Shape>>);
}

/** A union that reports the problems of the one alternative that was meant. */
function oneOf<Model extends z.ZodType>(choose: (value: unknown) => Model): z.ZodType<z.output<Model>> {
  return z.unknown().transform((value, context) => {
    const parsed = choose(value).safeParse(value, { error: wording });
    for (const issue of parsed.error?.issues ?? []) context.addIssue({ ...issue });
    return parsed.success ? parsed.data : z.NEVER;
  });
}

function settingModel(example: unknown): z.ZodType {
  if (typeof example === 'boolean') return flag.optional();
  if (typeof example !== 'number') return z.unknown().optional();
  return z.preprocess(toNumber, z.number().min(0, 'must not be negative').or(z.literal(Infinity))).optional();
}

const settings: z.ZodType<Partial<Settings>> = section(
  Object.fromEntries(Object.entries(DEFAULT_SETTINGS).map(([name, example]) => [name, settingModel(example)])),
);

const databaseSection = section({
  url: text,
  user: text.optional(),
  password: z.string().optional(),
  maxConnections: integer(1).optional(),
});
const dataFile = section({
  path: text,
  sheet: text.optional(),
  encoding: text.optional(),
  separator: text.optional(),
  header: integer(0).optional(),
  decimal: z.enum(['.', ',']).optional(),
  dates: z.enum(dateOrders).optional(),
  empty: z.array(z.coerce.string()).optional(),
  totals: z.enum(['drop', 'keep']).optional(),
  rowLabels: z.record(text, z.enum(['total', 'data', 'unsure'])).optional(),
  columns: z.record(text, z.enum(['text', 'number', 'date', 'boolean'])).optional(),
});
const dataFiles = section({
  files: z.record(
    text,
    oneOf((value) => (typeof value === 'object' ? dataFile : text)),
  ),
});
const database = oneOf((value) => {
  if (typeof value !== 'object') return text;
  return value !== null && 'files' in value ? dataFiles : databaseSection;
});

const pluginModule = section({ module: text, options: z.unknown().optional() });
const plugin = oneOf((value) => {
  if (typeof value !== 'object' || value === null) return text;
  return 'module' in value || 'options' in value ? pluginModule : z.custom<Plugin>();
});

const engineKeys = {
  plugins: z.array(plugin).optional(),
  settings: settings.optional(),
  properties: text.optional(),
  allowScripts: flag.optional(),
  localeBundle: text.optional(),
};

// An empty list, or a look-up in code that found nothing, must not come to mean "no role", which sees everything.
const roles = z.array(text).min(1, 'must name at least one role').exactOptional();

const localCopy = section({
  path: text,
  append: z.record(text, text).optional(),
  columns: z.record(text, z.array(text)).optional(),
  schedule: text.optional(),
  timeZone: text.optional(),
  keepUsable: flag.optional(),
  duckdb: z.record(text, z.coerce.string()).optional(),
});
const probe = section({
  sql: text,
  every: z.preprocess(toNumber, z.number().min(0, 'must not be negative')).optional(),
});

const catalog = section({
  schema: text.optional(),
  database,
  localCopy: oneOf((value) => (typeof value === 'object' ? localCopy : text)).optional(),
  probe: oneOf((value) => (typeof value === 'object' ? probe : text)).optional(),
  roles,
  locale: text.optional(),
  schemaProcessors: z.array(text).optional(),
  processorProperties: z.record(text, z.string()).optional(),
  useContentChecksum: flag.optional(),
  changeListeners: z.array(text).optional(),
  ...engineKeys,
});

const rightsKeys = {
  roles,
  catalogs: z.record(text, section({ roles })).optional(),
  permissions: z.array(z.enum(['flush', 'refresh', 'metrics', 'sql', 'publish'])).optional(),
  attributes: z.record(text, z.unknown()).optional(),
};

const user = section({
  passwordHash: z.string().refine(isPasswordHash, 'must be what `cubewright hash-password` prints'),
  ...rightsKeys,
});

const origin = text.refine(isOrigin, 'must be an origin, such as https://reports.example.com');

const claimValue = z.union([z.string(), z.number(), z.boolean()], 'must be text, a number, true or false');
const grant = section({
  ...rightsKeys,
  when: z
    .record(
      text,
      oneOf((value) => (Array.isArray(value) ? z.array(claimValue) : claimValue)),
    )
    .exactOptional(),
  attributes: z.record(text, text).exactOptional(),
  useDefaultRoles: flag.optional(),
});
const claimKeys = { issuer: text, nameClaim: text.optional(), grants: z.array(grant) };

const keySet = z.object({ keys: z.array(z.looseObject({})) });
const bearer = section({
  ...claimKeys,
  audience: oneOf((value) => (Array.isArray(value) ? z.array(text).min(1, 'must not be empty') : text)),
  keySet: oneOf((value) => (typeof value === 'object' ? keySet : text)).optional(),
  algorithms: z.array(text).min(1, 'must not be empty').optional(),
});

const oidc = section({
  ...claimKeys,
  clientId: text,
  clientSecret: text.optional(),
  scopes: z.array(text).optional(),
  sessionSecret: text,
  sessionSeconds: integer(1).optional(),
});

const savedViews = section({ folder: text, maxPerUser: integer(1).optional(), maxViews: integer(1).optional() });
const off = z.preprocess(toBoolean, z.literal(false, 'must be false, or have a folder'));

const server = section({
  host: text.optional(),
  port: integer(0, 65_535).optional(),
  workers: integer(1, 256).optional(),
  tls: section({ cert: text, key: text, passphrase: z.string().optional() }).optional(),
  authenticate: oneOf((value) => (typeof value === 'function' ? z.custom<Authenticate>() : text)).optional(),
  bearer: bearer.optional(),
  oidc: oidc.optional(),
  anonymous: section(rightsKeys).optional(),
  allowedHosts: z.array(text.regex(/^[\w.-]+$/, 'must be a host name, with no scheme or port')).optional(),
  publicUrl: z.url({ protocol: /^https?$/, error: 'must be an http or https URL' }).optional(),
  cors: section({ origins: z.array(origin) }).optional(),
  workbench: flag.optional(),
  savedViews: oneOf((value) => (typeof value === 'object' ? savedViews : off)).optional(),
  mcp: flag.optional(),
  embed: section({ origins: z.array(origin) }).optional(),
  logLevel: z.enum(logLevels).optional(),
  maxRequestBytes: integer(1).optional(),
  graceSeconds: integer(0, 86_400).optional(),
  stallSeconds: integer(1, 86_400).optional(),
});

export const configModel: z.ZodType<Config> = section({
  version: z.literal(1, 'must be 1: a later version needs a later Cubewright').optional(),
  catalogs: z.record(text, catalog).optional(),
  defaultCatalog: text.optional(),
  dataSources: text.optional(),
  databases: z.record(text, database).optional(),
  dialects: z.array(text).optional(),
  ...engineKeys,
  cache: section({ redis: text, prefix: text.optional(), timeToLive: integer(1).optional() }).optional(),
  users: z.record(text, user).optional(),
  server: server.optional(),
});

const typeNames: Partial<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
  record: 'a set of keys and values',
};

/** Completes a sentence that starts with the key. The value is never repeated, as it may be a secret. */
export function wording(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  if (issue.code === 'invalid_type') return `must be ${typeNames[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  if (issue.code === 'invalid_union') return 'must be a number';
  return issue.code === 'invalid_key' ? 'must not have an empty name' : undefined;
}
