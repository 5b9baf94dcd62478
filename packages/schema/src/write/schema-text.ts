import { type AnySchemaSource, isDocument, textOf } from '../read/parse-source.ts';
import { limitsOf, type SchemaLimits } from '../source/limits.ts';
import { writeSchema } from './write-schema.ts';

/** The text of a source, decoded but not read, so it may be a template. A model object is written as XML. */
export function schemaText(source: AnySchemaSource, limits: SchemaLimits = {}): string {
  const text = isDocument(source) ? source.text : textOf(source, limitsOf(limits))?.text;
  return text?.replace(/^\uFEFF+/, '') ?? writeSchema(source);
}
