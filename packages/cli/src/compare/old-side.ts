import { rm } from 'node:fs/promises';
import { usageError } from '../config/config-error.ts';
import { counted } from '../output/counts.ts';
import type { DistinctQuery } from '../query-log/logged-query.ts';
import { Recording } from './answers/recording.ts';
import type { CompareFlags } from './flags.ts';
import { recordedSide, recordingSide } from './sides/recorded-side.ts';
import type { Side, SideOptions } from './sides/side.ts';
import { readSignIn } from './xmla/sign-in.ts';
import { openXmlaSide } from './xmla/xmla-side.ts';

/** Where a server's answers are kept until the run is whole, so that a stopped one can go on. */
const JOURNAL = '.cubewright-compare.jsonl';

/** What Cubewright is compared with: a running server, or a recording. */
export interface OldSide {
  readonly name: string;
  readonly ask: Side;
  /** What a recording was asked. */
  readonly queries?: readonly DistinctQuery[];
  close(run: { isWhole: boolean }): Promise<void>;
}

export interface OldSideOptions extends SideOptions {
  readonly ownCatalog: string;
  readonly warn: (text: string) => void;
}

export function isAddress(against: string): boolean {
  return /^https?:\/\//i.test(against);
}

export function openOldSide(against: string, flags: CompareFlags, options: OldSideOptions): Promise<OldSide> {
  return isAddress(against) ? openServer(against, flags, options) : openRecording(against, flags);
}

/** Opens a recording to add to, and says so if it goes on from an earlier run. */
export async function startRecording(
  path: string,
  { from, restart, warn }: { from: string; restart: boolean; warn: (text: string) => void },
): Promise<Recording> {
  const recording = await Recording.write(path, { from, restart });
  const kept = recording.queries.length;
  if (kept > 0) {
    warn(`Going on from ${counted(kept, 'answer')} in ${path}, begun at ${recording.madeAt}. --restart asks again.`);
  }
  return recording;
}

async function openRecording(path: string, { record }: CompareFlags): Promise<OldSide> {
  if (record !== undefined) throw usageError(`${path} is a recording already. Leave out --record, or --against.`);
  const recording = await Recording.read(path);
  return { name: path, ask: recordedSide(recording), queries: recording.queries, close: () => recording.close() };
}

async function openServer(address: string, flags: CompareFlags, options: OldSideOptions): Promise<OldSide> {
  const { record, restart = false, serverCatalog: catalog, pause: pauseMilliseconds } = flags;
  const signIn = await readSignIn(address, flags);
  const { name, side } = await openXmlaSide({ ...options, ...signIn, catalog, pauseMilliseconds });
  const recording = await startRecording(record ?? JOURNAL, { from: name, restart, warn: options.warn });
  return {
    name,
    ask: recordingSide(side, recording, options.seconds),
    async close({ isWhole }) {
      await recording.close();
      if (record === undefined && (isWhole || recording.queries.length === 0)) await rm(JOURNAL, { force: true });
    },
  };
}
