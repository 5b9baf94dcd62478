/**
 * The right to refresh a copy, with a DuckDB instance and a folder to do it in. One process has it at a time. The lock
 * is the one that DuckDB takes on a file that it may write, so the system frees it however its holder ends.
 */
import { chmod, mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { DatabaseError } from '@cubewright/dialects';
import { openWorkspace, type Workspace } from '@cubewright/dialects/internal';
import { EngineError } from '../../errors.ts';
import { attach } from '../reading/edition.ts';

/** They bound the memory that a refresh takes, and leave cores to the queries that go on meanwhile. */
const SETTINGS = { memory_limit: '512MB', threads: '2' };
const IS_LOCKED = /could not set lock|conflicting lock|already open|used by another process/i;
const IS_FULL = /no space left|not enough space|file too large|quota exceeded|max_temp_directory_size/i;

/** The system's locks do not keep one process from itself. */
const TAKEN = new Set<string>();

export class Workshop {
  /** Where the new file is made. */
  readonly path: string;
  /** What fails in it is told as a failure of the copy, to set it apart from the source's. */
  readonly duckdb: Workspace;

  private constructor(
    private readonly stateFolder: string,
    workspace: Workspace,
  ) {
    const explain = (error: unknown): never => {
      throw writeFailure(error, stateFolder);
    };
    const explained = (work: () => void): void => {
      try {
        work();
      } catch (error) {
        explain(error);
      }
    };
    this.path = join(stateFolder, 'making', 'copy.duckdb');
    this.duckdb = {
      ...workspace,
      execute: (sql, options) => workspace.execute(sql, options).catch(explain),
      async openAppender(table) {
        const { append, close } = await workspace.openAppender(table).catch(explain);
        return { append: (columns) => explained(() => append(columns)), close: () => explained(close) };
      },
    };
  }

  /** Undefined while another has it. */
  static async take(stateFolder: string, settings: Readonly<Record<string, string>>): Promise<Workshop | undefined> {
    if (TAKEN.has(stateFolder)) return undefined;
    TAKEN.add(stateFolder);
    const folder = join(stateFolder, 'making');
    let workspace: Workspace | undefined;
    try {
      workspace = await openWorkspace({ ...SETTINGS, ...settings, temp_directory: join(folder, 'spill') });
      await lock(workspace, join(stateFolder, 'lock.duckdb'));
      // A refresh that was killed has left its files.
      await rm(folder, { recursive: true, force: true });
      await mkdir(folder, { mode: 0o700 });
      return new Workshop(stateFolder, workspace);
    } catch (error) {
      await workspace?.close();
      TAKEN.delete(stateFolder);
      if (isLocked(error)) return undefined;
      throw writeFailure(error, stateFolder);
    }
  }

  /** Puts the new file in the place of the old. Whoever has that open goes on reading it. */
  async swapInto(path: string): Promise<void> {
    try {
      await chmod(this.path, 0o600);
      await rename(this.path, path);
    } catch (error) {
      throw writeFailure(error, this.stateFolder);
    }
  }

  async close(): Promise<void> {
    try {
      // While the lock is held, as the next refresh makes files of the same names.
      const folder = join(this.stateFolder, 'making');
      for (const name of await readdir(folder)) await rm(join(folder, name), { recursive: true, force: true });
    } catch {
      // The next refresh removes them.
    }
    await this.duckdb.close();
    TAKEN.delete(this.stateFolder);
  }
}

async function lock(workspace: Workspace, path: string): Promise<void> {
  try {
    await attach(workspace, path, 'refresh_lock', 'write');
  } catch (error) {
    if (isLocked(error)) throw error;
    // It holds nothing, and a full disk may have left it half made.
    await rm(path, { force: true });
    await attach(workspace, path, 'refresh_lock', 'write');
  }
}

function isLocked(error: unknown): boolean {
  return error instanceof DatabaseError && IS_LOCKED.test(error.message);
}

function writeFailure(cause: unknown, folder: string): unknown {
  if (cause instanceof DatabaseError && /^(DATABASE_CANCELLED|CONFIG_)/.test(cause.code)) return cause;
  const { message } = cause as Error;
  if (IS_FULL.test(message)) {
    return new EngineError({
      code: 'LIMIT_DISK',
      message: `There is no room for a new copy in ${folder}. ${message}`,
      cause,
    });
  }
  return new EngineError({
    code: 'CONFIG_LOCAL_COPY',
    message: `The copy cannot be made in ${folder}. ${message}`,
    cause,
  });
}
