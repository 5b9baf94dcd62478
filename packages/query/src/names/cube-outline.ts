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
}

export type LevelOutline = Pick<Level, 'name' | 'uniqueName' | 'isAll' | 'isRagged' | 'isParentChild'>;
