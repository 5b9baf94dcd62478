import type { SchemaDocument } from '../document.ts';
import type { Schema, SchemaInput } from '../model/schema.ts';
import { refuseErrors } from '../problems/collector.ts';
import { parseSource, type ReadOptions, type SchemaSource } from './parse-source.ts';

/**
 * Reads a schema without checking that its parts fit together, which `loadSchema` does too.
 * @throws SchemaError when the source is malformed or a value is missing or of the wrong kind.
 */
export function readSchema(source: SchemaSource, options: ReadOptions = {}): SchemaDocument {
  const { document, problems } = parseSource(source, options);
  refuseErrors(problems);
  return document;
}

/** Types a schema that is written in code, and fills in its defaults. */
export function defineSchema(schema: SchemaInput): Schema {
  return readSchema(schema).schema;
}
