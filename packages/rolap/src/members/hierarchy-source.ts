import type { Hierarchy, Level } from '@cubewright/calc/internal';
import type { Hierarchy as DeclaredHierarchy, Level as DeclaredLevel } from '@cubewright/schema';
import type { Star, StarColumn } from '../star/star.ts';

/** Where the members of a hierarchy are read from: the inner join of all the tables of `star`. */
export interface HierarchySource {
  readonly hierarchy: Hierarchy;
  readonly declared: DeclaredHierarchy;
  readonly star: Star;
  /** From the top, without the All level. */
  readonly levels: readonly LevelSource[];
}

export interface LevelSource {
  readonly level: Level;
  readonly key: StarColumn;
  readonly name: StarColumn | undefined;
  readonly caption: StarColumn | undefined;
  readonly ordinal: StarColumn | undefined;
  /** The parent's key, on a parent-child level. */
  readonly parent: StarColumn | undefined;
  readonly nullParentValue: string | undefined;
  readonly hideMemberIf: DeclaredLevel['hideMemberIf'];
  readonly approxRowCount: number | undefined;
  /** One for each of `level.properties`. */
  readonly properties: readonly StarColumn[];
  /** Whether its key is the primary key, so that each row is one member. */
  readonly isRowKey: boolean;
}
