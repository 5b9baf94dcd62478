import * as z from 'zod/mini';

/** Names are written into MDX, so each must be a name and nothing more. */
const uniqueName = z.string().check(z.regex(/^\[(?:[^\]]|\]\])*\](?:(?:\.&?|&)\[(?:[^\]]|\]\])*\])*$/));

function listOf<Item extends z.ZodMiniType>(item: Item): z.ZodMiniDefault<z.ZodMiniArray<Item>> {
  return z._default(z.array(item), () => []);
}

const sort = z.object({
  /** Without it, by caption. */
  measure: z.optional(uniqueName),
  /** The members of the opposite edge at which the measure is read. */
  at: listOf(z.object({ hierarchy: uniqueName, member: uniqueName })),
  descending: z.boolean(),
});

const field = z.object({
  hierarchy: uniqueName,
  /** A level, and those below it that are opened as a whole. Empty for a named set. */
  levels: listOf(uniqueName),
  namedSet: z.optional(uniqueName),
  /** Members that are open although `levels` leaves them shut, and the other way round. */
  expanded: listOf(uniqueName),
  collapsed: listOf(uniqueName),
  sort: z.optional(sort),
  top: z.optional(z.object({ count: z.int().check(z.minimum(1)), measure: uniqueName, bottom: z.boolean() })),
});

const fields = listOf(field.check(z.refine(({ levels, namedSet }) => levels.length > 0 === (namedSet === undefined))));

/** `ancestors` run from the top, without the All member. */
const choice = z.object({ member: uniqueName, caption: z.string(), ancestors: listOf(uniqueName) });

const filter = z.object({
  hierarchy: uniqueName,
  /** With none, the filter keeps everything. */
  choices: listOf(choice),
  exclude: z._default(z.boolean(), false),
});

/** Version 1 of the view. Links hold it for ever: a field may be added with a default, and none may change its meaning. */
export const viewSchema = z.object({
  catalog: z.string(),
  cube: z.string(),
  measures: listOf(uniqueName),
  measuresOn: z._default(z.enum(['rows', 'columns']), 'columns'),
  rows: fields,
  columns: fields,
  filters: listOf(filter),
  totals: z._default(z.boolean(), true),
  hideEmpty: z._default(z.boolean(), true),
  display: z._default(z.enum(['table', 'bar', 'line', 'heatmap']), 'table'),
  /** A statement that the user wrote, which runs in place of the one that the fields describe. */
  mdx: z.optional(z.string()),
});

export type View = z.infer<typeof viewSchema>;
export type Field = z.infer<typeof field>;
export type Sort = z.infer<typeof sort>;
export type Filter = z.infer<typeof filter>;
export type Choice = z.infer<typeof choice>;
export type EdgeName = 'rows' | 'columns';
export type Display = View['display'];
