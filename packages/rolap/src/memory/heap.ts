import { getHeapStatistics } from 'node:v8';
import { resourceLimits } from 'node:worker_threads';

export const MIB: number = 2 ** 20;

const CAP = /--max[-_]old[-_]space[-_]size=(\d+)/g;
/** V8's own figure includes the space for young objects, which is of no use to what lasts. */
const LASTING_SHARE = 0.95;

/** The bytes of lasting objects at which the process would die. */
export const HEAP_CAPACITY: number = capacity();

function capacity(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const cap = Number([...flags.matchAll(CAP)].at(-1)?.[1]) || resourceLimits.maxOldGenerationSizeMb;
  const whole = getHeapStatistics().heap_size_limit;
  return cap ? Math.min(cap * MIB, whole) : whole * LASTING_SHARE;
}

/** How an engine learns how full the process's heap is, to hold `maxQueryBytes` and `maxHeapPercent`. */
export interface HeapGauge {
  /** The bytes in use, garbage included. It is called often. */
  inUse(): number;
  /** Frees the garbage, so that a query is not refused for it. It is called only before a refusal. */
  collect?(): void;
}

/** That of an engine which is a guest in its process: it reads the heap, and leaves it alone. */
export const WATCHING_GAUGE: HeapGauge = { inUse: () => getHeapStatistics().used_heap_size };
