// What `@cubewright/rolap` needs to put the evaluator over a database. It is not public API: any release may change it.

export type { MemoryGauge } from './budget.ts';
export type { FunctionRegistry } from './compile/registry.ts';
export type { StatementOptions } from './compile/statement-options.ts';
export { type CellFacts, findCellFacts } from './drillthrough/cell-facts.ts';
export { standInForRest, takesRest } from './facts/rest.ts';
export { localeOf } from './format/locale-identifiers.ts';
export { withCurrencyOf } from './format/locale-symbols.ts';
export { describeFunctions } from './functions/describe.ts';
export { createFunctionRegistry } from './functions/library.ts';
export { adaptAggregator } from './functions/plugins/aggregators.ts';
export { type ExtensionKind, type ExtensionOf, PluginCatalog, type Registered } from './functions/plugins/catalog.ts';
export { isCellValue } from './functions/plugins/check-result.ts';
export { pluginFailure, type Watch, type Watchdog, wrongType } from './functions/plugins/failures.ts';
export {
  adaptCellFormatter,
  adaptMemberFormatter,
  adaptPropertyFormatter,
  cellFormattersOf,
} from './functions/plugins/formatters.ts';
export * from './index.ts';
export { Labels } from './labels/labels.ts';
export { plainMember } from './labels/plain-member.ts';
export { browseCube } from './metadata/browse-cube.ts';
export {
  type AggregateFunction,
  type AggregatorPart,
  COMBINATIONS,
  type Combination,
  combinationOf,
  partsCombine,
  ruleOf,
} from './model/aggregators.ts';
export { Cube } from './model/cube.ts';
export type * from './model/definitions.ts';
export type { Dimension } from './model/dimension.ts';
export type { Hierarchy } from './model/hierarchy.ts';
export { keyName, keyNamed, keyText } from './model/key-text.ts';
export type { Level } from './model/level.ts';
export type { Measure } from './model/measure.ts';
export type { OrderKey } from './model/member.ts';
export { Member, type MemberDetail, type Rest, type Selection, type TextOrder } from './model/member.ts';
export { compareChildren, compareMembers, compareOrderKeys, compareSiblings, firstOf } from './model/natural-order.ts';
export { anchorOf, signOf } from './model/signs.ts';
export { parseName } from './names/parse-name.ts';
export { isPeriod } from './periods/reading.ts';
export { Timeline } from './periods/timeline.ts';
export { executeQuery } from './query/execute-query.ts';
export type { KeptQuery, QueryKeeper } from './query/kept-query.ts';
export { listParameters } from './query/list-parameters.ts';
export { validateCube } from './query/validate-cube.ts';
export { visibleCube } from './query/visible-cube.ts';
export { DEFAULT_CALC_SETTINGS, followsMicrosoft } from './settings.ts';
export type * from './source/data-source.ts';
export type { MemberOrder, Roster, RosterPart } from './source/roster.ts';
export type { CellRun, RunWriter } from './source/run-writer.ts';
export type { FactRegion } from './totals/regions.ts';
export { Trace } from './trace/trace.ts';
export { WarningLog } from './warnings/warning-log.ts';
