import { collectingHeapGauge, type HeapGauge } from '@cubewright/rolap';

/** One for the process, like the heap. A server would rather stop a moment to collect garbage than refuse a query for it. */
export const heapGauge: HeapGauge = collectingHeapGauge();
