import type { ExecutionOptions } from '../evaluation/execution.ts';
import type { CellFormatter } from '../model/definitions.ts';
import type { FunctionRegistry } from './registry.ts';

/** What the caller gives to have a statement compiled and run. */
export interface StatementOptions extends ExecutionOptions {
  readonly functions: FunctionRegistry;
  /** What a query's `CELL_FORMATTER` property may name. */
  readonly cellFormatters?: ReadonlyMap<string, CellFormatter> | undefined;
  /** What `ParamRef("Role")` lists. */
  readonly roleNames?: readonly string[] | undefined;
  /** The values of the statement's and the schema's parameters, by name. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}
