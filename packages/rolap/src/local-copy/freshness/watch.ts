/**
 * Decides when a copy is due for a refresh that nobody asked for. It looks only at the copy and the clock, so every
 * process comes to the same view: one makes the refresh, and the others then find that none is due. A process that was
 * down at the appointed time makes up for it.
 */
import { Cron } from 'croner';
import type { Prober } from '../../cache/probe.ts';
import { EngineError } from '../../errors.ts';
import type { Manifest } from '../contents/manifest.ts';
import type { LocalCopyOptions, RefreshEvent } from '../local-copy.ts';
import type { Failure } from './state-folder.ts';

const FIRST_RETRY_MILLISECONDS = 2000;
const LAST_RETRY_MILLISECONDS = 600_000;

export type Cause = RefreshEvent['cause'];

export interface Circumstances {
  readonly manifest: Manifest | undefined;
  readonly failure: Failure | undefined;
  /** What keeps a cube from the copy that a refresh would mend. */
  fault(): 'flush' | 'schema' | undefined;
}

export class Watch {
  private readonly cron: Cron | undefined;
  private readonly keepsUsable: boolean;

  /** @throws `CONFIG_LOCAL_COPY` for a schedule that is not understood. */
  constructor(
    { schedule, timeZone, keepUsable = false }: LocalCopyOptions,
    private readonly prober: Prober | undefined,
  ) {
    this.cron = schedule === undefined ? undefined : cronOf(schedule, timeZone);
    this.keepsUsable = keepUsable;
  }

  due({ manifest, failure, fault }: Circumstances): Cause | undefined {
    const now = Date.now();
    if (failure && now < failure.at + retryDelay(failure)) return undefined;
    if (manifest === undefined) return this.keepsUsable || this.cron || this.prober ? 'no copy' : undefined;

    const { readAt, milliseconds, probed } = manifest;
    if ((this.cron?.nextRun(new Date(readAt))?.getTime() ?? Number.POSITIVE_INFINITY) <= now) return 'schedule';
    // Under a stream of changes, the source rests for as long as it was read.
    if (now < readAt + 2 * milliseconds) return undefined;
    const latest = this.prober?.latest;
    if (latest && latest.askedAt > readAt && latest.answer !== probed) return 'probe';
    return this.keepsUsable ? fault() : undefined;
  }
}

function retryDelay({ count }: Failure): number {
  return Math.min(FIRST_RETRY_MILLISECONDS * 2 ** (count - 1), LAST_RETRY_MILLISECONDS);
}

function cronOf(schedule: string, timeZone: string | undefined): Cron {
  try {
    // The library would take a text with a colon for one date.
    if (schedule.includes(':')) throw new Error('It has a colon.');
    const cron = new Cron(schedule, { timezone: timeZone });
    if (cron.nextRun() === null) throw new Error('That time never comes.');
    return cron;
  } catch (cause) {
    const where = timeZone === undefined ? '' : ` in the time zone "${timeZone}"`;
    const message = `The schedule "${schedule}"${where} cannot be used. Give a cron expression, such as "30 3 * * *" for each night at 03:30. ${(cause as Error).message}`;
    throw new EngineError({ code: 'CONFIG_LOCAL_COPY', message, cause });
  }
}
