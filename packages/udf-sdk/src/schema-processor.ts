import type { Awaitable, Call, Extension } from './extension.ts';

export interface SchemaRequest extends Call {
  /** A BCP 47 tag. */
  readonly locale: string;
  /** The engine's `properties` option, such as the entries of a connect string. */
  readonly properties: Readonly<Record<string, string>>;
}

/** Rewrites a schema's text, or writes one from nothing, before the engine reads it. */
export interface SchemaProcessor extends Extension {
  /**
   * The locales, beside the engine's own, for which it writes other captions and descriptions. It is run once for
   * each, and a query in one of them is shown those labels. All else comes from the run in the engine's locale.
   */
  readonly locales?: readonly string[];
  process(text: string, request: SchemaRequest): Awaitable<string>;
}
