import { resolve } from 'node:path';
import type { Authenticate, LogLevel, ServerConfig } from '../config/config.ts';
import { messageOf, usageError } from '../config/config-error.ts';
import type { ConfigFile } from '../config/load-config.ts';
import { importDefault } from '../config/load-module.ts';
import type { Project } from '../config/load-project.ts';
import { checkExposure } from './access/exposure.ts';
import type { ListenOptions } from './serve-options.ts';

export interface PlanOptions extends ListenOptions {
  readonly workers?: number | undefined;
  readonly tlsCert?: string | undefined;
  readonly tlsKey?: string | undefined;
}

/** What to serve and how: the flags, the configuration and the defaults, joined. */
export interface Plan extends Omit<ServerConfig, 'authenticate'> {
  readonly project: Project;
  readonly host: string;
  readonly port: number;
  readonly workers: number;
  readonly logLevel: LogLevel;
  readonly graceSeconds: number;
  readonly maxRequestBytes: number;
  readonly authenticate: Authenticate | undefined;
  /** Whether there are users or a hook. An empty `users` counts, so that removing the last user opens nothing. */
  readonly authenticates: boolean;
  readonly allowAnonymous: boolean;
}

/** @throws if the plan would let anyone in from beyond loopback, and the flags do not say so. */
export async function makePlan(project: Project, options: PlanOptions): Promise<Plan> {
  const { server = {}, users } = project.file.config;
  const plan: Plan = {
    ...server,
    project,
    host: (options.host ?? server.host ?? '127.0.0.1').replace(/^\[(.*)\]$/, '$1'),
    port: options.port ?? server.port ?? 8080,
    workers: options.workers ?? server.workers ?? 1,
    logLevel: options.logLevel ?? server.logLevel ?? 'info',
    graceSeconds: server.graceSeconds ?? 25,
    maxRequestBytes: server.maxRequestBytes ?? 4 * 2 ** 20,
    tls: tlsOf(options, project.file),
    authenticate: await loadHook(project.file),
    authenticates: users !== undefined || server.authenticate !== undefined,
    allowAnonymous: options.allowAnonymous ?? false,
  };
  checkExposure(plan);
  return plan;
}

function tlsOf({ tlsCert, tlsKey }: PlanOptions, { config, folder }: ConfigFile): ServerConfig['tls'] {
  const tls = config.server?.tls;
  const cert = tlsCert ?? (tls && resolve(folder, tls.cert));
  const key = tlsKey ?? (tls && resolve(folder, tls.key));
  if (cert === undefined && key === undefined) return undefined;
  if (cert === undefined || key === undefined) throw usageError('Give both --tls-cert and --tls-key.');
  return { ...tls, cert, key };
}

async function loadHook({ config, path = '', mistake }: ConfigFile): Promise<Authenticate | undefined> {
  const given = config.server?.authenticate;
  if (typeof given !== 'string') return given;
  const key = ['server', 'authenticate'];
  const hook = await importDefault(given, path).catch((error: unknown) => {
    throw mistake(key, `cannot be loaded: ${messageOf(error).split('\n')[0]}`);
  });
  if (typeof hook !== 'function') throw mistake(key, 'must name a module whose default export is a function');
  return hook as Authenticate;
}
