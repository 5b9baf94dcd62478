import { quote } from './problems/quote.ts';
import { SchemaError } from './problems/schema-error.ts';
import { suggest } from './problems/suggest.ts';

const FORMATS = ['xml', 'yaml', 'json'] as const;
export type SchemaFormat = (typeof FORMATS)[number];

export function checkedFormat(format: SchemaFormat): SchemaFormat {
  if (FORMATS.includes(format)) return format;
  throw new SchemaError({
    code: 'CONFIG_INVALID_OPTION',
    message: `The option format must be xml, yaml or json, not ${quote(String(format))}.`,
    suggestions: suggest(String(format), FORMATS),
  });
}
