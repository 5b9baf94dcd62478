import type { HeapGauge } from '@cubewright/rolap';
import { HEAP_CAPACITY } from '@cubewright/rolap/internal';

/** Above what an engine allows its queries, so that one of those is refused first, and by name. */
const FULL_BYTES = HEAP_CAPACITY * 0.8;
/** A parsed body can take this many times its size: `{},` is three bytes, and an object. */
const BYTES_PER_BODY_BYTE = 24;

/**
 * An engine guards the heap while it evaluates. What lies before and after is guarded here: the bodies of requests, and
 * the answers that slow clients have not read yet. Each is small, and a thousand are not.
 */
export class HeapGuard {
  private reserved = 0;

  constructor(private readonly heap: HeapGauge) {}

  /** Whether there is room for a request, which is then kept for it until it has ended. */
  admits(bodyBytes: number, ended: Promise<void>): boolean {
    const bytes = bodyBytes * BYTES_PER_BODY_BYTE;
    const fits = (): boolean => this.heap.inUse() + this.reserved + bytes <= FULL_BYTES;
    if (!fits() && this.reserved + bytes < FULL_BYTES) this.heap.collect?.();
    if (!fits()) return false;
    this.reserved += bytes;
    void ended.then(() => {
      this.reserved -= bytes;
    });
    return true;
  }
}
