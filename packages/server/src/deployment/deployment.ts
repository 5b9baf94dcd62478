import type { SecureContextOptions } from 'node:tls';
import { isDeepStrictEqual } from 'node:util';
import { Gate } from '../access/gate.ts';
import { Sites } from '../access/sites.ts';
import { configError } from '../basics/errors.ts';
import type { CatalogServices } from '../catalogs/live-catalog.ts';
import { failed, type OpenedCatalogs, openCatalogs, type ServedCatalog } from '../catalogs/served-catalog.ts';
import type { Log } from '../observe/log.ts';
import { checkSignIn } from '../plan/check-sign-in.ts';
import { checkExposure } from '../plan/exposure.ts';
import type { Plan } from '../plan/plan.ts';
import type { FileWatch } from './file-watch.ts';
import { readTls } from './tls.ts';

/** What a server serves at one moment. It never changes: a reload puts another in its place. */
export interface Deployment {
  readonly plan: Plan;
  readonly catalogs: readonly ServedCatalog[];
  readonly gate: Gate;
  readonly sites: Sites;
  readonly tls: SecureContextOptions | undefined;
}

export interface Attempt {
  readonly deployment: Deployment;
  /** Why parts of it are as they were before. */
  readonly errors: readonly unknown[];
}

export interface DeployOptions extends CatalogServices {
  /** It is given each file before that is read. */
  readonly watch: FileWatch;
  warn(text: string): void;
}

const fixedAtStart = [
  'host',
  'port',
  'workers',
  'logLevel',
  'workbench',
  'savedViews',
  'mcp',
  'maxRequestBytes',
  'publicUrl',
] as const;

/** The first deployment, which has all of its catalogs or fails. */
export async function deploy(plan: Plan, options: DeployOptions): Promise<Deployment> {
  options.watch.add(filesOf(plan));
  const tls = await readTls(plan);
  const { catalogs, errors } = await readCatalogs(plan, [], options);
  if (errors.length === 0) return assemble({ plan, catalogs, tls }, undefined, options.log);
  await Promise.all(catalogs.map(({ live }) => live.close()));
  throw asOne(errors);
}

/**
 * The users and permissions of a new plan over the catalogs that are open. It waits for no file or database.
 *
 * @throws if the plan would open the server to anyone, which takes a restart.
 */
export function withAccessOf(wanted: Plan, previous: Deployment, log: Log): Deployment {
  const plan = asSuccessor(wanted, previous.plan, log);
  const unread = previous.catalogs.map((served): ServedCatalog => ({ ...served, outdated: 'roles' }));
  return { ...previous, plan, gate: new Gate(plan, unread, previous.gate), sites: new Sites(plan) };
}

/** Reads the certificate and each catalog again. What fails stays as it was. */
export async function refreshed(previous: Deployment, options: DeployOptions): Promise<Attempt> {
  const { plan } = previous;
  options.watch.add(filesOf(plan));
  const tlsErrors: unknown[] = [];
  const tls = await readTls(plan).catch((error: unknown) => {
    tlsErrors.push(error);
    return previous.tls;
  });
  const { catalogs, errors } = await readCatalogs(plan, previous.catalogs, options);
  return { deployment: assemble({ plan, catalogs, tls }, previous, options.log), errors: [...tlsErrors, ...errors] };
}

/** For when the plan itself cannot be read, so that no catalog could be. */
export function allOutdated(previous: Deployment, error: unknown): Deployment {
  return { ...previous, catalogs: previous.catalogs.map((served) => failed(served, error)) };
}

export function asOne(errors: readonly unknown[]): unknown {
  return errors.length === 1 ? errors[0] : new AggregateError(errors);
}

function filesOf({ watch = [], tls }: Plan): string[] {
  return [...watch, ...(tls ? [tls.cert, tls.key] : [])];
}

async function readCatalogs(
  plan: Plan,
  previous: readonly ServedCatalog[],
  options: DeployOptions,
): Promise<OpenedCatalogs> {
  try {
    const sources = await plan.catalogs(options.warn);
    options.watch.add(sources.flatMap(({ files }) => files));
    return await openCatalogs(sources, plan.cache, previous, options);
  } catch (error) {
    return { catalogs: previous.map((served) => failed(served, error)), errors: [error] };
  }
}

function assemble(parts: Omit<Deployment, 'gate' | 'sites'>, previous: Deployment | undefined, log: Log): Deployment {
  const gate = new Gate(parts.plan, parts.catalogs, previous?.gate);
  for (const doubt of gate.doubts) log.warn(doubt);
  return { ...parts, gate, sites: new Sites(parts.plan) };
}

/** The socket stays as it is, so a new plan is judged by where the server does listen, not by where the plan would. */
function asSuccessor(wanted: Plan, running: Plan, log: Log): Plan {
  if (running.authenticates && !wanted.authenticates) {
    // A file that is half written looks just like this.
    throw configError('CONFIG_EXPOSED', 'The new configuration has no authentication. Only a restart turns that off.');
  }
  const keepsTls = Boolean(wanted.tls) === Boolean(running.tls);
  const changed = [
    ...fixedAtStart.filter((key) => !isDeepStrictEqual(wanted[key], running[key])),
    ...(keepsTls ? [] : ['tls']),
  ];
  if (changed.length > 0) log.warn(`A restart is needed for the change to: ${changed.join(', ')}.`);

  const fixed = Object.fromEntries(fixedAtStart.map((key) => [key, running[key]]));
  const plan = { ...wanted, ...fixed, tls: keepsTls ? wanted.tls : running.tls };
  checkExposure(plan);
  checkSignIn(plan);
  return plan;
}
