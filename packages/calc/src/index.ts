export type { ParameterInfo, ParameterKind } from './compile/parameters/parameter.ts';
export { type CompiledFormat, compileFormat } from './format/compile-format.ts';
export { type StyledText, splitStyled } from './format/split-styled.ts';
export type { FunctionDescription, FunctionSignature, SignatureParameter } from './functions/describe.ts';
export {
  createMemoryCube,
  type MemoryCube,
  type MemoryCubeOptions,
  type MemoryQueryOptions,
} from './memory/memory-cube.ts';
export type {
  MemoryDimension,
  MemoryLevel,
  MemoryMeasure,
  MemoryProperty,
  MemoryRow,
} from './memory/memory-definition.ts';
export type { CubeBrowser, MeasureInfo, NamedSetInfo } from './metadata/cube-browser.ts';
export type { Aggregator } from './model/definitions.ts';
export type { Axis, Cell, Result } from './query/result.ts';
export type { CalcSettings } from './settings.ts';
export type { PlanNode, PlanPart, PlanPass, SparseWalks } from './trace/plan.ts';
export type { ResultWarning } from './warnings/result-warning.ts';
