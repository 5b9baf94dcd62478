import { z } from 'zod';

/** A date is its wall clock in ISO 8601. A number that JSON cannot hold, such as `NaN` or 2^60, is its text. */
const value = z.union([
  z.null(),
  z.boolean(),
  z.number(),
  z.string(),
  z.object({ date: z.string() }),
  z.object({ number: z.string() }),
]);

const cell = z.object({
  value,
  /** Absent where a server sent none. */
  formatted: z.string().optional(),
  error: z.string().optional(),
});

const cells = z.object({
  kind: z.literal('cells'),
  /** For each axis and position, the unique names of the members. */
  axes: z.array(z.array(z.array(z.string()))),
  /** By ordinal, in which axis 0 varies fastest. An empty cell may be left out. */
  cells: z.record(z.string(), cell),
});

const rows = z.object({ kind: z.literal('rows'), columns: z.array(z.string()), rows: z.array(z.array(value)) });
const refused = z.object({ kind: z.literal('refused'), message: z.string() });
const timedOut = z.object({ kind: z.literal('timed-out'), seconds: z.number() });
/** The side could not be asked this query. */
const unasked = z.object({ kind: z.literal('unasked'), message: z.string() });

export const replyModel = z.object({
  answer: z.discriminatedUnion('kind', [cells, rows, refused, timedOut, unasked]),
  milliseconds: z.number(),
});

export type Value = z.infer<typeof value>;
export type AnswerCell = z.infer<typeof cell>;
export type Cells = z.infer<typeof cells>;
export type Rows = z.infer<typeof rows>;
/** What one side said to one query, in a form that both sides and a recording share. */
export type Answer = Reply['answer'];
export type Reply = z.infer<typeof replyModel>;

export const EMPTY_CELL: AnswerCell = { value: null };

export function toValue(raw: null | boolean | number | bigint | string | Date): Value {
  if (raw instanceof Date) return { date: raw.toJSON()?.replace(/Z$/, '') ?? 'invalid' };
  if (typeof raw === 'bigint') return Number.isSafeInteger(Number(raw)) ? Number(raw) : { number: String(raw) };
  return typeof raw === 'number' && !Number.isFinite(raw) ? { number: String(raw) } : raw;
}

export function valueText(shown: Value): string {
  if (shown === null) return 'empty';
  if (typeof shown !== 'object') return JSON.stringify(shown);
  return 'date' in shown ? shown.date : shown.number;
}

export function unaskedBecause(message: string): Reply {
  return { answer: { kind: 'unasked', message }, milliseconds: 0 };
}
