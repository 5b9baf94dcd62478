import type { SecureContextOptions } from 'node:tls';
import { configError } from '../../config/config-error.ts';
import { checkExposure } from '../access/exposure.ts';
import { Gate } from '../access/gate.ts';
import { Sites } from '../access/sites.ts';
import { readTls } from '../http/tls.ts';
import type { Plan } from '../plan.ts';
import { type CatalogServices, openCatalogs, type ServedCatalog } from './open-catalogs.ts';

/** All that a reload replaces, in one step. */
export interface Deployment {
  readonly plan: Plan;
  readonly catalogs: readonly ServedCatalog[];
  readonly gate: Gate;
  readonly sites: Sites;
  readonly tls: SecureContextOptions | undefined;
}

const fixedAtStart = ['host', 'port', 'workers', 'logLevel', 'workbench', 'maxRequestBytes', 'publicUrl'] as const;

export async function deploy(
  wanted: Plan,
  previous: Deployment | undefined,
  services: CatalogServices,
): Promise<Deployment> {
  const plan = previous ? asSuccessor(wanted, previous.plan, services) : wanted;
  const tls = await readTls(plan);
  const catalogs = await openCatalogs(plan, previous?.catalogs ?? [], services);
  const gate = new Gate(plan, catalogs);
  for (const doubt of gate.doubts) services.log.warn(doubt);
  return { plan, catalogs, gate, sites: new Sites(plan), tls };
}

/** The files whose change calls for a reload. */
export function filesOf({ project, tls }: Plan): string[] {
  const schemas = project.catalogs.flatMap(({ schema }) => (schema.text === undefined ? [schema.path] : []));
  const dataFiles = project.catalogs.flatMap(({ database }) => Object.keys(database?.stamps ?? {}));
  return [...project.sources, ...schemas, ...dataFiles, ...(tls ? [tls.cert, tls.key] : [])];
}

/** The socket stays as it is, so a new plan is judged by where the server does listen, not by where the plan would. */
function asSuccessor(wanted: Plan, running: Plan, { log }: CatalogServices): Plan {
  if (running.authenticates && !wanted.authenticates) {
    // A file that is half written looks just like this.
    throw configError('CONFIG_EXPOSED', 'The new configuration has no authentication. Only a restart turns that off.');
  }
  const keepsTls = Boolean(wanted.tls) === Boolean(running.tls);
  const changed = [...fixedAtStart.filter((key) => wanted[key] !== running[key]), ...(keepsTls ? [] : ['tls'])];
  if (changed.length > 0) log.warn(`A restart is needed for the change to: ${changed.join(', ')}.`);

  const fixed = Object.fromEntries(fixedAtStart.map((key) => [key, running[key]]));
  const plan = { ...wanted, ...fixed, tls: keepsTls ? wanted.tls : running.tls };
  checkExposure(plan);
  return plan;
}
