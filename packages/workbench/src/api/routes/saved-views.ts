// A saved view is a question and holds no answer: whoever opens it runs it under their own role.
import { z } from 'zod';
import { RequestError } from '../../http/request-error.ts';
import { type SavedView, sharingModel, type ViewHeading } from '../../saved-views/view-file.ts';
import type { Report, ViewFolder } from '../../saved-views/view-folder.ts';
import { type Call, catalogNamed } from '../call.ts';
import { defineRoute } from '../route.ts';
import type { JsonSavedView, ViewResponse, ViewsResponse } from '../types.ts';
import { cubesInSight, mayPublish, ownerOf } from '../view-rights.ts';

/** Far more than a view needs, and far less than overflows the stack when it is written. */
const MAX_DEPTH = 64;

const id = z.string();
const name = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .regex(/^\P{Cc}*$/u, 'Expected one line of text');

/** The page reads the rest. */
const viewModel = z
  .looseObject({ catalog: z.string(), cube: z.string() })
  .refine((json) => isShallow(json, MAX_DEPTH), `Expected at most ${MAX_DEPTH} levels of JSON`);

export const views = defineRoute({
  method: 'GET',
  input: {},
  answer: (_, call) =>
    withFolder(call, async (folder, report): Promise<ViewsResponse> => {
      const isInSight = await cubesInSight(call);
      const listed = [...(await folder.list(report))].filter(
        ([, each]) => isOwn(each, call) || (each.sharing === 'everyone' && isInSight(each)),
      );
      const described = listed.map(([id, heading]) => describe(id, heading, call));
      return { views: described.toSorted((one, other) => Date.parse(other.savedAt) - Date.parse(one.savedAt)) };
    }),
});

export const view = defineRoute({
  method: 'GET',
  input: { id },
  answer: ({ id }, call) =>
    withFolder(call, async (folder, report): Promise<ViewResponse> => {
      const saved = await ifOpenTo(call, await folder.read(id, report));
      return { ...describe(id, saved, call), view: saved.view };
    }),
});

export const addView = defineRoute({
  method: 'POST',
  input: { name, view: viewModel, sharing: sharingModel.default('private') },
  answer: ({ name, view, sharing }, call) =>
    withFolder(call, async (folder, report): Promise<JsonSavedView> => {
      const owner = ownerOf(call);
      if (owner === undefined) throw denied('Only those who are signed in may save views.');
      const saved = { name, owner, ownerName: call.user.name, sharing, ...(await contentOf(view, call)) };
      checkSharing(saved, call);
      return describe(await folder.inTurn(() => folder.add(saved, report)), saved, call);
    }),
});

export const changeView = defineRoute({
  method: 'POST',
  input: { id, name: name.optional(), view: viewModel.optional(), sharing: sharingModel.optional() },
  answer: ({ id, view, ...changes }, call) =>
    withFolder(call, async (folder, report): Promise<JsonSavedView> => {
      const content = view && (await contentOf(view, call));
      return folder.inTurn(async () => {
        const before = await ifOwnedBy(call, await folder.read(id, report));
        const saved = { ...before, ...changes, ...content, ownerName: call.user.name };
        checkSharing(saved, call);
        await folder.replace(id, saved);
        return describe(id, saved, call);
      });
    }),
});

export const deleteView = defineRoute({
  method: 'POST',
  input: { id },
  answer: ({ id }, call) =>
    withFolder(call, (folder, report) =>
      folder.inTurn(async () => {
        await ifOwnedBy(call, await folder.read(id, report));
        await folder.remove(id);
        return {};
      }),
    ),
});

/** A failure of the disk goes whole to the log, and to the user without its path. */
async function withFolder<T>(call: Call, work: (folder: ViewFolder, report: Report) => Promise<T>): Promise<T> {
  const { viewFolder, options, request } = call;
  if (viewFolder === undefined) {
    throw new RequestError({ status: 404, code: 'REQUEST_NO_SAVED_VIEWS', message: 'This server saves no views.' });
  }
  const report: Report = (error) => options.onError?.(error, request);
  return work(viewFolder, report).catch((error: NodeJS.ErrnoException) => {
    if (error.syscall === undefined) throw error;
    report(error);
    const message = `The server cannot use its folder of saved views (${error.code}). Its log has more.`;
    throw new RequestError({ status: 500, code: 'CONFIG_SAVED_VIEWS', message });
  });
}

async function contentOf(
  view: z.infer<typeof viewModel>,
  call: Call,
): Promise<Pick<SavedView, 'catalog' | 'cube' | 'savedAt' | 'view'>> {
  const { name: catalog, engine, asUser } = catalogNamed(call, view.catalog);
  const cube = await engine.browse(view.cube, async (browser) => browser.cube.name, asUser);
  return { catalog, cube, savedAt: new Date().toISOString(), view };
}

/** A view that is not the user's to see gives the same error as one that does not exist. */
async function ifOpenTo(call: Call, saved: SavedView | undefined): Promise<SavedView> {
  if (saved && (isOwn(saved, call) || (saved.sharing !== 'private' && (await cubesInSight(call))(saved)))) return saved;
  const message = 'There is no such saved view. It may have been deleted, or not be shared with you.';
  throw new RequestError({ status: 404, code: 'REQUEST_UNKNOWN_VIEW', message });
}

async function ifOwnedBy(call: Call, found: SavedView | undefined): Promise<SavedView> {
  const saved = await ifOpenTo(call, found);
  if (isOwn(saved, call)) return saved;
  throw denied('Only its owner may change a saved view. Save a copy of it.');
}

function checkSharing({ sharing }: ViewHeading, call: Call): void {
  if (sharing === 'everyone' && !mayPublish(call)) throw denied('You may not list a view for everyone.');
}

function isShallow(json: unknown, depth: number): boolean {
  if (typeof json !== 'object' || json === null) return true;
  return depth > 0 && Object.values(json).every((part) => isShallow(part, depth - 1));
}

function isOwn({ owner }: ViewHeading, call: Call): boolean {
  return owner === ownerOf(call);
}

function denied(message: string): RequestError {
  return new RequestError({ status: 403, code: 'ACCESS_VIEW_DENIED', message });
}

function describe(id: string, heading: ViewHeading, call: Call): JsonSavedView {
  const { name, ownerName, sharing, catalog, cube, savedAt } = heading;
  return { id, name, catalog, cube, sharing, savedAt, ownerName, isOwn: isOwn(heading, call) };
}
