import type { CubeResponse } from '../../api/types.ts';
import type { CubeName } from './client.ts';
import { useConnection } from './connection.ts';
import { type CubeStore, keyOf } from './cube-store.ts';
import { useRequest } from './use-request.ts';

/** Those of some cubes that have been read, by `keyOf`. One that fails does not keep the others back. */
export function useCubes(store: CubeStore, names: readonly CubeName[]): ReadonlyMap<string, CubeResponse> {
  const key = JSON.stringify([store.edition, useConnection(), names]);
  const { value } = useRequest(names.length === 0 ? undefined : key, async () => {
    const outcomes = await Promise.allSettled(names.map(async (name) => [keyOf(name), await store.get(name)] as const));
    return new Map(outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : [])));
  });
  return value ?? new Map();
}
