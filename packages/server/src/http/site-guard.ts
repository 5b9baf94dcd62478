import type { MiddlewareHandler } from 'hono';
import { cors } from 'hono/cors';
import type { Sites } from '../access/sites.ts';
import { refusalTo } from '../basics/refusal.ts';

/** Refuses a foreign Host or Origin, and speaks CORS to the origins that are configured. */
export function siteGuard(currentSites: () => Sites): MiddlewareHandler {
  const allow = cors({
    origin: (origin) => origin,
    credentials: true,
    allowMethods: ['GET', 'POST'],
    exposeHeaders: ['Content-Disposition'],
    maxAge: 600,
  });

  return async (context, next) => {
    const sites = currentSites();
    const host = context.req.header('host') ?? '';
    if (!sites.isOwnHost(host)) {
      return refusalTo(
        context.req.raw,
        403,
        'ACCESS_FOREIGN_HOST',
        'The Host is not a name of this server. Add it to server.allowedHosts.',
      );
    }
    const origin = context.req.header('origin');
    if (origin === undefined ? !isCrossSitePost(context.req.raw) : sites.isOwnOrigin(origin, host)) return next();
    if (origin !== undefined && sites.allowsCors(origin)) return allow(context, next);
    return refusalTo(
      context.req.raw,
      403,
      'ACCESS_FOREIGN_ORIGIN',
      'Pages of that origin may not call this server. Add it to server.cors.origins.',
    );
  };
}

/** A browser's extension may take `Origin` away. */
function isCrossSitePost({ method, headers }: Request): boolean {
  return method === 'POST' && /^(cross|same)-site$/.test(headers.get('sec-fetch-site') ?? '');
}
