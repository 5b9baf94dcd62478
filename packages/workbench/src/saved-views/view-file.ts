import { z } from 'zod';

/** Who may open a saved view: its owner, whoever has its link, or everyone, in whose lists it then stands. */
export type Sharing = 'private' | 'link' | 'everyone';

export const sharingModel: z.ZodType<Sharing> = z.enum(['private', 'link', 'everyone']);

/** What a list shows of a saved view. */
export interface ViewHeading {
  readonly name: string;
  /** As `ownerOf` gives it. */
  readonly owner: string;
  readonly ownerName?: string | undefined;
  readonly sharing: Sharing;
  readonly catalog: string;
  readonly cube: string;
  readonly savedAt: string;
}

export interface SavedView extends ViewHeading {
  /** The page's own JSON, which has a version of its own. The server keeps it as it is. */
  readonly view: Readonly<Record<string, unknown>>;
}

const VERSION = 1;

/** Version 1. Every later release must read it: a field may be added with a default, and none may change its meaning. */
const fileModel = z.object({
  name: z.string(),
  owner: z.string(),
  ownerName: z.string().optional(),
  sharing: sharingModel,
  catalog: z.string(),
  cube: z.string(),
  savedAt: z.iso.datetime(),
  view: z.record(z.string(), z.unknown()),
});

export function textOf(saved: SavedView): string {
  return `${JSON.stringify({ version: VERSION, ...saved })}\n`;
}

/** Throws an error that says what is wrong with the text. */
export function savedViewIn(text: string): SavedView {
  const json = JSON.parse(text);
  if (json?.version > VERSION) throw new Error('It was written by a later release of Cubewright.');
  if (json?.version !== VERSION) throw new Error('It has no version.');
  const { data, error } = fileModel.safeParse(json);
  if (error) throw new Error(z.prettifyError(error));
  return data;
}
