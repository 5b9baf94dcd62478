import { stringify } from 'yaml';
import { isMondrian4 } from '../document.ts';
import { checkedFormat, type SchemaFormat } from '../format.ts';
import type { AnySchemaSource } from '../read/parse-source.ts';
import { readAnySchema } from '../read/read-schema.ts';
import type { SchemaLimits } from '../source/limits.ts';
import { MONDRIAN_3 } from '../xml/elements.ts';
import { MONDRIAN_4 } from '../xml/mondrian4-elements.ts';
import { abbreviate } from './abbreviate.ts';
import { writeXml } from './write-xml.ts';

export interface WriteOptions extends SchemaLimits {
  /** By default `xml`. */
  readonly format?: SchemaFormat | undefined;
}

/** Writes a schema as text that reads back as the same model. Defaults are left out. */
export function writeSchema(source: AnySchemaSource, { format = 'xml', ...limits }: WriteOptions = {}): string {
  const document = readAnySchema(source, limits);
  const { schema } = document;
  const vocabulary = isMondrian4(document) ? MONDRIAN_4 : MONDRIAN_3;
  const { model } = vocabulary.root;
  switch (checkedFormat(format)) {
    case 'xml':
      return writeXml(schema, vocabulary);
    case 'yaml':
      return stringify(abbreviate(model, schema), {
        lineWidth: 0,
        // Older YAML readers then agree, to which `no` is false and `<<` a merge.
        compat: 'yaml-1.1',
      });
    case 'json':
      return `${JSON.stringify(abbreviate(model, schema), null, 2)}\n`;
  }
}
