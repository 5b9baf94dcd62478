import type { Block } from '../rollup/block.ts';
import type { Segment } from './segment.ts';
import { type Shelf, Shelves } from './shelf.ts';
import { Tally } from './tally.ts';

/** The planner looks at every block of the same facts and filters, so only the latest are kept. */
const MAX_BLOCKS = 32;

/** The cells that are loaded: segments to read, and the blocks of rows from which further segments can be rolled up. */
export class CellCache {
  private shelves = new Shelves();
  private shelved: Segment[] = [];
  private readonly blocksByFacts = new Map<string, readonly Block[]>();
  private readonly tally = new Tally();

  get bytes(): number {
    return this.tally.bytes;
  }

  get segments(): readonly Segment[] {
    return this.shelved;
  }

  get blocks(): Block[] {
    return [...this.blocksByFacts.values()].flat();
  }

  shelf(layoutKey: string): Shelf | undefined {
    return this.shelves.get(layoutKey);
  }

  addSegment(segment: Segment): void {
    this.shelves.add(segment);
    this.shelved.push(segment);
    this.tally.note(segment);
  }

  /** Says that a statement has taken one of its segments. */
  use(segment: Segment): void {
    segment.usedAt = performance.now();
    this.tally.note(segment);
  }

  blocksOf(factsKey: string): readonly Block[] {
    const blocks = this.blocksByFacts.get(factsKey) ?? [];
    for (const block of blocks) this.tally.note(block);
    return blocks;
  }

  addBlock(block: Block): void {
    const { factsKey } = block.scan;
    const blocks = [...(this.blocksByFacts.get(factsKey) ?? []), block];
    if (blocks.length > MAX_BLOCKS) this.tally.remove(blocks.shift()!);
    this.blocksByFacts.set(factsKey, blocks);
    this.tally.note(block);
  }

  /** Lets some segments and blocks go. A statement that has seen one keeps it. */
  evict(evicted: ReadonlySet<unknown>): void {
    const { segments, blocks } = this;
    for (const item of [...segments, ...blocks]) if (evicted.has(item)) this.tally.remove(item);
    this.blocksByFacts.clear();
    for (const block of blocks) if (!evicted.has(block)) this.addBlock(block);
    if (!segments.some((segment) => evicted.has(segment))) return;
    this.shelves = new Shelves();
    this.shelved = [];
    for (const segment of segments) if (!evicted.has(segment)) this.addSegment(segment);
  }
}
