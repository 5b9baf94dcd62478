import { type ChildProcess, spawn } from 'node:child_process';
import type { Batch, Connection } from '../driver/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import { pageBatches } from './pages.ts';
import { createSession, type FileSettings, momentText, type Page, type Reply, serve } from './session.ts';

/** As text, since a file beside this one would not survive a bundler. */
const PROGRAM = `(${serve})(require, ${createSession}, ${momentText})`;

/**
 * A connection in a process of its own. The driver is synchronous and cannot interrupt a statement, so in this process
 * one would hold up all other work, and in a worker thread it could not be stopped.
 */
export class ProcessConnection implements Connection {
  lost = false;
  readonly #child: ChildProcess;
  readonly #exited: Promise<void>;
  #hear: ((reply: Reply) => void) | undefined;

  static async open(file: FileSettings): Promise<ProcessConnection> {
    const connection = new ProcessConnection();
    try {
      // Only a read shows that the file is a database.
      await connection.#ask({ file, statement: { sql: 'select count(*) from sqlite_schema', parameters: [] } });
      return connection;
    } catch (error) {
      await connection.close({ reusable: false });
      throw error;
    }
  }

  private constructor() {
    this.#child = spawn(process.execPath, ['--eval', PROGRAM], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
      env: { ...process.env, NODE_OPTIONS: '' },
    });
    this.#child.on('message', (reply: Reply) => this.#hear?.(reply));
    this.#exited = new Promise((resolve) => {
      const end = (cause: unknown): void => {
        this.lost = true;
        this.#hear?.({ error: `The process that runs SQLite ended (${cause}).` });
        resolve();
      };
      this.#child.on('error', end).on('exit', (code, signal) => end(signal ?? code));
    });
  }

  run(statement: SqlStatement): AsyncIterable<Batch> {
    return pageBatches(statement, (next) => this.#ask({ statement: next }));
  }

  async close({ reusable }: { reusable: boolean }): Promise<void> {
    this.#child.ref();
    // SQLite's journal undoes whatever a killed process left unfinished.
    if (reusable && this.#child.connected) this.#child.disconnect();
    else this.#child.kill('SIGKILL');
    await this.#exited;
  }

  async #ask(message: { file?: FileSettings; statement?: SqlStatement | undefined }): Promise<Page> {
    const child = this.#child;
    child.ref();
    child.channel?.ref();
    const reply = await new Promise<Reply>((resolve) => {
      this.#hear = resolve;
      child.send(message);
    });
    child.unref();
    child.channel?.unref();
    if ('error' in reply) throw new Error(reply.error);
    return reply.page;
  }
}
