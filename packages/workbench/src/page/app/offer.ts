import type { CatalogsResponse } from '../../api/types.ts';
import { api } from '../api/client.ts';
import { CubeStore } from '../api/cube-store.ts';

/** What the server offers this user. A change of the schema or of their rights makes a new one. */
export interface Offer extends CatalogsResponse {
  readonly store: CubeStore;
}

export async function readOffer(signal: AbortSignal, edition = 0): Promise<Offer> {
  return { ...(await api.catalogs(signal)), store: new CubeStore(edition) };
}
