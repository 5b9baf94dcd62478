import type { Probe, Settings } from '@cubewright/rolap';
import type { LocalCopyConfig } from '@cubewright/server';
import type { Plugin } from './config.ts';
import type { DatabaseSource } from './database-source.ts';
import type { PluginUse } from './plugin-use.ts';

/** All that is needed to open an engine, wherever it was said. */
export interface Catalog {
  /** Undefined for one that the flags describe, which takes the name of its schema. */
  readonly name?: string | undefined;
  readonly schema: SchemaLocation;
  /** Undefined if only `--schema` was given, which is enough for some commands. */
  readonly database?: DatabaseSource | undefined;
  /** With its path in full. */
  readonly localCopy?: LocalCopyConfig | undefined;
  readonly probe?: Probe | undefined;
  /** For a query that names none. */
  readonly roles?: readonly string[] | undefined;
  readonly locale?: string | undefined;
  readonly plugins: readonly Plugin[];
  readonly pluginUse?: PluginUse;
  readonly settings: Partial<Settings>;
}

export interface SchemaLocation {
  /** The file, or else what to call the text in messages. */
  readonly path: string;
  /** The schema itself, where it is not in a file. */
  readonly text?: string | undefined;
}
