import type { CellValue, LevelProperty } from '@cubewright/udf-sdk';
import type { Dimension } from '../model/dimension.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';
import type { Measure } from '../model/measure.ts';
import type { Member, Rest, Selection } from '../model/member.ts';
import type { ResultWarning } from '../warnings/result-warning.ts';
import type { MemberOrder, Roster, RosterPart } from './roster.ts';
import type { CellRun, RunWriter } from './run-writer.ts';

/**
 * The members and cells of one cube, for one statement under one role.
 *
 * Every read is synchronous. What is not in memory reads as `undefined`, and the source notes it; `load` then fetches
 * all that was noted. What a source has once answered, it answers alike until the statement ends.
 */
export interface DataSource {
  readonly members: MemberSource;
  /** The members without the role, for the names in the schema's own formulas. */
  readonly unrestrictedMembers: MemberSource;
  readonly cells: CellSource;
  /** What the role allows. Absent when nothing is hidden. */
  readonly accessTo?: ((member: Member) => MemberAccess) | undefined;
  /**
   * Whether it has only some of the members that the schema was written for, as when it reads only some rows. One that
   * the schema names and that it lacks is then treated like one that the role denies. It comes with `accessTo`.
   */
  readonly lacksMembers?: boolean | undefined;
  load(): Promise<void>;
}

/** A `readable` member is hidden, yet the schema's formulas may read its cells: a denied measure, for one. */
export type MemberAccess = 'visible' | 'readable' | 'denied';

/**
 * Stored members, without those that a ragged hierarchy hides or the role denies. Measures and calculated members are
 * the evaluator's own: it asks only `canSee` about them.
 *
 * A source makes each member once, so members are compared by identity. It should give the same array for the same
 * question, since the evaluator keeps indexes by array.
 */
export interface MemberSource {
  canSee(element: Dimension | Hierarchy | Level | Member): boolean;
  /** The member that is current in place of a default member that the role may not see. */
  substituteDefault(hidden: Member): Member | undefined;

  /** The topmost members: the All member, where there is one to see. */
  roots(hierarchy: Hierarchy): readonly Member[] | undefined;
  /** Null at a root. */
  parent(member: Member): Member | null;
  children(member: Member): readonly Member[] | undefined;
  /** The members of a level in natural order: all, or those that are or descend from `under`. */
  levelMembers(level: Level, under?: Member): readonly Member[] | undefined;
  /** Whether `levelMembers` would answer. Asking notes nothing. */
  hasLevelMembers(level: Level, under?: Member): boolean;
  /**
   * What `levelMembers` or `children` would answer, if the level is in memory as a roster. Asking notes nothing, and the
   * same question should give the same array of positions.
   */
  roster?(level: Level, under: Member | undefined, order: MemberOrder): RosterPart | undefined;
  /**
   * A level's *census*: its members in no order, each with nothing but a coordinate, which is enough to count by cells.
   * Where there is none yet, asking says that one would do in place of the members that this pass hints at.
   */
  census?(level: Level): MemberList | undefined;
  /** Whether `levelMembers` would give thousands. Finding that out reads no more than that. */
  hasMany?(level: Level, under: Member | undefined): boolean | undefined;
  /** Those of `levelMembers` whose names are one slip of the fingers from a text, for where it `hasMany`. */
  namedNearly?(level: Level, under: Member | undefined, text: string): readonly Member[] | undefined;
  /** Whether `.Members` lists the level. Where it does not, its members may still be reached in other ways. */
  lists?(level: Level): boolean;
  /** Whether some branches are seen from another level, or down to another, than the rest. */
  isUneven?(hierarchy: Hierarchy): boolean;
  /** About how many members a level has, found without reading a large one. */
  estimateSize?(level: Level): number | undefined;

  /**
   * The member that a path of names leads to, or null. Under a hierarchy the first name is of a root or of a child of
   * the All member; under a level, of its first member of that name. The path may pass through members that cannot be
   * seen, but not end at one.
   */
  findByPath(start: Hierarchy | Level | Member, names: readonly string[]): Member | null | undefined;
  /** The other members that have the path of names of one that `findByPath` has just given. */
  namesakesOf?(member: Member): readonly Member[];
  /** The first member of the level with this key as text, or null. Further parts are the keys of its ancestors. */
  findByKey(level: Level, parts: readonly string[]): Member | null | undefined;

  /**
   * Members of a level whose captions may have a text in them, hidden ones included: all such, or else about `limit`.
   * A source without it is searched through `levelMembers`.
   */
  search?(level: Level, text: string, limit: number): Candidates | undefined;

  /**
   * Whether members of some levels, each of another hierarchy of one dimension, share a row of that dimension. Null where
   * nothing relates the hierarchies, so that every combination exists.
   */
  coexistence?(levels: readonly Level[]): Coexistence | null | undefined;

  /** The value of a property of the member's own level. */
  property(member: Member, property: LevelProperty): CellValue | undefined;
  /** The data member of a member of a parent-child level. */
  dataMember(member: Member): Member;
}

/** It is given one stored member for each level. */
export type Coexistence = (members: readonly Member[]) => boolean;

export interface Candidates {
  readonly members: readonly Member[];
  readonly isComplete: boolean;
}

/**
 * Keeps the facts that lie under any of the tuples, each fact once. The members are stored or All members, or a
 * stand-in for a rest, which is then the whole tuple.
 */
export interface FactFilter {
  /** The tuples of a `current` filter stand in the context, in place of one member of each of its hierarchies. */
  readonly origin: 'current' | 'subselect' | 'role';
  readonly hierarchies: readonly Hierarchy[];
  readonly tuples: readonly (readonly Member[])[];
  /** In a drill-through, the tuples were read as separate cells, so one that is withheld takes no other with it. */
  readonly isOfParts?: boolean;
}

/** Cells that are read in the same way. */
export interface Grain {
  readonly measure: Measure;
  /** The level of each current member, in slot order. A hierarchy that is absent is not constrained by a member. */
  readonly levels: readonly Level[];
  /** All of them apply, and their order means nothing. */
  readonly filters: readonly FactFilter[];
  /** The default member of each slot. Facts that do not join a hierarchy without an All member all lie there. */
  readonly defaults: readonly Member[];
  /** For a reader to call while it reads. A warning counts only if the result rests on that read. */
  readonly warn: (warning: ResultWarning) => void;
}

export interface CellSource {
  /** A hint of the stored measures that the statement reads, so that one load can serve several. */
  expectMeasures(measures: readonly Measure[]): void;
  reader(grain: Grain): CellReader;
  /** Whether a filter is to name a rest in place of its members: they are many, and it keeps the same facts. */
  takesRest?(rest: Rest): boolean | undefined;
}

/**
 * Reads the cells of one grain. `members` is the whole context, indexed by slot; it changes after the call, and only
 * the slots of the grain's levels matter. A stand-in has its selection in `detail.selection`.
 */
export interface CellReader {
  /** The hottest call of the engine. No member is a stand-in. */
  read(members: readonly Member[]): CellValue | undefined;
  /** The integer past 2^53 that `read` has just given rounded, if it is one. */
  exact?(members: readonly Member[]): bigint | undefined;
  /**
   * What `read` would give for each member of a list, in place of the first, which is current. It notes nothing, and
   * is undefined unless the members are of one level and their cells are loaded numbers.
   */
  readAcross?(members: readonly Member[], list: MemberList, writer: RunWriter): CellRun | undefined;
  /** Notes the cells of every member that the stand-ins stand for, unless they are loaded. */
  expect(members: readonly Member[]): void;
  /** Which of the members that the stand-ins stand for have a cell that is not empty, given the other members. */
  facts(members: readonly Member[]): FactRows | undefined;
  /**
   * Some of the members that the one stand-in stands for, in any order. Every other has an empty cell, or a lower one
   * than `count` of these. Null where finding them would save nothing.
   */
  best?(members: readonly Member[], count: number): readonly Member[] | null | undefined;
}

export interface MemberList {
  readonly size: number;
  /** Where there is a `part`, asking for these makes them all. */
  readonly members: readonly Member[];
  member(index: number): Member;
  /** Given when the members are those of a roster or a census. */
  readonly part?: { readonly roster: Pick<Roster, 'coordinates'>; readonly positions: Int32Array } | undefined;
  /** Holds all the members, and perhaps others. */
  readonly scope?: Selection | undefined;
  /** Given when the members are an array of the source's own, and so are likely to come again. */
  readonly selection?: Selection | undefined;
}

/** Combinations of members, in any order. It may list a combination whose cell is empty, and misses no other. */
export interface FactRows {
  /** A column may turn out longer, where several members share their facts. */
  readonly size: number;
  /** False for a stand-in's hierarchy that the facts do not join: it has no column, and any of its members may do. */
  names?(hierarchy: Hierarchy): boolean;
  /**
   * Each row's member of a hierarchy that had a stand-in. It lies in the stand-in's selection, and is null where the
   * row has none to see.
   */
  column(hierarchy: Hierarchy): readonly (Member | null)[] | undefined;
}
