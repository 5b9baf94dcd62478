import { z } from 'zod';

/** A string that authors may also write as a number, such as a key or a row count. */
export const literal = z.union([z.string(), z.number().transform(String)]);

/** A list that may be left out. */
export function listOf<Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> {
  return z.array(item).default([]);
}

export const dataTypeModel = z.enum(['String', 'Numeric', 'Integer', 'Boolean', 'Date', 'Time', 'Timestamp']);
export type DataType = z.output<typeof dataTypeModel>;

export const annotations = z
  .record(z.string(), z.string())
  .default({})
  .describe('Named texts for client tools. The engine passes them on.');
export type Annotations = z.output<typeof annotations>;

export const labels = {
  caption: z.string().optional().describe('The name shown to people.'),
  description: z.string().optional(),
};

export const visible = z.boolean().default(true).describe('Whether client tools list it. No MDX answer changes.');

export const sqlModel = z.strictObject({
  dialect: z.string().default('generic'),
  text: z.string(),
});
/** A piece of SQL, and the dialect it is written in. */
export type Sql = z.output<typeof sqlModel>;

export function genericSql(text: string): Sql {
  return { dialect: 'generic', text };
}

export const sqlVariants = z
  .union([z.string().transform((text) => [genericSql(text)]), z.array(sqlModel).min(1)])
  .describe("SQL as one text, or one for each dialect. The database's own is taken, else the generic one.");

export const scriptModel = z.strictObject({
  language: z.string().default('JavaScript'),
  text: z.string(),
});
export type Script = z.output<typeof scriptModel>;

export const formatterModel = z.strictObject({
  className: z.string().optional().describe('The name of the plug-in that formats.'),
  script: scriptModel.optional(),
});
/** A cell, member or property formatter. */
export type Formatter = z.output<typeof formatterModel>;
