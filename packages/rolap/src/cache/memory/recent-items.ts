/** One item may take this share of the limit, so that a huge one does not push out all the others. */
const LARGEST_SHARE = 1 / 4;

/** Items by key, within a limit of bytes. Those that were put longest ago go first. */
export class RecentItems<Item> {
  private readonly entries = new Map<string, { readonly item: Item; readonly bytes: number }>();
  private bytes = 0;

  constructor(private readonly maxBytes: number) {}

  /** Removes the item, and gives it. */
  take(key: string): Item | undefined {
    const entry = this.entries.get(key);
    if (entry === undefined) return undefined;
    this.entries.delete(key);
    this.bytes -= entry.bytes;
    return entry.item;
  }

  put(key: string, item: Item, bytes: number): void {
    if (bytes >= this.maxBytes * LARGEST_SHARE) return;
    this.take(key);
    this.entries.set(key, { item, bytes });
    this.bytes += bytes;
    while (this.bytes > this.maxBytes) this.take(this.entries.keys().next().value!);
  }
}
