import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Database, Relation } from '@cubewright/dialects';
import { type Change, touches } from '../cache/changes/change.ts';
import type { CopyService, FollowedSchema, PinnedCopy } from '../cache/copy-service.ts';
import { inTurn } from '../cache/in-turn.ts';
import type { Scope } from '../cache/scope.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import type { SchemaContent } from '../plugins/schema-content.ts';
import { replayCatalog } from './contents/catalog.ts';
import { digestOf } from './contents/manifest.ts';
import { StateFolder } from './freshness/state-folder.ts';
import { Edition, type Unreadable } from './reading/edition.ts';

const NO_COPY: Unreadable = { problem: 'The copy has not been made yet.', isCopy: true };
const OF_ANOTHER: Unreadable = {
  problem: 'The copy was made of another database, or under another URL.',
  isCopy: true,
};
const CLOSED: Unreadable = { problem: 'The copy is closed.', isCopy: true };

/** The file that is at a copy's path now, as engines read it. */
export class ServedCopy implements CopyService {
  readonly folder: StateFolder;
  /** Tells the source from other databases. */
  readonly source: string;
  current: Edition | Unreadable = NO_COPY;
  private readonly followed = new Set<() => FollowedSchema>();
  private asides = new WeakMap<CubeModel, string>();
  /** That of the file which was opened last. */
  private stamp = '';

  constructor(
    readonly path: string,
    private readonly database: Database,
    private readonly duckdbSettings: Readonly<Record<string, string>>,
  ) {
    this.folder = new StateFolder(path);
    this.source = sourceKey(database);
  }

  get edition(): Edition | undefined {
    return this.current instanceof Edition ? this.current : undefined;
  }

  /** Those of the engines that read it. */
  get schemas(): FollowedSchema[] {
    return Array.from(this.followed, (schemaOf) => schemaOf());
  }

  catchUp(): Promise<void> | undefined {
    if (this.current === CLOSED) return undefined;
    this.folder.catchUp();
    return stampOf(this.path) === this.stamp ? undefined : this.reopen();
  }

  pin(): PinnedCopy {
    const { current, edition } = this;
    let held = edition;
    held?.hold();
    return {
      readAt: edition?.manifest.readAt,
      serve: (scope) =>
        this.reasonAgainst(scope, current) ?? { reader: edition!.reader, readAt: edition!.manifest.readAt },
      async release() {
        const releasing = held?.release();
        held = undefined;
        await releasing;
      },
    };
  }

  /** Why a cube may not read the copy at all. */
  reasonAgainst(scope: Scope, edition = this.current): string | undefined {
    if (!(edition instanceof Edition)) return edition.problem;
    if (this.isFlushed(scope, edition)) return 'The cube has been flushed since the copy was made.';
    const { lack, obstacle } = edition.coverageOf(scope.model);
    return lack ?? obstacle ?? this.asides.get(scope.model);
  }

  /** What keeps any of some cubes from the copy, and that a refresh would mend. */
  faultOf(cubes: readonly CubeModel[]): 'flush' | 'schema' | undefined {
    const { edition } = this;
    if (edition === undefined) return undefined;
    if (cubes.some((model) => this.isFlushed({ model }, edition))) return 'flush';
    return cubes.some((cube) => edition.coverageOf(cube).lack ?? this.asides.get(cube)) ? 'schema' : undefined;
  }

  isFlushed(scope: Scope, { manifest }: Edition): boolean {
    return this.folder.flushedSince(manifest.readAt).some(({ change }) => touches(change, scope));
  }

  outdate(changes: readonly Change[], at: number): void {
    for (const change of changes) this.folder.noteFlush(change, at);
  }

  setAside(cube: CubeModel, reason: string): void {
    this.asides.set(cube, reason);
  }

  follow(schemaOf: () => FollowedSchema): () => void {
    this.followed.add(schemaOf);
    return () => this.followed.delete(schemaOf);
  }

  rowsOf(relation: Relation): number | undefined {
    return this.edition?.rowsOf(relation);
  }

  catalogFor(database: Database, content: SchemaContent): Database {
    return replayCatalog(database, content, this.edition?.manifest.catalog);
  }

  isOf(database: Database): boolean {
    return sourceKey(database) === this.source;
  }

  close(): Promise<void> {
    return this.replace(CLOSED);
  }

  private readonly reopen = inTurn(async () => {
    const stamp = stampOf(this.path);
    if (stamp === this.stamp || this.current === CLOSED) return;
    const opened = stamp === '' ? NO_COPY : await this.open();
    this.stamp = stamp;
    if (this.current !== CLOSED) await this.replace(opened);
    else if (opened instanceof Edition) await opened.release();
  });

  private async open(): Promise<Edition | Unreadable> {
    const duckdbSettings = { temp_directory: join(this.folder.path, `spill-${randomUUID()}`), ...this.duckdbSettings };
    const opened = await Edition.open({ path: this.path, dialect: this.database.dialect, duckdbSettings });
    if (!(opened instanceof Edition) || opened.manifest.source === this.source) return opened;
    await opened.release();
    return OF_ANOTHER;
  }

  private async replace(next: Edition | Unreadable): Promise<void> {
    const { edition } = this;
    this.current = next;
    this.asides = new WeakMap();
    await edition?.release();
  }
}

function sourceKey({ dialect, id }: Database): string {
  return digestOf([dialect.name, id]);
}

/** It changes when another file takes the name, and is empty while there is none. */
function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats === undefined || (stats.isFile() && stats.size === 0)
    ? ''
    : `${stats.ino} ${stats.mtimeMs} ${stats.size}`;
}
