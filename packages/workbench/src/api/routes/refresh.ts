import { z } from 'zod';
import { RequestError } from '../../http/request-error.ts';
import { catalogNamed } from '../call.ts';
import { defineRoute, IN_CATALOG } from '../route.ts';
import type { RefreshResponse } from '../types.ts';

export const refresh = defineRoute({
  method: 'POST',
  input: { catalog: IN_CATALOG.catalog, cube: z.string() },
  answer: async ({ catalog, cube }, call): Promise<RefreshResponse> => {
    if (call.user.mayRefresh !== true) {
      throw new RequestError({ status: 403, code: 'ACCESS_REFRESH_DENIED', message: 'You may not refresh a cube.' });
    }
    const { engine, asUser } = catalogNamed(call, catalog);
    // A flush knows no roles, so the cube is first found under the user's.
    const name = await engine.browse(cube, async (browser) => browser.cube.name, asUser);
    const { isDelivered } = await engine.cache.flush({ cube: name });
    return { isDelivered };
  },
});
