import { DEFAULT_SCHEMA_LIMITS } from '../schema-files.ts';

/** The limits that the engine holds, beside those of evaluation. */
export interface LimitSettings {
  /** The most queries and drill-throughs that run at once; 0 for no limit. The others wait, in order of arrival. */
  readonly maxConcurrentQueries: number;
  /** The most that may wait. */
  readonly maxQueuedQueries: number;
  /** The most bytes of heap that a query may hold while it is evaluated. The cache's are not among them. */
  readonly maxQueryBytes: number;
  /** How full the process's heap may get before a query that wants more is refused; 0 for no limit. */
  readonly maxHeapPercent: number;
  /** The most members that one SQL statement may read. */
  readonly maxMembers: number;
  /** The most rows that a drill-through gives; 0 for no limit. */
  readonly maxDrillthroughRows: number;
  /** The most bytes or characters in a schema's source. */
  readonly maxSchemaSize: number;
  /** The most XML elements and attributes in it, or as much of YAML or JSON. */
  readonly maxSchemaNodes: number;
  /** How deeply its elements, objects and entities may nest; at most 500. */
  readonly maxSchemaDepth: number;
  /** The most characters that its XML entities or YAML aliases may add. */
  readonly maxSchemaExpansion: number;
}

export const DEFAULT_LIMIT_SETTINGS: LimitSettings = Object.freeze({
  maxConcurrentQueries: 100,
  maxQueuedQueries: 10_000,
  maxQueryBytes: 2 * 2 ** 30,
  maxHeapPercent: 70,
  maxMembers: 5_000_000,
  maxDrillthroughRows: 0,
  ...DEFAULT_SCHEMA_LIMITS,
});
