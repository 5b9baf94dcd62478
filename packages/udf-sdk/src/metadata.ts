/** What a cell or a scalar expression holds. `null` is empty. A date is a wall-clock value held as UTC. */
export type CellValue = number | string | boolean | Date | null;

/** A member's key. An integer that a double cannot hold is a `bigint`, so two keys never run together. */
export type MemberKey = CellValue | bigint;

export type DataType = 'string' | 'numeric' | 'integer' | 'boolean' | 'date' | 'time' | 'timestamp';

export type LevelType =
  | 'regular'
  | 'years'
  | 'halfYears'
  | 'quarters'
  | 'months'
  | 'weeks'
  | 'days'
  | 'hours'
  | 'minutes'
  | 'seconds'
  | 'undefinedTime';

/** What cubes, dimensions, hierarchies, levels and members have in common. */
export interface Element {
  readonly name: string;
  /** The name as MDX writes it: `[Time].[2024].[Q1]`. */
  readonly uniqueName: string;
  readonly caption: string;
  readonly description: string | undefined;
  /** A hint to user interfaces. It changes no answer, and is no access control. */
  readonly visible: boolean;
  readonly annotations: Readonly<Record<string, string>>;
}

/** A cube as one role sees it. */
export interface Cube extends Element {
  readonly kind: 'cube';
  /** Measures first, then in the order of the schema. */
  readonly dimensions: readonly Dimension[];
  readonly hierarchies: readonly Hierarchy[];
  /** The levels of those hierarchies, without any that the role's `topLevel` or `bottomLevel` hides. */
  readonly levels: readonly Level[];
}

export interface Dimension extends Element {
  readonly kind: 'dimension';
  readonly type: 'standard' | 'time' | 'measures';
}

export interface Hierarchy extends Element {
  readonly kind: 'hierarchy';
  readonly dimension: Dimension;
  readonly hasAll: boolean;
  /** From the top, the All level included. A plug-in is shown only those that the role may see. */
  readonly levels: readonly Level[];
}

export interface Level extends Element {
  readonly kind: 'level';
  readonly hierarchy: Hierarchy;
  /** The number of levels above it, the All level included. */
  readonly depth: number;
  readonly type: LevelType;
  readonly keyType: DataType;
  /** Given where the `MEMBER_VALUE` of its members is a date: on a level of days, and where the key is one. */
  readonly valueType?: 'date' | undefined;
  readonly isAll: boolean;
  readonly isParentChild: boolean;
  /** Whether some of its members may be hidden, so that their children hang from a higher level. */
  readonly isRagged: boolean;
  /** Whether a key alone tells its members apart, without the keys of their ancestors. */
  readonly uniqueMembers: boolean;
  readonly properties: readonly LevelProperty[];
}

/** A property that the members of a level have. */
export interface LevelProperty {
  readonly name: string;
  readonly caption: string;
  readonly description: string | undefined;
  readonly type: DataType;
}

/**
 * A member has no links to other members: which of them exist depends on the role, so navigation goes through the
 * evaluation context or the engine.
 */
export interface Member extends Element {
  readonly kind: 'member';
  readonly level: Level;
  readonly hierarchy: Hierarchy;
  readonly key: MemberKey;
  /** The depth of its level or, in a parent-child hierarchy, of its generation. */
  readonly depth: number;
  readonly isAll: boolean;
  readonly isMeasure: boolean;
  readonly isCalculated: boolean;
  /** Whether it is the result of navigating off an edge, such as the parent of a root. */
  readonly isNull: boolean;
}

/** Members of different hierarchies. */
export type Tuple = readonly Member[];

/** A member as plain data, which is how formatters and cell readers see it. */
export interface PlainMember extends Pick<Member, 'name' | 'uniqueName' | 'caption' | 'key'> {
  /** The unique name of its hierarchy. */
  readonly hierarchy: string;
  /** The name of its level. */
  readonly level: string;
  /** The keys of its ancestors from the top, and then its own. */
  readonly path: readonly MemberKey[];
  /** It stands for the own rows of a parent-child member, without those of its descendants. */
  readonly isDataMember: boolean;
}
