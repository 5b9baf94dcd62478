import type { LogLevel } from '../basics/log-levels.ts';
import type { CatalogSource } from './catalog-source.ts';
import { checkSignIn } from './check-sign-in.ts';
import type { Authenticate, CacheConfig, ServerConfig, UserConfig } from './server-config.ts';

/** All that a server is told but its catalogs. */
export interface ServerSettings extends Omit<ServerConfig, 'authenticate'> {
  /** The host's own authentication. It is asked first, for every request. */
  readonly authenticate?: Authenticate | undefined;
  /** Those who sign in with a password, by name. */
  readonly users?: Readonly<Record<string, UserConfig>> | undefined;
  /** Whether to listen beyond loopback although people can get in with no credentials. */
  readonly allowAnonymous?: boolean | undefined;
  readonly cache?: CacheConfig | undefined;
  /** Where the workbench's page is, for a program that is bundled: a copy of `@cubewright/workbench/dist/page`. */
  readonly pageFolder?: string | URL | undefined;
  /** Files that these options were made from. When one changes, the function that gave them is asked again. */
  readonly watch?: readonly string[] | undefined;
}

export interface Setup extends ServerSettings {
  /** They are read apart from the rest, so that a fault in them does not hold up a change to the users. */
  catalogs(warn: (text: string) => void): Promise<readonly CatalogSource[]>;
  /** Whether the process is there for the server alone, which may then replace the global `Request` and `Response`. */
  readonly ownsProcess?: boolean;
  /** Present if the server is part of another, and has no socket of its own. */
  readonly mounted?: { readonly basePath: string | undefined };
}

/** What to serve and how, with the defaults filled in. */
export interface Plan extends Setup {
  readonly host: string;
  readonly port: number;
  readonly workers: number;
  readonly logLevel: LogLevel;
  readonly graceSeconds: number;
  readonly stallSeconds: number;
  readonly maxRequestBytes: number;
  /** Whether there is any way to sign in. An empty `users` counts, so that removing the last user opens nothing. */
  readonly authenticates: boolean;
}

export type ReadPlan = () => Promise<Plan>;

export function planOf(setup: Setup): Plan {
  checkSignIn(setup);
  return {
    ...setup,
    host: (setup.host ?? '127.0.0.1').replace(/^\[(.*)\]$/, '$1'),
    port: setup.port ?? 8080,
    publicUrl: setup.publicUrl?.replace(/\/$/, ''),
    workers: setup.workers ?? 1,
    logLevel: setup.logLevel ?? 'info',
    graceSeconds: setup.graceSeconds ?? 25,
    stallSeconds: setup.stallSeconds ?? 30,
    maxRequestBytes: setup.maxRequestBytes ?? 4 * 2 ** 20,
    authenticates: [setup.users, setup.authenticate, setup.bearer, setup.oidc].some((way) => way !== undefined),
  };
}
