import type {
  DimensionDefinition,
  HierarchyDefinition,
  LevelDefinition,
  PropertyDefinition,
} from '@cubewright/calc/internal';
import type { Period } from '../calendar/periods.ts';
import type { Column, Link, Place, Snowflake } from './table.ts';

/** A dimension as one cube has it. Dimensions of different cubes are the same when their names are. */
export interface Dimension extends DimensionDefinition {
  readonly hierarchies: readonly Hierarchy[];
}

export interface Hierarchy extends HierarchyDefinition {
  /** Where its members are. */
  readonly tables: Snowflake;
  /** Whether a member needs a row in every one of them, or only in those on the way to its own columns. */
  readonly needsAllTables: boolean;
  readonly levels: readonly Level[];
}

/** What tells some members apart, and what describes them. Any number of levels may show it. */
export interface Attribute {
  /** The columns that a member constrains, coarsest first: a month may be `[year, month]`. The last is `Member.key`. */
  readonly key: readonly Column[];
  readonly name?: Column | undefined;
  readonly caption?: Column | undefined;
  /** Orders siblings, with NULL last. */
  readonly ordinal?: Column | undefined;
  /** In place of `ordinal`: orders siblings by one column after another, with NULL first. The key breaks a tie. */
  readonly order?: readonly Column[] | undefined;
  /** Whether each row of the snowflake's root is a member of its own. */
  readonly isRowKey: boolean;
  readonly approxRowCount?: number | undefined;
  /** In a calendar, what its members are. They are listed by rule, and only the facts' keys come from SQL. */
  readonly period?: Period | undefined;
}

export interface Level extends LevelDefinition {
  readonly attribute: Attribute;
  /**
   * If false below the first level, the attribute's key is that of the level above and one column more. If true, a
   * member constrains none of its ancestors' columns.
   */
  readonly uniqueMembers: boolean;
  readonly parent?: ParentKey | undefined;
  readonly closure?: Closure | undefined;
  /** On a signed level: `+`, `-` or `~`. */
  readonly unaryOperator?: Column | undefined;
  readonly hideMemberIf: 'Never' | 'IfBlankName' | 'IfParentsName';
  readonly properties: readonly Property[];
  /** Where the schema says that a key occurs under one parent only, if it does. */
  readonly uniquenessClaim?: { readonly place: Place } | undefined;
}

/** The columns that hold the key of a member's parent, on a parent-child level. */
export interface ParentKey {
  readonly columns: readonly Column[];
  /** The value, beside NULL, that marks a root. */
  readonly nullValue: string | undefined;
  /** What of its owner a data member is called by. */
  readonly dataMemberName: 'key' | 'name';
}

/** A table that pairs each member of a parent-child level with each of its ancestors, itself included. */
export interface Closure {
  /** From the level's key. */
  readonly link: Link;
  readonly ancestor: Column;
}

export interface Property extends PropertyDefinition {
  readonly column: Column;
}
