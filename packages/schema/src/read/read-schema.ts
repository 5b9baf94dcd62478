import { type AnySchemaDocument, isMondrian4, type Schema4Document, type SchemaDocument } from '../document.ts';
import type { Schema4, Schema4Input } from '../model/mondrian4/schema.ts';
import type { Schema, SchemaInput } from '../model/schema.ts';
import { refuseErrors } from '../problems/collector.ts';
import { SchemaError } from '../problems/schema-error.ts';
import { type AnySchemaSource, parseSource, type ReadOptions, type SchemaSource } from './parse-source.ts';

/**
 * Reads a Mondrian 3 schema without checking that its parts fit together, which `loadSchema` does too.
 * @throws SchemaError when the source is malformed or a value is missing or of the wrong kind.
 */
export function readSchema(source: SchemaSource, options: ReadOptions = {}): SchemaDocument {
  const { document, problems } = parseSource(source, options);
  refuseMondrian4(document);
  refuseErrors(problems);
  return document;
}

/** As `readSchema`, for a schema of either version. `isMondrian4` tells which it was. */
export function readAnySchema(source: AnySchemaSource, options: ReadOptions = {}): AnySchemaDocument {
  const { document, problems } = parseSource(source, options);
  refuseErrors(problems);
  return document;
}

/** Types a schema that is written in code, and fills in its defaults. */
export function defineSchema(schema: SchemaInput): Schema {
  return readSchema(schema).schema;
}

/** As `defineSchema`, for a Mondrian 4 schema. */
export function defineSchema4(schema: Schema4Input): Schema4 {
  return (readAnySchema({ ...schema, metamodelVersion: '4.0' }) as Schema4Document).schema;
}

export function refuseMondrian4(document: AnySchemaDocument): asserts document is SchemaDocument {
  if (!isMondrian4(document)) return;
  throw new SchemaError({
    code: 'SCHEMA_MONDRIAN_4',
    message: 'This is a Mondrian 4 schema, which has a model of its own. Read it with readAnySchema or loadAnySchema.',
    ...document.locate(document.schema),
  });
}
