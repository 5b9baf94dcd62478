import type { Level, Member } from '@cubewright/udf-sdk';

/** What the compiler needs to know of a cube, as one role sees it. The engine's own objects fit, and so does JSON. */
export interface CubeOutline {
  readonly name: string;
  readonly measures: readonly Pick<Member, 'name' | 'uniqueName'>[];
  /** Without Measures. */
  readonly hierarchies: readonly HierarchyOutline[];
}

export interface HierarchyOutline {
  readonly name: string;
  readonly uniqueName: string;
  readonly isTime: boolean;
  /** From the top, with any All level. */
  readonly levels: readonly LevelOutline[];
  /** Whether a union of roles shows some branches from another level, or down to another, than the rest. */
  readonly isUneven?: boolean | undefined;
  /** A unique name. A pivot has totals only where it is given. */
  readonly allMember?: string | undefined;
  /** Whether its default member is known to be the All member, so that a statement need not say so. */
  readonly isWholeByDefault?: boolean | undefined;
}

export type LevelOutline = Pick<Level, 'name' | 'uniqueName' | 'isAll' | 'isRagged' | 'isParentChild'>;
