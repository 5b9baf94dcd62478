import type { MemoryGauge } from '@cubewright/calc/internal';
import { MdxError } from '@cubewright/mdx-parser';
import { HEAP_CAPACITY, type HeapGauge, MIB } from './heap.ts';

/** Near a limit, garbage is collected again only once the heap has grown by this much. */
const RECHECK_BYTES = HEAP_CAPACITY / 20;
/** A query this small is answered however full the heap is. */
const SMALL_BYTES = HEAP_CAPACITY / 512;
/** The same, where what fills the heap may be the garbage of a query that was refused. */
const SMALL_BESIDE_GARBAGE = HEAP_CAPACITY / 64;

/** The settings of these names. */
export interface MemoryLimits {
  readonly maxQueryBytes: number;
  readonly maxHeapPercent: number;
}

export interface MemoryOptions {
  readonly settings: MemoryLimits;
  readonly heapGauge: HeapGauge;
}

/**
 * Holds a query to `maxQueryBytes`, and the heap to `maxHeapPercent`. Evaluation is synchronous, so what the heap gains
 * while the query runs is the query's. That counts garbage too, which is collected before anything is refused, if the
 * gauge can. If it cannot, the heap may fill halfway from its limit to its capacity: V8 collects of its own accord
 * before it is halfway from what is live to the capacity, so what is live was then over the limit.
 */
export class QueryMemory implements MemoryGauge {
  private readonly limits: MemoryLimits;
  private readonly heap: HeapGauge;
  private readonly ceiling: number;
  private readonly smallBytes: number;
  private inUse: number;
  private lowest: number;
  private held = 0;
  private recheckAt = 0;

  constructor({ settings, heapGauge }: MemoryOptions) {
    const limit = (HEAP_CAPACITY * (settings.maxHeapPercent || Infinity)) / 100;
    this.limits = settings;
    this.heap = heapGauge;
    this.ceiling = heapGauge.collect ? limit : (limit + HEAP_CAPACITY) / 2;
    this.smallBytes = heapGauge.collect ? SMALL_BYTES : SMALL_BESIDE_GARBAGE;
    this.inUse = heapGauge.inUse();
    this.lowest = this.inUse;
  }

  resume(): void {
    this.inUse = this.heap.inUse();
  }

  check(bytes: number): void {
    this.measure();
    if (this.fits(bytes) || this.inUse + bytes < this.recheckAt) return;
    if (this.heap.collect && bytes <= this.limits.maxQueryBytes) {
      this.heap.collect();
      this.measure();
      this.recheckAt = this.inUse + bytes + RECHECK_BYTES;
    }
    if (!this.fits(bytes)) throw this.held + bytes > this.limits.maxQueryBytes ? this.tooLarge() : this.heapFull();
  }

  weigh(): number | undefined {
    if (!this.heap.collect) return undefined;
    this.heap.collect();
    this.measure();
    return this.held;
  }

  /** Holds only the heap to its limit, for what is made outside evaluation: a syntax tree, or members for the cache. */
  checkShared(bytes: number): void {
    const { heap, ceiling } = this;
    if (heap.inUse() + bytes <= ceiling) return;
    heap.collect?.();
    if (heap.inUse() + bytes > ceiling) throw this.heapFull();
  }

  private measure(): void {
    const inUse = this.heap.inUse();
    this.lowest = Math.min(this.lowest, inUse);
    // Its garbage may have been collected while another query ran, and that of another while it did.
    this.held = Math.max(0, Math.min(this.held + inUse - this.inUse, inUse - this.lowest));
    this.inUse = inUse;
  }

  private fits(bytes: number): boolean {
    const own = this.held + bytes;
    return own <= this.limits.maxQueryBytes && (own <= this.smallBytes || this.inUse + bytes <= this.ceiling);
  }

  private tooLarge(): MdxError {
    const allowed = this.limits.maxQueryBytes.toLocaleString('en-US');
    const message = `The query needs too much memory. The setting maxQueryBytes allows ${allowed}.`;
    return new MdxError({ code: 'LIMIT_MEMORY', message });
  }

  private heapFull(): MdxError {
    const message =
      `The query needs more memory than is left. The setting maxHeapPercent allows ${this.limits.maxHeapPercent}% ` +
      `of the heap, whose ${Math.round(HEAP_CAPACITY / MIB)} MiB Node's --max-old-space-size can raise.`;
    return new MdxError({ code: 'LIMIT_MEMORY', message });
  }
}
