import { api, errorOf } from './client.ts';
import { ApiError } from './transport.ts';

/**
 * Makes a function that loads a part of the page's code, once. A browser remembers an `import()` that failed until the
 * page is reloaded, so the import is only tried when the server has just answered.
 */
export function codeLoader<Module>(importModule: () => Promise<Module>): () => Promise<Module> {
  let loaded: Module | undefined;
  return async () => {
    if (loaded !== undefined) return loaded;
    await api.status({}).catch((thrown: unknown) => {
      // A user who has no catalog still gets the page's files.
      if (errorOf(thrown).code !== 'REQUEST_UNKNOWN_CATALOG') throw thrown;
    });
    loaded = await importModule().catch(() => {
      const message = 'The server may have been upgraded. Reload the page: its address holds this view.';
      throw new ApiError({ code: 'PAGE_OUTDATED', message });
    });
    return loaded;
  };
}
