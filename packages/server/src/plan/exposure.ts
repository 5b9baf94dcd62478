import { isIPv4 } from 'node:net';
import { configError } from '../basics/errors.ts';
import type { Plan } from './plan.ts';

/** No name but `localhost` counts: what another resolves to can change. */
export function isLoopback(host: string): boolean {
  return host.toLowerCase() === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));
}

export function checkExposure({ host, authenticates, anonymous, allowAnonymous }: Plan): void {
  if (isLoopback(host) || allowAnonymous || (authenticates && anonymous === undefined)) return;
  const remedy = authenticates ? 'Remove server.anonymous from' : 'Add users or server.authenticate to';
  throw configError(
    'CONFIG_EXPOSED',
    `Listening on "${host}" would let anyone on the network read the data with no authentication. ${remedy} the configuration, or pass --allow-anonymous (in a program, allowAnonymous).`,
  );
}
