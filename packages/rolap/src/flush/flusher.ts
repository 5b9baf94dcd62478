import { pluginFailure, wrongType } from '@cubewright/calc/internal';
import { MdxError } from '@cubewright/mdx-parser';
import type { Flush, Region } from '@cubewright/udf-sdk';
import type { FlushOutcome } from '../cache/cache-control.ts';
import type { CacheKeeper } from '../cache/cache-keeper.ts';
import { type Change, EVERYTHING } from '../cache/changes/change.ts';
import { inTurn } from '../cache/in-turn.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import { EngineError } from '../errors.ts';
import type { PluginHost } from '../plugins/plugin-host.ts';
import type { OpenCube } from '../request/open-cube.ts';
import { checkFlush } from './check-flush.ts';
import { boxesOf } from './region-boxes.ts';
import { cellChanges, outlineFlush } from './resolve-flush.ts';

export interface FlusherOptions {
  readonly keeper: CacheKeeper;
  readonly host: PluginHost;
  /** Asks the member readers for their rows again. */
  rereadMembers(): Promise<void>;
  /** Of the schema that is serving. */
  cubes(): readonly CubeModel[];
  /** Opens a cube twice, below any role: as it is cached, and as the database has it now. */
  open<T>(cube: string, work: (cached: OpenCube, fresh: OpenCube) => Promise<T>): Promise<T>;
}

/** Turns what callers and listeners say has changed into flushes. */
export class Flusher {
  constructor(private readonly options: FlusherOptions) {}

  async flush(what: unknown = {}): Promise<FlushOutcome> {
    checkFlush(what);
    const isDelivered = await this.options.keeper.flush(await this.resolve(what));
    if (what.cells === undefined || what.members !== undefined) await this.options.rereadMembers();
    return { isDelivered };
  }

  async flushAfter(write: () => Promise<unknown>, what: unknown = {}): Promise<FlushOutcome> {
    const { keeper, cubes } = this.options;
    checkFlush(what);
    const outline = outlineFlush(what, cubes());
    return keeper.whileWriting(outline, async () => {
      try {
        await write();
        return await this.flush(what);
      } catch (error) {
        // Some of it may have been written.
        await keeper.flush(outline);
        throw error;
      }
    });
  }

  /** Flushes what the listeners report. */
  readonly askListeners = inTurn(async () => {
    const { host, keeper } = this.options;
    for (const { extension, label } of host.listeners) {
      try {
        const changes: unknown = await host.ask(label, (call) => extension.changes(call));
        if (!Array.isArray(changes)) throw wrongType(label, changes, 'a list of changes');
        for (const what of changes) await this.flush(what);
      } catch (error) {
        // It may not report the same change again.
        await keeper.flush([EVERYTHING]);
        throw error instanceof MdxError && error.code.startsWith('PLUGIN_') ? error : pluginFailure(label, error);
      }
    }
  });

  private async resolve(what: Flush): Promise<Change[]> {
    const { cubes, open } = this.options;
    const { cube, cells } = what;
    const outline = outlineFlush(what, cubes());
    if (cube === undefined || cells === undefined) return outline;

    try {
      const changes = await open(cube, (cached, fresh) => changesIn(cells, cached, fresh));
      return [...outline.filter(({ kind }) => kind === 'members'), ...changes];
    } catch (error) {
      const isMistake = error instanceof MdxError || (error instanceof EngineError && error.code.startsWith('CONFIG_'));
      if (isMistake) throw error;
      // The names could not be read, but the cube can still be forgotten.
      return outline;
    }
  }
}

async function changesIn(region: Region, cached: OpenCube, fresh: OpenCube): Promise<Change[]> {
  const read = async (open: OpenCube): Promise<Change[]> =>
    cellChanges(await boxesOf(region, open), open, cached.verdicts);
  // A member that the write added is only in the database, and one that it removed is only in the cache.
  try {
    return await read(fresh);
  } catch (error) {
    if (error instanceof MdxError && error.code === 'MDX_UNKNOWN_MEMBER') return read(cached);
    throw error;
  }
}
