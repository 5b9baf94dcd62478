import type { Database } from '@cubewright/dialects';
import type { Engine, EngineOptions, Hooks } from '@cubewright/rolap';
import type { LocalCopy, LocalCopyOptions } from '@cubewright/rolap/local-copy';

/** How to open one catalog, and how to tell that it must be opened again. */
export interface CatalogSource {
  /** Undefined if it takes the name of its schema. */
  readonly name: string | undefined;
  /** Of whoever has none of their own. */
  readonly roles: readonly string[] | undefined;
  readonly hasRoleProviders: boolean;
  /** Those whose change calls for a reload. */
  readonly files: readonly string[];
  /** That of the local copy which it keeps, in full. */
  readonly copyPath?: string | undefined;
  /** All that the engine is made from. While that stays deeply equal, the engine is kept, with its caches. */
  revision(): Promise<unknown>;
  open(given: GivenByServer): Promise<OpenedCatalog>;
}

export interface GivenByServer extends Pick<EngineOptions, 'segmentCache' | 'heapGauge'> {
  readonly hooks: readonly Hooks[];
  /** For its local copy, if it has one. */
  readonly copy: Pick<LocalCopyOptions, 'keepUsable' | 'onRefresh'>;
}

export interface OpenedCatalog {
  readonly engine: Engine;
  readonly database: Database;
  readonly localCopy?: LocalCopy | undefined;
  /** What may be wrong with the way that its data were read. */
  readonly doubts?: readonly string[];
  close(): Promise<void>;
}
