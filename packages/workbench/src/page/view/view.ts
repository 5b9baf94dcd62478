/**
 * A view is what the shelves hold, as plain data. It is all that a link or a saved view keeps, and `to-mdx.ts` makes
 * its statement.
 */
import * as z from 'zod/mini';
import { SHOWS } from './shows.ts';

/** Names are written into MDX, so each must be a name and nothing more. */
const uniqueName = z.string().check(z.regex(/^\[(?:[^\]]|\]\])*\](?:(?:\.&?|&)\[(?:[^\]]|\]\])*\])*$/));
const count = z.int().check(z.minimum(1));
const show = z.optional(z.enum(SHOWS));

function listOf<Item extends z.ZodMiniType>(item: Item): z.ZodMiniDefault<z.ZodMiniArray<Item>> {
  return z._default(z.array(item), () => []);
}

/** One measure may stand several times, each shown in another way. */
const measure = z.object({ measure: uniqueName, show, colours: z.optional(z.enum(['scale', 'diverging'])) });

/** A measure of the user's own. The rest of the view names it `[Measures].[name]`. */
const formula = z.object({
  name: z.string().check(z.regex(/^.+$/)),
  formula: z.string(),
  format: z.optional(z.string()),
});

const sort = z.object({
  /** Without it, by caption. */
  measure: z.optional(uniqueName),
  show,
  /** The members of the opposite edge at which the measure is read. */
  at: listOf(z.object({ hierarchy: uniqueName, member: uniqueName, caption: z.optional(z.string()) })),
  descending: z.boolean(),
});

const top = z.object({
  count,
  measure: uniqueName,
  bottom: z.boolean(),
  /** The level whose members are ranked. Without it, those that the field starts with. */
  level: z.optional(uniqueName),
  /** In a parent-child level, from 1 for the topmost. */
  generation: z.optional(count),
});

const field = z.object({
  hierarchy: uniqueName,
  /** A level, and those below it that are opened as a whole. Empty for a named set, or calculated members alone. */
  levels: listOf(uniqueName),
  namedSet: z.optional(uniqueName),
  /** The schema's calculated members, which follow the others. */
  calculated: listOf(uniqueName),
  /** Members that are open although `levels` leaves them shut, and the other way round. */
  expanded: listOf(uniqueName),
  collapsed: listOf(uniqueName),
  sort: z.optional(sort),
  top: z.optional(top),
});

const fields = listOf(
  field.check(
    z.refine(({ levels, namedSet, calculated }) =>
      namedSet === undefined ? levels.length + calculated.length > 0 : levels.length === 0,
    ),
  ),
);

/** `ancestors` run from the top, without the All member. */
const choice = z.object({ member: uniqueName, caption: z.string(), ancestors: listOf(uniqueName) });

const dates = z.object({
  from: z.optional(z.iso.date()),
  to: z.optional(z.iso.date()),
  /** In place of those, days counted from today, such as `last 30 days`. */
  range: z.optional(z.string()),
});

const textTest = z.object({
  level: uniqueName,
  test: z.enum(['contains', 'startsWith', 'endsWith']),
  text: z.string(),
});

const valueTest = z.object({
  level: uniqueName,
  measure: uniqueName,
  test: z.enum(['gt', 'gte', 'lt', 'lte', 'eq', 'ne', 'between']),
  bound: z.number(),
  /** The other end of `between`. */
  upper: z.optional(z.number()),
});

/** A fact must pass each part that it has. With none, it keeps everything. */
const filter = z.object({
  hierarchy: uniqueName,
  /** A member is ticked if the nearest of itself and its ancestors that either list has is among the choices. */
  choices: listOf(choice),
  exceptions: listOf(choice),
  /** Whether what is ticked is left out, or is all that is kept. */
  exclude: z._default(z.boolean(), false),
  dates: z.optional(dates),
  text: z.optional(textTest),
  value: z.optional(valueTest),
});

/** Version 2. Links hold it for ever: a key may be added with a default, and none may change its meaning. */
export const viewSchema = z.object({
  catalog: z.string(),
  cube: z.string(),
  measures: listOf(measure),
  formulas: listOf(formula),
  measuresOn: z._default(z.enum(['rows', 'columns']), 'columns'),
  rows: fields,
  columns: fields,
  filters: listOf(filter),
  totals: z._default(z.boolean(), true),
  hideEmpty: z._default(z.boolean(), true),
  display: z._default(z.enum(['table', 'bar', 'stacked', 'line', 'heatmap', 'scatter', 'figures']), 'table'),
  /** A statement that the user wrote, which runs in place of the one that the fields describe. */
  mdx: z.optional(z.string()),
});

export type View = z.infer<typeof viewSchema>;
export type Measure = z.infer<typeof measure>;
export type Formula = z.infer<typeof formula>;
export type Field = z.infer<typeof field>;
export type Sort = z.infer<typeof sort>;
export type Top = z.infer<typeof top>;
export type Filter = z.infer<typeof filter>;
export type Choice = z.infer<typeof choice>;
export type Dates = z.infer<typeof dates>;
export type TextTest = z.infer<typeof textTest>;
export type ValueTest = z.infer<typeof valueTest>;
export type EdgeName = 'rows' | 'columns';
export type Display = View['display'];
