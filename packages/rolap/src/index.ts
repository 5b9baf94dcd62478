export type {
  Aggregator,
  Axis,
  Cell,
  CubeBrowser,
  FunctionDescription,
  FunctionSignature,
  MeasureInfo,
  NamedSetInfo,
  ParameterInfo,
  ParameterKind,
  PlanNode,
  PlanPart,
  PlanPass,
  Result,
  ResultWarning,
  SignatureParameter,
  SparseWalks,
  StyledText,
} from '@cubewright/calc';
export { splitStyled } from '@cubewright/calc';
export type {
  CellValue,
  Cube,
  DataType,
  Dimension,
  Flush,
  Hierarchy,
  Level,
  LevelProperty,
  LevelType,
  Member,
  MemberKey,
  Plugin,
  Region,
  Tuple,
  User,
} from '@cubewright/udf-sdk';
export type { RoleChoice } from './access/role-book.ts';
export type { AggregateControl, AggregateTableInfo } from './aggregates/aggregate-control.ts';
export type { CacheControl, FlushOutcome } from './cache/cache-control.ts';
export type { CacheState, CubeCacheState, SegmentState } from './cache/cache-state.ts';
export { formatCacheState } from './cache/format-cache-state.ts';
export type { Probe } from './cache/probe.ts';
export type { LogTail, SegmentCache } from './cache/shared/segment-cache.ts';
export { type CheckOptions, checkSchema } from './check/check-schema.ts';
export { type Connection, type ConnectOptions, connect } from './connect/connect.ts';
export type {
  DrillthroughColumn,
  DrillthroughOptions,
  DrillthroughResult,
  DrillthroughSummary,
} from './drillthrough/drillthrough.ts';
export { createEngine } from './engine/create-engine.ts';
export type {
  BrowseOptions,
  Engine,
  EngineOptions,
  ExplainOptions,
  QueryResult,
  SelectOptions,
  TableOptions,
} from './engine/engine.ts';
export { EngineError, type EngineErrorCode, type EngineErrorOptions } from './errors.ts';
export type { DataAge } from './explain/data-age.ts';
export type { ExplainedStatement, Explanation } from './explain/explanation.ts';
export type * from './hooks/hooks.ts';
export { type Logger, loggerHooks } from './hooks/logger-hooks.ts';
export type { CacheUse } from './hooks/observer.ts';
export { collectingHeapGauge } from './memory/collecting-gauge.ts';
export type { HeapGauge } from './memory/heap.ts';
export { type LocalizingOptions, localizingPlugin } from './plugins/locales/localizing-plugin.ts';
export type { PluginOptions, SchemaSupply } from './plugins/plugin-options.ts';
export type { QueryOptions } from './request/query-options.ts';
export type { RoleInput } from './schema-files.ts';
export { type PropertyOptions, type PropertyWarning, settingsFromProperties } from './settings/properties.ts';
export { DEFAULT_SETTINGS, type Settings } from './settings/settings.ts';
