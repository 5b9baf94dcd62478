import type { Plugin } from '@cubewright/udf-sdk';
import type { SchemaSource } from '../schema-files.ts';

/** A schema, or a function that fetches it whenever the engine wants to read it. */
export type SchemaSupply = SchemaSource | (() => SchemaSource | Promise<SchemaSource>);

/** The options of an engine that say which plug-ins it has, and how it uses them. */
export interface PluginOptions {
  readonly plugins?: readonly Plugin[] | undefined;
  /** The names of the schema processors to run, in order. None runs unless it is named. */
  readonly schemaProcessors?: readonly string[] | undefined;
  /** Fetches and processes the schema before each request, and reloads it if its text has changed. */
  readonly useContentChecksum?: boolean | undefined;
  /** Handed to the schema processors. */
  readonly properties?: Readonly<Record<string, string>> | undefined;
  /** The names of the change listeners to ask. All are asked unless this is given. */
  readonly changeListeners?: readonly string[] | undefined;
  /** Runs the schema's `<Script>` elements. They are then trusted code, with all the rights of the process. */
  readonly allowScripts?: boolean | undefined;
  /** That of a query which names none, and of the schema processors; `en-US` unless given. */
  readonly locale?: string | undefined;
}
