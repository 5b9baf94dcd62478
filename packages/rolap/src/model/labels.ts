import type { ElementDefinition } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type { DataType } from '@cubewright/udf-sdk';

/** The part of a schema's element that names and describes it. */
export function labelsOf({ name, caption, description, visible, annotations }: ElementDefinition): ElementDefinition {
  return { name, caption, description, visible, annotations };
}

export function dataTypeOf(type: xml.DataType): DataType {
  return type.toLowerCase() as Lowercase<xml.DataType>;
}
