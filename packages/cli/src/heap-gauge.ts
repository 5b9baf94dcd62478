import { collectingHeapGauge, type HeapGauge } from '@cubewright/rolap';

/** The command owns its process, so its engines may have garbage collected before they refuse a query. */
export const heapGauge: HeapGauge = collectingHeapGauge();
