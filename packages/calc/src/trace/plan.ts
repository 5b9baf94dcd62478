/** One expression of a query, and what became of it. */
export interface PlanNode {
  /** The function, the name or the literal. */
  readonly name: string;
  /** `set`, `member`, `number` and so on. */
  readonly type: string;
  /** For a function: how often its value was asked for. */
  readonly calls?: number;
  /** For a memoised function: how many of the calls were answered from memory. */
  readonly memoHits?: number;
  readonly sparse?: SparseWalks;
  readonly children: readonly PlanNode[];
}

/** The walks over a set that visited only tuples with facts. */
export interface SparseWalks {
  readonly walks: number;
  /** The tuples in the sets. Absent when a set was of a level that never had to be read. */
  readonly tuples?: number;
  readonly visited: number;
}

/** An axis, the slicer, or a formula that the query reached. */
export interface PlanPart {
  readonly kind: 'axis' | 'slicer' | 'member' | 'set';
  readonly name: string;
  readonly tree: PlanNode;
}

/** One evaluation, and the wait for what it found missing. The last pass misses nothing. */
export interface PlanPass {
  readonly evaluationMilliseconds: number;
  readonly loadMilliseconds: number;
}
