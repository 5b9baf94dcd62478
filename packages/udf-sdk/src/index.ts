export {
  type ChangeListener,
  type ChangeListenerOptions,
  defineChangeListener,
  type Flush,
  type Region,
} from './change-listener.ts';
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
export type { EvaluationContext } from './evaluation-context.ts';
export type * from './metadata.ts';
export { type Multiplicity, Parameter, type SameAs, sameAs, types } from './parameter.ts';
