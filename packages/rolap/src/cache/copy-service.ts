/** What an engine needs of a local copy. It is declared here so that an engine without one loads nothing of it. */
import type { Database, Reader, Relation } from '@cubewright/dialects';
import type { CubeModel } from '../cubes/cube-model.ts';
import { EngineError } from '../errors.ts';
import type { Model } from '../model/index.ts';
import type { SchemaContent } from '../plugins/schema-content.ts';
import type { Change } from './changes/change.ts';
import type { Scope } from './scope.ts';

export interface FollowedSchema {
  readonly cubes: readonly CubeModel[];
  readonly translation: { readonly model: Model };
}

export interface CopyService {
  /** Notices a refresh or a flush that another process has made. */
  catchUp(): Promise<void> | undefined;
  /** Holds the copy as it is now, whatever refreshes follow. */
  pin(): PinnedCopy;
  /** Keeps the cubes that some changes touch from any copy that was read before a time. */
  outdate(changes: readonly Change[], at: number): void;
  /** Keeps a cube from the copy as it is now. */
  setAside(cube: CubeModel, reason: string): void;
  /** Has each refresh copy what an engine's schema reads too, until the function that it gives is called. */
  follow(schema: () => FollowedSchema): () => void;
  rowsOf(relation: Relation): number | undefined;
  /** The database for a schema to ask about its tables. */
  catalogFor(database: Database, content: SchemaContent): Database;
  isOf(database: Database): boolean;
}

export interface PinnedCopy {
  /** When the source was read. Undefined while there is no copy. */
  readonly readAt: number | undefined;
  /** What reads a cube from the copy, or why nothing may. */
  serve(scope: Scope): { readonly reader: Reader; readonly readAt: number } | string;
  /** It may be called again. */
  release(): Promise<void>;
}

/** By the objects that `openLocalCopy` has given. */
export const COPY_SERVICES = new WeakMap<object, CopyService>();

export function serviceOf(localCopy: object, database: Database): CopyService {
  const service = COPY_SERVICES.get(localCopy);
  if (service?.isOf(database)) return service;
  const message = service
    ? 'The local copy is of another database than the engine is given.'
    : 'localCopy must be what openLocalCopy gives, once it is awaited.';
  throw new EngineError({ code: 'CONFIG_LOCAL_COPY', message });
}
