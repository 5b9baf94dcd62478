import * as z from 'zod/mini';
import { type View, viewSchema } from './view.ts';

const VIEW_VERSION = 2;

export type Opened = { readonly view: View } | { readonly problem: string };

/** Version 1 had each measure as a bare name. All else that it had means the same in version 2. */
const version1 = z.looseObject({ measures: z._default(z.array(z.string()), () => []) });

/** A view as it is kept, in a link or by the server. */
export function viewToJson(view: View): Record<string, unknown> {
  return { version: VIEW_VERSION, ...JSON.parse(JSON.stringify(view, withoutEmptyLists)) };
}

/** Opens what any release kept. `noun` is what a problem calls it. */
export function viewFromJson(json: unknown, noun = 'view'): Opened {
  const { version } = (json ?? {}) as { version?: unknown };
  if (typeof version === 'number' && version > VIEW_VERSION) {
    return { problem: `This ${noun} was made by a later release of Cubewright.` };
  }
  const { data } = viewSchema.safeParse(version === 1 ? fromVersion1(json) : json);
  const isWhole = data !== undefined && (version === 1 || version === VIEW_VERSION);
  return isWhole ? { view: data } : { problem: `This ${noun} is damaged or cut short.` };
}

function fromVersion1(json: unknown): unknown {
  const { data } = version1.safeParse(json);
  return data && { ...data, measures: data.measures.map((measure) => ({ measure })) };
}

function withoutEmptyLists(_: string, value: unknown): unknown {
  return Array.isArray(value) && value.length === 0 ? undefined : value;
}
