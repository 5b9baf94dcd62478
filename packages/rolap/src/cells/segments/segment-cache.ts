import type { Block } from '../rollup/block.ts';
import type { Segment } from './segment.ts';
import { type Shelf, Shelves } from './shelf.ts';

/** The planner looks at every block of the same facts and filters, so only the latest are kept. */
const MAX_BLOCKS = 32;

/** The cells that are loaded: segments to read, and the blocks of rows from which further segments can be rolled up. */
export class SegmentCache {
  private readonly shelves = new Shelves();
  private readonly blocks = new Map<string, readonly Block[]>();

  shelf(layoutKey: string): Shelf | undefined {
    return this.shelves.get(layoutKey);
  }

  addSegment(segment: Segment): void {
    this.shelves.add(segment);
  }

  blocksOf(factsKey: string): readonly Block[] {
    return this.blocks.get(factsKey) ?? [];
  }

  addBlock(block: Block): void {
    const { factsKey } = block.scan;
    this.blocks.set(factsKey, [...this.blocksOf(factsKey), block].slice(-MAX_BLOCKS));
  }
}
