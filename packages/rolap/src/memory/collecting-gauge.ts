import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { HEAP_CAPACITY, type HeapGauge, WATCHING_GAUGE } from './heap.ts';

const NEARLY_FULL = 0.78;

/**
 * A gauge for a program that owns its process, as the `cubewright` command does. It has garbage collected before a query
 * is refused, which stops the process for a moment. Unless Node was started with `--expose-gc`, it switches that flag
 * of V8 on and off to do so. Make one, and give it to every engine of the process.
 */
export function collectingHeapGauge(): HeapGauge {
  const { inUse } = WATCHING_GAUGE;
  let restsUntil = 0;
  return {
    inUse,
    collect(): void {
      const start = performance.now();
      if (start < restsUntil) return;
      (globalThis.gc ?? exposedCollector())();
      const end = performance.now();
      // V8 ends a process that is this full and spends most of its time collecting.
      if (inUse() > HEAP_CAPACITY * NEARLY_FULL) restsUntil = end + 4 * (end - start);
    },
  };
}

function exposedCollector(): () => void {
  // The flag shows only in contexts that are made while it is set.
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  setFlagsFromString('--no-expose-gc');
  return collect;
}
