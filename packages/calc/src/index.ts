export { type CellFacts, type FactRegion, findCellFacts } from './drillthrough/cell-facts.ts';
export { type CompiledFormat, compileFormat } from './format/compile-format.ts';
export { splitStyled } from './format/split-styled.ts';
export {
  describeFunctions,
  type FunctionDescription,
  type FunctionSignature,
  type SignatureParameter,
} from './functions/describe.ts';
export { createFunctionRegistry } from './functions/library.ts';
export { type ExtensionKind, type ExtensionOf, PlugInCatalog, type Registered } from './functions/plug-ins/catalog.ts';
export { isCellValue } from './functions/plug-ins/check-result.ts';
export { plugInFailure, type Watch, type Watchdog, wrongType } from './functions/plug-ins/failures.ts';
export {
  adaptCellFormatter,
  adaptMemberFormatter,
  adaptPropertyFormatter,
  cellFormattersOf,
} from './functions/plug-ins/formatters.ts';
export type { FunctionRegistry } from './functions/registry.ts';
export { Labels, type LabelsOptions } from './labels/labels.ts';
export { plainMember } from './labels/plain-member.ts';
export { createMemoryCube, type MemoryCube, type MemoryCubeOptions } from './memory/memory-cube.ts';
export type * from './memory/memory-definition.ts';
export { type BrowseOptions, browseCube } from './metadata/browse-cube.ts';
export type * from './metadata/cube-browser.ts';
export { Cube } from './model/cube.ts';
export type * from './model/definitions.ts';
export type { Dimension } from './model/dimension.ts';
export type { Hierarchy } from './model/hierarchy.ts';
export { keyText } from './model/key-text.ts';
export type { Level } from './model/level.ts';
export type { Measure } from './model/measure.ts';
export { Member, type MemberOptions } from './model/member.ts';
export { compareChildren, compareMembers, compareOrderKeys, compareSiblings } from './model/natural-order.ts';
export type { ParameterInfo, ParameterKind } from './parameters/parameter.ts';
export { type ExecuteOptions, executeQuery } from './query/execute-query.ts';
export { listParameters } from './query/list-parameters.ts';
export type { Axis, Cell, Result } from './query/result.ts';
export type { StatementOptions } from './query/statement.ts';
export { validateCube } from './query/validate-cube.ts';
export { visibleCube } from './query/visible-cube.ts';
export { type CalcSettings, DEFAULT_CALC_SETTINGS } from './settings.ts';
export type * from './source/data-source.ts';
export type * from './trace/plan.ts';
export { Trace } from './trace/trace.ts';
