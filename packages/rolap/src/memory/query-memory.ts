import type { MemoryGauge } from '@cubewright/calc/internal';
import { MdxError } from '@cubewright/mdx-parser';
import { collectGarbage, HEAP_CAPACITY, heapInUse, MIB } from './heap.ts';

/** Near a limit, garbage is collected again only once the heap has grown by this much. */
const RECHECK_BYTES = HEAP_CAPACITY / 20;
/** A query this small is answered however full the heap is. */
const SMALL_BYTES = HEAP_CAPACITY / 512;

/** The settings of these names. */
export interface MemoryLimits {
  readonly maxQueryBytes: number;
  readonly maxHeapPercent: number;
}

/**
 * Holds a query to `maxQueryBytes`, and the heap to `maxHeapPercent`. Evaluation is synchronous, so what the heap gains
 * while the query runs is the query's. That counts garbage too, which is collected before anything is refused.
 */
export class QueryMemory implements MemoryGauge {
  private readonly ceiling: number;
  private inUse = heapInUse();
  private lowest = this.inUse;
  private held = 0;
  private recheckAt = 0;

  constructor(private readonly limits: MemoryLimits) {
    this.ceiling = (HEAP_CAPACITY * (limits.maxHeapPercent || Infinity)) / 100;
  }

  resume(): void {
    this.inUse = heapInUse();
  }

  check(bytes: number): void {
    this.measure();
    if (this.fits(bytes) || this.inUse + bytes < this.recheckAt) return;
    if (bytes <= this.limits.maxQueryBytes) {
      collectGarbage();
      this.measure();
      this.recheckAt = this.inUse + bytes + RECHECK_BYTES;
    }
    if (!this.fits(bytes)) throw this.held + bytes > this.limits.maxQueryBytes ? this.tooLarge() : this.heapFull();
  }

  /** Holds only the heap to its limit, for what is made outside evaluation: a syntax tree, or members for the cache. */
  checkShared(bytes: number): void {
    if (heapInUse() + bytes <= this.ceiling) return;
    collectGarbage();
    if (heapInUse() + bytes > this.ceiling) throw this.heapFull();
  }

  private measure(): void {
    const inUse = heapInUse();
    this.lowest = Math.min(this.lowest, inUse);
    // Its garbage may have been collected while another query ran, and that of another while it did.
    this.held = Math.max(0, Math.min(this.held + inUse - this.inUse, inUse - this.lowest));
    this.inUse = inUse;
  }

  private fits(bytes: number): boolean {
    const own = this.held + bytes;
    return own <= this.limits.maxQueryBytes && (own <= SMALL_BYTES || this.inUse + bytes <= this.ceiling);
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
