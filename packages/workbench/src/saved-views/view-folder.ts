// Saved views are files in one folder, one for each: `ID.json`. Nothing is locked and there is no index, so any number of
// processes can share the folder, and a crash leaves nothing to mend. Saves of different views never meet, and of two
// saves of one view the later stays. A file that cannot be read is left as it is, and costs only its own view.
import { randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { RequestError } from '../http/request-error.ts';
import type { SavedViewsOptions } from '../options.ts';
import { type SavedView, savedViewIn, textOf, type ViewHeading } from './view-file.ts';
import { DRAFT_ENDING, writeAtomically } from './write-atomically.ts';

const MAX_VIEW_BYTES = 256 * 1024;
const DEFAULT_MAX_PER_USER = 200;
const DEFAULT_MAX_VIEWS = 5000;

/** A draft of this age was left by a process that ended. */
const ABANDONED_MILLISECONDS = 60 * 60 * 1000;

/** An id is all that guards a view which is shared by its link, so it has 128 random bits. */
const ID = /^[0-9a-f]{32}$/;

/** Is told of a file that cannot be read. */
export type Report = (error: Error) => void;

interface Known {
  /** Differs once the file does. */
  readonly stamp: string;
  readonly heading: ViewHeading | undefined;
}

export class ViewFolder {
  private readonly path: string;
  private known = new Map<string, Known>();
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: SavedViewsOptions) {
    this.path = resolve(options.folder);
  }

  /** By id. Only the files that have changed since the last call are read. */
  async list(report: Report): Promise<Map<string, ViewHeading>> {
    const names = (await unlessMissing(readdir(this.path))) ?? [];
    const known = new Map<string, Known>();
    for (const name of names) {
      const id = name.replace(/\.json$/, '');
      if (name.endsWith(DRAFT_ENDING)) await this.removeIfAbandoned(name);
      else if (ID.test(id)) known.set(id, await this.look(id, report));
    }
    this.known = known;
    return new Map([...known].flatMap(([id, { heading }]) => (heading ? [[id, heading]] : [])));
  }

  async read(id: string, report: Report): Promise<SavedView | undefined> {
    if (!ID.test(id)) return undefined;
    const text = await unlessMissing(readFile(this.fileOf(id), 'utf8'));
    try {
      return text === undefined ? undefined : savedViewIn(text);
    } catch (error) {
      report(new Error(`The saved view ${this.fileOf(id)} is left out. ${(error as Error).message}`));
      return undefined;
    }
  }

  /** Gives the new view's id. */
  async add(saved: SavedView, report: Report): Promise<string> {
    const id = randomBytes(16).toString('hex');
    this.checkRoom([...(await this.list(report)).values(), saved], saved.owner);
    await mkdir(this.path, { recursive: true });
    await this.replace(id, saved);
    // Another process may have taken the last place meanwhile.
    try {
      this.checkRoom([...(await this.list(report)).values()], saved.owner);
    } catch (error) {
      await this.remove(id);
      throw error;
    }
    return id;
  }

  async replace(id: string, saved: SavedView): Promise<void> {
    const text = textOf(saved);
    if (Buffer.byteLength(text) > MAX_VIEW_BYTES) {
      const message = `A saved view may take ${MAX_VIEW_BYTES / 1024} KiB, and this one takes more.`;
      throw new RequestError({ status: 413, code: 'LIMIT_VIEW_SIZE', message });
    }
    await writeAtomically(this.fileOf(id), text);
  }

  remove(id: string): Promise<void> {
    return rm(this.fileOf(id), { force: true });
  }

  /** Runs a change after those that this process has begun, so that what it reads still holds when it writes. */
  inTurn<T>(change: () => Promise<T>): Promise<T> {
    const outcome = this.lastChange.then(change);
    this.lastChange = outcome.catch(() => undefined);
    return outcome;
  }

  private async look(id: string, report: Report): Promise<Known> {
    const stats = await unlessMissing(stat(this.fileOf(id)));
    const stamp = [stats?.ino, stats?.mtimeMs, stats?.ctimeMs, stats?.size].join();
    const known = this.known.get(id);
    if (known?.stamp === stamp) return known;
    const saved = await this.read(id, report).catch((error: Error) => report(error));
    if (!saved) return { stamp, heading: undefined };
    const { view: _, ...heading } = saved;
    return { stamp, heading };
  }

  private checkRoom(headings: readonly ViewHeading[], owner: string): void {
    const { maxPerUser = DEFAULT_MAX_PER_USER, maxViews = DEFAULT_MAX_VIEWS } = this.options;
    if (headings.filter((each) => each.owner === owner).length > maxPerUser) {
      throw full(`You have as many saved views as a user may (${maxPerUser}). Delete one first.`);
    }
    if (headings.length > maxViews) throw full(`The server has as many saved views as it may (${maxViews}).`);
  }

  private async removeIfAbandoned(name: string): Promise<void> {
    const path = join(this.path, name);
    const stats = ID.test(name.split('.')[0]!) ? await unlessMissing(stat(path)) : undefined;
    if (stats === undefined || Date.now() - stats.mtimeMs < ABANDONED_MILLISECONDS) return;
    // A folder that is only read still has a list.
    await rm(path).catch(() => undefined);
  }

  private fileOf(id: string): string {
    return join(this.path, `${id}.json`);
  }
}

function full(message: string): RequestError {
  return new RequestError({ status: 422, code: 'LIMIT_SAVED_VIEWS', message });
}

function unlessMissing<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return undefined;
    throw error;
  });
}
