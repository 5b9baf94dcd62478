// One browser and one server, for all the test files of a worker. They start with the first test that needs them, and
// end with the worker.
import type { BrowserContextOptions } from 'playwright-core';
import { onTestFinished } from 'vitest';
import type { WorkbenchOptions } from '../src/index.ts';
import { chromiumPath, launchChromium } from './chromium.ts';
import { useCatalogs } from './fixture.ts';
import { listen } from './server.ts';
import { linkOf, openWorkbench } from './workbench-page.ts';

export const hasNoBrowser = chromiumPath === undefined;

const LAPTOP = { width: 1366, height: 768 };

interface OpenOptions {
  readonly role?: string;
  /** What `serve` gave. Without it, the shared catalogs. */
  readonly at?: string;
  readonly viewport?: { readonly width: number; readonly height: number };
  /** Such as `locale`, `timezoneId`, `hasTouch` or `permissions`. The page then shares no cached script with others. */
  readonly context?: BrowserContextOptions;
}

/** By the first part of their path. */
const handlers = new Map<string, (request: Request) => Promise<Response>>();
let starting: ReturnType<typeof start> | undefined;
let origin: string;

async function start() {
  const [server, browser] = await Promise.all([
    listen(async (request) => {
      const handler = handlers.get(new URL(request.url).pathname.split('/')[1]);
      return handler ? handler(request) : new Response(null, { status: 404 });
    }),
    launchChromium(),
  ]);
  origin = server.origin;
  return { browser, sharedContext: await browser.newContext({ locale: 'en-US' }) };
}

async function newPage(options: BrowserContextOptions | undefined) {
  const { browser, sharedContext } = await starting;
  if (options === undefined) return sharedContext.newPage();
  const context = await browser.newContext({ locale: 'en-US', ...options });
  onTestFinished(() => context.close());
  return context.newPage();
}

/** Call it once in a `describe`. It gives all that `useCatalogs` does, too. */
export function useWorkbench() {
  const fixture = useCatalogs();
  if (!handlers.has('olap')) handlers.set('olap', fixture.handlerWith({ basePath: '/olap' }));

  /** Mounts a handler with other options, and gives its path for `open`'s `at`. */
  function serve(options: Partial<WorkbenchOptions>): string {
    const path = `olap${handlers.size}`;
    handlers.set(path, fixture.handlerWith({ ...options, basePath: path }));
    return path;
  }

  const address = (at = 'olap') => `${origin}/${at}/`;

  /** Opens a view of version 1, a fragment that is given as text, or else the first view. */
  async function open(view?: object | string, { role, at, viewport = LAPTOP, context }: OpenOptions = {}) {
    starting ??= start();
    const page = await newPage(context);
    await page.setViewportSize(viewport);
    if (role !== undefined) await page.setExtraHTTPHeaders({ 'x-role': role });
    return openWorkbench(page, address(at) + (typeof view === 'object' ? linkOf(view) : (view ?? '')));
  }

  return { ...fixture, serve, address, open };
}
