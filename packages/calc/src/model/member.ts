import { quoteName } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import type { CellFormatter, ElementDefinition } from './definitions.ts';
import type { Dimension } from './dimension.ts';
import { NO_ANNOTATIONS } from './element.ts';
import type { Hierarchy } from './hierarchy.ts';
import { keyInName, keyName, keyNamed } from './key-text.ts';
import type { Level } from './level.ts';
import type { Measure } from './measure.ts';

/**
 * - `stored`: a member that a data source read.
 * - `data`: the own rows of a parent-child member, without those of its descendants.
 * - `stand-in`: any one member of a selection, used to learn what an expression reads before the members are known.
 * - `compound`: holds a hierarchy's place in the context while a set of tuples filters the facts.
 */
export type MemberNature = 'stored' | 'data' | 'all' | 'null' | 'measure' | 'calculated' | 'stand-in' | 'compound';

export type CubeElement = Dimension | Hierarchy | Level | Member;

/** The members of `level` that are, or descend from, one of `within`; all of them without it. */
export interface Selection {
  readonly level: Level;
  readonly within?: readonly Member[];
}

/**
 * A *rest* is a selection but for some of its members: every customer but one. It stands in a filter for members that
 * are too many to list. It lies within one member at most, and `except` is of its own level.
 */
export interface Rest extends Selection {
  readonly except: readonly Member[];
}

/** What is known of a calculated member without compiling it. The evaluator's `formulasOf` gives the rest. */
export interface CalculationInfo {
  readonly scope: 'query' | 'cube';
  readonly solveOrder: number;
  /** Decides before the solve order does. It is 0 unless the solve order mode is `scoped`. */
  readonly precedence: number;
  readonly formatter: CellFormatter | undefined;
  /** False for a visual total, which counts what the subselects keep, as the members below it do. */
  readonly lifts: boolean;
}

/** Tuples that are current together. `compoundOf` gives the facts that they stand for. */
export interface CompoundInfo {
  /** What stands in the context, one for each hierarchy. */
  readonly placeholders: readonly Member[];
}

/** What only some natures of member have. */
export interface MemberDetail extends Partial<Omit<ElementDefinition, 'name' | 'caption'>> {
  readonly measure?: Measure;
  readonly calculation?: CalculationInfo;
  readonly selection?: Selection;
  /** For a stand-in in a filter, which stands for the facts of all these members together. */
  readonly rest?: Rest;
  readonly compound?: CompoundInfo;
  /** The member that this one is a view of: the owner of a data member, or the real member of a visual total. */
  readonly original?: Member;
  /** The values of a key of several columns, the last first. Only a unique name that is made of keys needs them. */
  readonly keyParts?: readonly sdk.MemberKey[];
  /** What its sums are multiplied by on their way into its parent's, where that is not 1. */
  readonly sign?: -1 | 0;
  /** Its name is of a `CHAR(n)` column, and has lost the spaces that pad it. */
  readonly isPadded?: boolean;
  /** How the texts that order it among its siblings compare, where a collation is set. */
  readonly textOrder?: TextOrder;
}

export type TextOrder = (a: string, b: string) => number;

/** The value of an ordinal column, in which null is last, or those of several columns, in each of which it is first. */
export type OrderKey = sdk.MemberKey | readonly sdk.MemberKey[];

export interface MemberOptions {
  readonly nature?: MemberNature;
  readonly level: Level;
  readonly parent?: Member;
  readonly key?: sdk.MemberKey;
  /** The key as text, unless given. */
  readonly name?: string;
  readonly caption?: string;
  /** Absent where the key orders it. */
  readonly orderKey?: OrderKey;
  readonly isHidden?: boolean;
  readonly id?: number;
  readonly coordinate?: number;
  readonly code?: number;
  readonly detail?: MemberDetail;
}

/** One class for every nature of member, so that the evaluator's hot paths see one object layout. */
export class Member implements sdk.Member {
  readonly nature: MemberNature;
  readonly level: Level;
  /** The slot of its hierarchy. */
  readonly slot: number;
  /** Members with the same code are read in the same way: the stored members of a level share one. */
  readonly code: number;
  /** Its number among the members of its level that the source has made, in any order. */
  readonly id: number;
  /** The number by which the source's cells know it. */
  readonly coordinate: number;
  /** The parent in the data, which may be hidden or denied. MDX navigates through `Navigator`. */
  readonly parent: Member | undefined;
  readonly depth: number;
  readonly key: sdk.MemberKey;
  readonly orderKey: OrderKey | undefined;
  /** Whether a ragged hierarchy skips it. */
  readonly isHidden: boolean;
  readonly detail: MemberDetail | undefined;
  /** Its place in the natural order of its whole level, which the source sets once it knows; else -1. */
  position = -1;

  private knownName: string | undefined;
  private knownUniqueName: string | undefined = undefined;
  private readonly ownCaption: string | undefined;

  constructor(options: MemberOptions) {
    const { level, parent } = options;
    this.nature = options.nature ?? 'stored';
    this.level = level;
    this.slot = level.hierarchy.slot;
    this.code = options.code ?? level.memberCode;
    this.id = options.id ?? 0;
    this.coordinate = options.coordinate ?? -1;
    this.parent = parent;
    this.depth = parent === undefined ? level.depth : Math.max(level.depth, parent.depth + 1);
    this.key = options.key ?? null;
    this.orderKey = options.orderKey;
    this.isHidden = options.isHidden ?? false;
    this.detail = options.detail;
    this.knownName = options.name;
    this.ownCaption = options.caption;
  }

  get kind(): 'member' {
    return 'member';
  }

  get hierarchy(): Hierarchy {
    return this.level.hierarchy;
  }

  get name(): string {
    this.knownName ??= keyName(this.key, this.level.keyType, this.hierarchy.nullMember.name);
    return this.knownName;
  }

  get caption(): string {
    const { ownCaption, name } = this;
    const isEscaped = this.nature === 'stored' && name.startsWith('\\');
    return ownCaption ?? (isEscaped ? (keyNamed(name, this.hierarchy.nullMember.name) ?? name) : name);
  }

  get uniqueName(): string {
    this.knownUniqueName ??= this.hierarchy.namesByKey ? this.nameByKey() : this.nameByPath('uniqueName');
    return this.knownUniqueName;
  }

  /** Its unique name as the schema's formulas, roles and plug-ins know it, whatever the `compatibility`. */
  get mondrianName(): string {
    return this.hierarchy.namesByKey ? this.nameByPath('mondrianName') : this.uniqueName;
  }

  get description(): string | undefined {
    return this.detail?.description;
  }

  get visible(): boolean {
    return this.detail?.visible ?? true;
  }

  get annotations(): Readonly<Record<string, string>> {
    return this.detail?.annotations ?? NO_ANNOTATIONS;
  }

  get isAll(): boolean {
    return this.nature === 'all';
  }

  get isMeasure(): boolean {
    return this.slot === 0;
  }

  get isCalculated(): boolean {
    return this.nature === 'calculated';
  }

  get isNull(): boolean {
    return this.nature === 'null';
  }

  get isStandIn(): boolean {
    return this.nature === 'stand-in';
  }

  /** In a calendar it holds the facts that have no date. It is listed, but no step along the periods leads to it. */
  get isUndated(): boolean {
    return this.key === null && this.nature === 'stored' && this.hierarchy.isCalendar;
  }

  /** Whether `other` is this member or lies below it. */
  contains(other: Member): boolean {
    let member: Member | undefined = other;
    while (member !== undefined && member.depth > this.depth) member = member.parent;
    return member === this;
  }

  toJSON(): Pick<sdk.Member, 'uniqueName' | 'name' | 'caption'> {
    return { uniqueName: this.uniqueName, name: this.name, caption: this.caption };
  }

  private nameByPath(style: 'uniqueName' | 'mondrianName'): string {
    return `${this.qualifier()[style]}.${quoteName(this.name)}`;
  }

  /** `[Time].[Time].[Quarter].&[Q1]&[2024]`: its own key, then those of its ancestors until it is unique. */
  private nameByKey(): string {
    const original = this.detail?.original;
    if (original !== undefined)
      return this.nature === 'data' ? `${original.uniqueName}.DataMember` : original.uniqueName;
    if (this.nature !== 'stored') return this.nameByPath('uniqueName');

    const keys: sdk.MemberKey[] = [];
    for (let member: Member | undefined = this; member?.nature === 'stored'; member = member.parent) {
      keys.push(...(member.detail?.keyParts ?? [member.key]));
      const { uniqueMembers, above } = member.level;
      if (uniqueMembers || above === undefined || above.isAll) break;
    }
    return `${this.level.uniqueName}.${keys.map((key) => `&${quoteName(keyInName(key))}`).join('')}`;
  }

  private qualifier(): CubeElement {
    const { parent, level } = this;
    const keepsAllMember = this.isCalculated && this.detail?.original === undefined;
    if (parent !== undefined && (!parent.isAll || keepsAllMember)) return parent;
    // Without its level, such a name would stand for the level, or for the All member.
    const isTaken = this.name === level.name || this.name.toLowerCase() === parent?.name.toLowerCase();
    return this.nature === 'stored' && isTaken ? level : level.hierarchy;
  }
}
