import type { WorkbenchOptions } from './options.ts';

/** Serves the pivot page and its JSON API. */
export function createWorkbenchHandler(options: WorkbenchOptions): (request: Request) => Promise<Response> {
  return async (request) => {
    const user = (await options.identify?.(request)) ?? {};
    if (user instanceof Response) return user;
    return Response.json(
      { error: { code: 'REQUEST_UNKNOWN_ROUTE', message: 'There is no such route.' } },
      { status: 404 },
    );
  };
}
