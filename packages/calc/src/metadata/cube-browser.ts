import type * as sdk from '@cubewright/udf-sdk';
import type { Aggregator, OverTime } from '../model/definitions.ts';

export interface MeasureInfo {
  readonly member: sdk.Member;
  /** Absent for a calculated measure, and where `aggregatorName` is none of these. */
  readonly aggregator: Aggregator | undefined;
  /** That of any stored measure: also `median`, `percentile`, `none` or a plug-in's. */
  readonly aggregatorName?: string | undefined;
  readonly overTime?: OverTime | undefined;
  /** Of a stored measure: the unique names of the hierarchies over whose members its values may be added. */
  readonly addsUpAlong?: readonly string[] | undefined;
  readonly dataType: sdk.DataType | undefined;
  /** Absent when it has none, or when it is an expression. */
  readonly formatString: string | undefined;
  /** The MDX of a calculated measure. Absent when it names something that the role may not see. */
  readonly formula: string | undefined;
}

export interface NamedSetInfo extends Pick<sdk.Element, 'name' | 'caption' | 'description' | 'annotations'> {
  readonly hierarchies: readonly sdk.Hierarchy[];
  /** Absent when it names something that the role may not see. */
  readonly formula: string | undefined;
}

/**
 * Looks through a cube's members as one role sees them. It sees the cube as it was when it was opened, so open one for
 * each request. The elements given to it must be its own, or of a result of the same cube and role.
 */
export interface CubeBrowser {
  readonly cube: sdk.Cube;
  /** Stored and calculated, in natural order. */
  measures(): Promise<MeasureInfo[]>;
  namedSets(): Promise<NamedSetInfo[]>;
  calculatedMembers(hierarchy: sdk.Hierarchy): Promise<readonly sdk.Member[]>;
  defaultMember(hierarchy: sdk.Hierarchy): Promise<sdk.Member>;

  roots(hierarchy: sdk.Hierarchy): Promise<readonly sdk.Member[]>;
  /**
   * Whether a union of roles shows some branches from another level, or down to another, than the rest. A member may then
   * have no parent to see, and yet be no root.
   */
  isUneven(hierarchy: sdk.Hierarchy): boolean;
  /** The stored members of a level in natural order: all, or those under a member. */
  members(level: sdk.Level, under?: sdk.Member): Promise<readonly sdk.Member[]>;
  /**
   * How many members each level has, those that the role hides among them: its `approxRowCount` where it has one, and
   * an estimate where it is very large. A level that the role hides has none.
   */
  sizes(levels: readonly sdk.Level[]): Promise<number[]>;
  /** The stored children of each member. */
  children(members: readonly sdk.Member[]): Promise<(readonly sdk.Member[])[]>;
  /** Undefined at a root. */
  parent(member: sdk.Member): sdk.Member | undefined;
  /** Orders two members of one hierarchy naturally: a parent before its children, and periods by time. */
  compare(first: sdk.Member, second: sdk.Member): number;
  /** The member that each name stands for, or undefined. */
  find(names: readonly string[]): Promise<(sdk.Member | undefined)[]>;
  /**
   * Stored members whose captions have a text in them, in any case, from the top level down. A level that is not in
   * memory is searched in the database. Where there are more than `limit`, which of them are given is not defined.
   */
  search(hierarchy: sdk.Hierarchy, text: string, options: { readonly limit: number }): Promise<sdk.Member[]>;
  /** For each member, the value of each property: one of its level, or an intrinsic one such as `MEMBER_TYPE`. */
  properties(members: readonly sdk.Member[], names: readonly string[]): Promise<sdk.CellValue[][]>;
}
