import type { Database } from '@cubewright/dialects';
import type { Engine, EngineOptions, Hooks } from '@cubewright/rolap';

/** How to open one catalog, and how to tell that it must be opened again. */
export interface CatalogSource {
  /** Undefined if it takes the name of its schema. */
  readonly name: string | undefined;
  /** Of whoever has none of their own. */
  readonly roles: readonly string[] | undefined;
  readonly hasRoleProviders: boolean;
  /** Those whose change calls for a reload. */
  readonly files: readonly string[];
  /** All that the engine is made from. While that stays deeply equal, the engine is kept, with its caches. */
  revision(): Promise<unknown>;
  open(given: GivenByServer): Promise<OpenedCatalog>;
}

export interface GivenByServer extends Pick<EngineOptions, 'segmentCache' | 'heapGauge'> {
  readonly hooks: readonly Hooks[];
}

export interface OpenedCatalog {
  readonly engine: Engine;
  readonly database: Database;
  /** What may be wrong with the way that its data were read. */
  readonly doubts?: readonly string[];
  close(): Promise<void>;
}
