export type * from './aggregator.ts';
export type { ChangeListener, Flush, Region } from './change-listener.ts';
export {
  type Arguments,
  type Dependence,
  defineFunction,
  type FunctionDefinition,
  type FunctionExample,
  type FunctionOptions,
  type Lazy,
  type Overload,
  type OverloadDefinition,
  overload,
  type Returns,
  type Signature,
  type Values,
} from './define-function.ts';
export { definePlugin, type Plugin, SPI_VERSION } from './define-plugin.ts';
export type { EvaluationContext } from './evaluation-context.ts';
export type * from './extension.ts';
export type * from './formatters.ts';
export type * from './metadata.ts';
export { type Multiplicity, Parameter, type SameAs, sameAs, types } from './parameter.ts';
export type * from './readers.ts';
export type * from './role-provider.ts';
export type * from './schema-processor.ts';
