import { stringify } from 'yaml';
import { checkedFormat, type SchemaFormat } from '../format.ts';
import { schemaModel } from '../model/schema.ts';
import type { SchemaSource } from '../read/parse-source.ts';
import { readSchema } from '../read/read-schema.ts';
import type { SchemaLimits } from '../source/limits.ts';
import { abbreviate } from './abbreviate.ts';
import { writeXml } from './write-xml.ts';

export interface WriteOptions extends SchemaLimits {
  /** By default `xml`. */
  readonly format?: SchemaFormat | undefined;
}

/** Writes a schema as text that reads back as the same model. Defaults are left out. */
export function writeSchema(source: SchemaSource, { format = 'xml', ...limits }: WriteOptions = {}): string {
  const { schema } = readSchema(source, limits);
  switch (checkedFormat(format)) {
    case 'xml':
      return writeXml(schema);
    case 'yaml':
      return stringify(abbreviate(schemaModel, schema), {
        lineWidth: 0,
        // Older YAML readers then agree, to which `no` is false and `<<` a merge.
        compat: 'yaml-1.1',
      });
    case 'json':
      return `${JSON.stringify(abbreviate(schemaModel, schema), null, 2)}\n`;
  }
}
