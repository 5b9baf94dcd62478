/**
 * What the processes that share a copy know beside its file, in a folder that only the owner may read: when each part of
 * the data was last flushed, and why the latest refresh failed. It outlives them, so a restart does not bring back a
 * copy that a flush had outdated.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Change, EVERYTHING } from '../../cache/changes/change.ts';
import { digestOf, FORMAT_VERSION } from '../contents/manifest.ts';

const FLUSH = /^flush-[\w-]+\.json$/;
const FAILURE = 'failure.json';
const MADE = 'made.json';
/** Two changes to a folder that come closer than this may leave it with one time. */
const CLOCK_TICK_MILLISECONDS = 50;

export interface Flushed {
  readonly change: Change;
  readonly at: number;
}

export interface Failure {
  readonly at: number;
  readonly message: string;
  /** How many refreshes in a row have failed. */
  readonly count: number;
}

export class StateFolder {
  readonly path: string;
  /** The latest, which a later copy puts behind it. */
  failure: Failure | undefined;
  private readonly flushes = new Map<string, Flushed>();
  private seenChange: number | undefined;

  constructor(copyPath: string) {
    this.path = `${copyPath}.state`;
  }

  /** Whether a refresh has ever put a file at the copy's path, so that one which cannot be read is only a damaged copy. */
  get hasMadeCopy(): boolean {
    return existsSync(join(this.path, MADE));
  }

  create(): void {
    mkdirSync(this.path, { recursive: true, mode: 0o700 });
  }

  flushedSince(time: number): Flushed[] {
    return [...this.flushes.values()].filter(({ at }) => at >= time);
  }

  /** Reads what other processes have written. */
  catchUp(): void {
    const changedAt = statSync(this.path, { throwIfNoEntry: false })?.mtimeMs;
    if (changedAt === undefined || changedAt === this.seenChange) return;
    this.seenChange = Math.abs(Date.now() - changedAt) > CLOCK_TICK_MILLISECONDS ? changedAt : undefined;
    for (const name of readdirSync(this.path).filter((each) => FLUSH.test(each))) {
      // A note that is not understood may have meant anything.
      const writtenAt = (): number => statSync(join(this.path, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      this.remember(name, this.read<Flushed>(name) ?? { change: EVERYTHING, at: writtenAt() });
    }
    const failure = this.read<Failure>(FAILURE);
    if (failure && failure.at > (this.failure?.at ?? 0)) this.failure = failure;
  }

  noteFlush(given: Change, at: number): void {
    // The copy serves a cube whole or not at all, so one note for each table is enough.
    const change: Change = given.kind === 'cells' ? { kind: 'cubes', facts: given.facts } : given;
    const name = `flush-${digestOf(change)}.json`;
    this.catchUp();
    if (this.remember(name, { change, at })) this.write(name, { change, at });
  }

  noteFailure(failure: Failure): void {
    this.failure = failure;
    this.write(FAILURE, failure);
  }

  noteMade(): void {
    this.write(MADE, {});
  }

  private remember(name: string, flushed: Flushed): boolean {
    const isLater = flushed.at > (this.flushes.get(name)?.at ?? 0);
    if (isLater) this.flushes.set(name, flushed);
    return isLater;
  }

  private read<Note>(name: string): Note | undefined {
    try {
      const { version, ...note } = JSON.parse(readFileSync(join(this.path, name), 'utf8')) as { version: unknown };
      return version === FORMAT_VERSION ? (note as Note) : undefined;
    } catch {
      return undefined;
    }
  }

  /** On a full disk the note stays in memory. An empty file may still be had there, and flushes everything. */
  private write(name: string, note: object): void {
    const passing = join(this.path, `${randomUUID()}.tmp`);
    try {
      this.create();
      writeFileSync(passing, '', { mode: 0o600 });
      try {
        writeFileSync(passing, JSON.stringify({ version: FORMAT_VERSION, ...note }));
      } finally {
        renameSync(passing, join(this.path, name));
      }
    } catch {
      rmSync(passing, { force: true });
    }
  }
}
