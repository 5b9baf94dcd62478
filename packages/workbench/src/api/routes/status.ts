import { z } from 'zod';
import { catalogNamed } from '../call.ts';
import { rightsTagOf } from '../rights-tag.ts';
import { defineRoute, IN_CATALOG } from '../route.ts';
import type { StatusResponse } from '../types.ts';

/** It asks neither the engine nor the database, so a page may call it every few seconds. */
export const status = defineRoute({
  method: 'GET',
  input: { catalog: IN_CATALOG.catalog, since: z.iso.datetime({ offset: true }).optional() },
  answer: async ({ catalog, since }, call): Promise<StatusResponse> => {
    const { status } = catalogNamed(call, catalog);
    const isKnown = since !== undefined && status !== undefined;
    const hasChanged = isKnown && Date.parse(status.changedAt) >= Date.parse(since);
    return { status, hasChanged, rightsTag: rightsTagOf(call) };
  },
});
