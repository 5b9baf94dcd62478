import type { SchemaFormat } from './format.ts';
import type { Schema4 } from './model/mondrian4/schema.ts';
import type { Schema } from './model/schema.ts';
import type { SchemaProblem, SourcePosition } from './problems/problem.ts';

/** A schema, with what is known of the text it was read from. */
export interface SchemaDocument {
  readonly schema: Schema;
  /** Absent when it was given as an object. */
  readonly format: SchemaFormat | undefined;
  /** The decoded text that lines and columns refer to. Absent when it was given as an object. */
  readonly text: string | undefined;
  readonly warnings: readonly SchemaProblem[];
  /** Where an object of `schema` was written; with `field`, where that field was, or else the object. */
  locate(object: object, field?: string): SourcePosition | undefined;
}

/** The same for a Mondrian 4 schema. */
export interface Schema4Document extends Omit<SchemaDocument, 'schema'> {
  readonly schema: Schema4;
}

export type AnySchemaDocument = SchemaDocument | Schema4Document;

export function isMondrian4(document: AnySchemaDocument): document is Schema4Document {
  return 'physicalSchema' in document.schema;
}
