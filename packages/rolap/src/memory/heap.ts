import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { resourceLimits } from 'node:worker_threads';

export const MIB: number = 2 ** 20;

const CAP = /--max[-_]old[-_]space[-_]size=(\d+)/g;
/** V8's own figure includes the space for young objects, which is of no use to what lasts. */
const LASTING_SHARE = 0.95;

const NEARLY_FULL = 0.78;

/** The bytes of lasting objects at which the process would die. */
export const HEAP_CAPACITY: number = capacity();

function capacity(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const cap = Number([...flags.matchAll(CAP)].at(-1)?.[1]) || resourceLimits.maxOldGenerationSizeMb;
  const whole = getHeapStatistics().heap_size_limit;
  return cap ? Math.min(cap * MIB, whole) : whole * LASTING_SHARE;
}

/** With garbage. */
export function heapInUse(): number {
  return getHeapStatistics().used_heap_size;
}

/** Like the heap, it is one for the process. */
let restsUntil = 0;

/** It stops the process for a while, so it is only for making sure before a refusal. */
export function collectGarbage(): void {
  const start = performance.now();
  if (start < restsUntil) return;
  (globalThis.gc ?? exposedCollector())();
  const end = performance.now();
  // V8 ends a process that is this full and spends most of its time collecting.
  if (heapInUse() > HEAP_CAPACITY * NEARLY_FULL) restsUntil = end + 4 * (end - start);
}

function exposedCollector(): () => void {
  // The flag shows only in contexts that are made while it is set.
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  setFlagsFromString('--no-expose-gc');
  return collect;
}
