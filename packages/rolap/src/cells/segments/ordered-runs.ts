import type { CellRun } from '@cubewright/calc/internal';

/** A shorter run is as quick to put in order again as to look up. */
const SHORT_RUN = 128;
const RUN_BYTES = 400;

/**
 * A segment's cells along one axis, in the order of one list of members. Rows come in any order, and sorting them is
 * most of the work of reading a long run, so it is done once.
 */
export class OrderedRuns {
  byteSize = 0;
  private readonly runs = new Map<string, CellRun>();

  constructor(
    /** Stands for the list. */
    readonly order: object,
  ) {}

  get(key: string): CellRun | undefined {
    return this.runs.get(key);
  }

  /** It keeps a copy. */
  add(key: string, { indexes, numbers }: CellRun): void {
    if (indexes.length < SHORT_RUN) return;
    this.runs.set(key, { indexes: indexes.slice(), numbers: numbers.slice() });
    this.byteSize += RUN_BYTES + indexes.byteLength + numbers.byteLength;
  }
}
