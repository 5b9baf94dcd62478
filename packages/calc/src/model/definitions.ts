import type { Expression, Identifier } from '@cubewright/mdx-parser';
import type { CellValue, DataType, LevelType, PlainMember, PropertyFormatContext } from '@cubewright/udf-sdk';

export interface ElementDefinition {
  readonly name: string;
  readonly caption?: string;
  readonly description?: string;
  readonly visible?: boolean;
  readonly annotations?: Readonly<Record<string, string>>;
}

/** How a cube's elements are named. */
export type Naming = Pick<CubeDefinition, 'ssasNaming' | 'qualifiesHierarchies' | 'namesByKey' | 'nullMemberName'>;

/** A cube as MDX sees it, with nothing about where its members and cells come from. */
export interface CubeDefinition extends ElementDefinition {
  readonly schemaName?: string;
  /** Whether a named hierarchy is `[Time].[Weekly]`, as in Analysis Services, rather than `[Time.Weekly]`. */
  readonly ssasNaming?: boolean;
  /** With `ssasNaming`, Mondrian 4's names: even `[Time].[Time]` is written so, and no hierarchy is at the top. */
  readonly qualifiesHierarchies?: boolean;
  /** Unique names are Analysis Services', `[Time].[Time].[Year].&[2024]`. Those that it would else have still resolve. */
  readonly namesByKey?: boolean;
  /** The name of each hierarchy's null member, and of a member whose key or name is NULL. `#null` unless given. */
  readonly nullMemberName?: string;
  readonly dimensions: readonly DimensionDefinition[];
  readonly measuresCaption?: string;
  readonly measures: readonly MeasureDefinition[];
  /** The name of a stored or calculated measure, in any case. Else the first measure is the default. */
  readonly defaultMeasure?: string;
  readonly calculatedMembers?: readonly CalculatedMemberDefinition[];
  /** The cube's own, then the schema's. */
  readonly namedSets?: readonly NamedSetDefinition[];
  readonly parameters?: readonly ParameterDefinition[];
}

export interface DimensionDefinition extends ElementDefinition {
  readonly isTime?: boolean;
  readonly hierarchies: readonly HierarchyDefinition[];
}

export interface HierarchyDefinition extends Partial<ElementDefinition> {
  /** Absent for the hierarchy that takes its dimension's name. */
  readonly name?: string;
  /** Another name that finds it after its dimension's. */
  readonly alias?: string;
  readonly hasAll: boolean;
  readonly allMemberName?: string;
  /** The All member's name where none is given, if that is not made from the hierarchy's. That one finds it too. */
  readonly defaultAllMemberName?: string;
  readonly allMemberCaption?: string;
  readonly allLevelName?: string;
  readonly defaultMember?: Identifier;
  /** Its members with a NULL key hold the facts that have no date, and are not periods. */
  readonly isCalendar?: boolean;
  /** Without the All level. */
  readonly levels: readonly LevelDefinition[];
}

export interface LevelDefinition extends ElementDefinition {
  readonly type?: LevelType;
  readonly keyType?: DataType;
  readonly uniqueMembers?: boolean;
  /** How many parts of a key, as in `&[May]&[2024]`, are its own and not its ancestors'. 1 unless given. */
  readonly keyWidth?: number;
  readonly isParentChild?: boolean;
  /** Whether its members have unary operators, by which sums go into their parents. */
  readonly isSigned?: boolean;
  /** Whether some of its members may be hidden. */
  readonly isRagged?: boolean;
  readonly properties?: readonly PropertyDefinition[];
  readonly formatter?: MemberFormatter;
}

export interface PropertyDefinition extends Pick<ElementDefinition, 'name' | 'caption' | 'description'> {
  readonly type?: DataType;
  readonly formatter?: PropertyFormatter;
}

export type Aggregator = 'sum' | 'count' | 'min' | 'max' | 'avg' | 'distinct-count';

export type OverTime = 'last' | 'first' | 'average';

/** Writes a cell's value in place of its format string. */
export type CellFormatter = (value: CellValue, locale: string) => string;
/** Writes the caption of a stored member. */
export type MemberFormatter = (member: PlainMember, locale: string) => string;
export type PropertyFormatter = (value: CellValue, context: PropertyFormatContext) => string;

interface MemberDefinition extends ElementDefinition {
  /** `FORMAT_STRING`, `SOLVE_ORDER`, `MEMBER_ORDINAL` and the author's own. A plain value is a string literal. */
  readonly properties?: Readonly<Record<string, Expression>>;
  readonly formatter?: CellFormatter;
  /** Only the cube's own formulas can name it, as when a virtual cube imports a formula but not its operands. */
  readonly isUnlisted?: boolean;
}

export interface MeasureDefinition extends MemberDefinition {
  /** Also `none`. Any other, such as `median` or a plug-in's, is computed by the source from the values of the facts. */
  readonly aggregator: Aggregator | (string & {});
  /** Which periods a cell is made of, if not all. */
  readonly overTime?: { readonly take: OverTime } | undefined;
  readonly dataType?: DataType;
  readonly formatString?: string;
  /** The name of its measure group. It is the cube's unless given. */
  readonly groupName?: string;
  /** In a virtual cube, the names of the dimensions that its facts do not join. */
  readonly unrelatedDimensions?: readonly string[];
  readonly ignoresUnrelatedDimensions?: boolean;
  /** The names of the dimensions in which one of its facts may lie under several members. */
  readonly manyToManyDimensions?: readonly string[];
}

export interface CalculatedMemberDefinition extends MemberDefinition {
  /** The dimension or hierarchy that it belongs to, or its parent. */
  readonly home: Identifier;
  /** Outside Measures, members that have one are listed by it, and before the others, which go by name. */
  readonly rank?: number;
  readonly formula: Expression;
}

export interface NamedSetDefinition extends ElementDefinition {
  readonly formula: Expression;
  /** It is the schema's, offered to every cube, so it need not resolve in this one until a query names it. */
  readonly isShared?: boolean;
}

export interface ParameterDefinition extends Pick<ElementDefinition, 'name' | 'description'> {
  readonly type: DataType | 'member';
  readonly defaultValue?: Expression;
  readonly modifiable?: boolean;
}
