import type { Aggregator } from './aggregator.ts';
import type { ChangeListener } from './change-listener.ts';
import type { FunctionDefinition } from './define-function.ts';
import type { CellFormatter, MemberFormatter, PropertyFormatter } from './formatters.ts';
import type { CellReader, MemberReader } from './readers.ts';
import type { RoleProvider } from './role-provider.ts';
import type { SchemaProcessor } from './schema-processor.ts';

/** The version of these interfaces. It changes only when a plug-in written for the last one could stop working. */
export const SPI_VERSION = 1;

/** All that one package adds to an engine. */
export interface Plugin {
  /** What errors call it; usually the name of its package. */
  readonly name: string;
  /** The version that it was written for, as a literal number. An engine refuses one that it does not implement. */
  readonly spiVersion: typeof SPI_VERSION;
  readonly functions?: readonly FunctionDefinition[];
  readonly aggregators?: readonly Aggregator[];
  readonly cellFormatters?: readonly CellFormatter[];
  readonly memberFormatters?: readonly MemberFormatter[];
  readonly propertyFormatters?: readonly PropertyFormatter[];
  readonly memberReaders?: readonly MemberReader[];
  readonly cellReaders?: readonly CellReader[];
  readonly schemaProcessors?: readonly SchemaProcessor[];
  readonly changeListeners?: readonly ChangeListener[];
  readonly roleProviders?: readonly RoleProvider[];
}

/** Declares a plug-in, and so gives each of its methods its types. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
