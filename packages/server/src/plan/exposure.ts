import { configError } from '../basics/errors.ts';
import { isLoopback } from '../basics/loopback.ts';
import type { Plan } from './plan.ts';

export function checkExposure({ host, authenticates, anonymous, allowAnonymous, mounted }: Plan): void {
  if (isLoopback(host) || allowAnonymous || (authenticates && anonymous === undefined)) return;
  if (mounted) {
    const message =
      'Anyone who can reach the handler could read the data with no authentication. Give authenticate, bearer, oidc or users, and no anonymous; or set allowAnonymous if your own routes guard it.';
    throw configError('CONFIG_EXPOSED', message);
  }
  const remedy = authenticates
    ? 'Remove server.anonymous from'
    : 'Add users, server.bearer, server.oidc or server.authenticate to';
  throw configError(
    'CONFIG_EXPOSED',
    `Listening on "${host}" would let anyone on the network read the data with no authentication. ${remedy} the configuration, or pass --allow-anonymous (in a program, allowAnonymous).`,
  );
}
