import { describeFailure } from './api/describe-failure.ts';
import { answer } from './api/router.ts';
import { PageFiles } from './http/page-files.ts';
import { requireMethod, unknownRoute } from './http/request-error.ts';
import { respond } from './http/respond.ts';
import { respondWithJson } from './http/respond-with-json.ts';
import type { WorkbenchOptions, WorkbenchUser } from './options.ts';
import { ViewFolder } from './saved-views/view-folder.ts';

const API = 'api/v1/';

/** Serves the pivot page and its JSON API. */
export function createWorkbenchHandler(options: WorkbenchOptions): (request: Request) => Promise<Response> {
  const base = new URL(`/${options.basePath ?? ''}/`.replace(/\/+/g, '/'), 'http://localhost').pathname;
  const viewFolder = options.savedViews && new ViewFolder(options.savedViews);
  const page = new PageFiles(options);

  async function serve(request: Request, user: WorkbenchUser): Promise<Response> {
    const { pathname } = new URL(request.url);
    // The page's addresses are relative, so that a proxy may move it. They need the final slash.
    if (`${pathname}/` === base) {
      return new Response(null, { status: 308, headers: { location: `./${pathname.split('/').at(-1)}/` } });
    }
    if (!pathname.startsWith(base)) throw unknownRoute(pathname);

    const path = pathname.slice(base.length);
    if (path.startsWith(API)) {
      const value = await answer(path.slice(API.length), { request, user, options, viewFolder });
      if (value instanceof Response) return value;
      return respondWithJson(request, value, { onBreak: (error) => options.onError?.(error, request) });
    }
    const file = path === '' || path.startsWith('assets/') ? await page.at(path) : undefined;
    if (file === undefined) throw unknownRoute(pathname);
    requireMethod(request, 'GET');
    return respond(request, file);
  }

  return async (request) => {
    let user: WorkbenchUser | undefined;
    try {
      const identified = options.identify ? await options.identify(request) : {};
      if (isResponse(identified)) return identified;
      user = identified;
      return await serve(request, user);
    } catch (thrown) {
      const { error, isPrivate, ...init } = describeFailure(thrown, user);
      if (isPrivate) options.onError?.(thrown, request);
      return respondWithJson(request, { error }, init);
    }
  };
}

/** Some servers replace the global `Response`, so `instanceof` could take a refusal for a user. It throws on no answer. */
function isResponse(value: WorkbenchUser | Response): value is Response {
  return 'status' in value && 'headers' in value;
}
