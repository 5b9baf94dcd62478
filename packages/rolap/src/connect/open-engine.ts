import { COPY_SERVICES } from '../cache/copy-service.ts';
import { createEngine } from '../engine/create-engine.ts';
import type { Engine, EngineOptions } from '../engine/engine.ts';
import type { LocalCopy, LocalCopyOptions } from '../local-copy/local-copy.ts';

/** A local copy as a catalog describes it. Its schema, its database and its probe are the catalog's. */
export type CatalogCopy = Omit<LocalCopyOptions, keyof EngineOptions>;

export interface OpenEngineOptions extends Omit<EngineOptions, 'localCopy'> {
  readonly localCopy?: LocalCopy | CatalogCopy | undefined;
}

export interface OpenEngine {
  readonly engine: Engine;
  readonly localCopy: LocalCopy | undefined;
  /** Closes the engine, and the copy if that was opened with it. */
  close(): Promise<void>;
}

/** An engine with the local copy that its options describe. Nothing of the copy is loaded for one without. */
export async function openEngine({ localCopy: given, ...options }: OpenEngineOptions): Promise<OpenEngine> {
  if (given === undefined || isOpenCopy(given)) {
    const engine = await createEngine({ ...options, localCopy: given });
    return { engine, localCopy: given, close: () => engine.close() };
  }
  const { openLocalCopy } = await import('../local-copy/open-local-copy.ts');
  const localCopy = await openLocalCopy({ ...options, ...given });
  try {
    const engine = await createEngine({ ...options, probe: undefined, localCopy });
    return { engine, localCopy, close: () => engine.close().finally(() => localCopy.close()) };
  } catch (error) {
    await localCopy.close();
    throw error;
  }
}

export function isOpenCopy(copy: object): copy is LocalCopy {
  return COPY_SERVICES.has(copy);
}
