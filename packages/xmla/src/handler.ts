import type { XmlaHandler, XmlaOptions } from './options.ts';

/** Serves XML for Analysis at whatever path it is mounted on. */
export function createXmlaHandler(options: XmlaOptions): XmlaHandler {
  return async (request) => {
    const user = await options.identify?.(request);
    return user instanceof Response ? user : new Response(null, { status: 501 });
  };
}
