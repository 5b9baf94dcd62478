import { keyName, type Level, type Member, type TextOrder } from '@cubewright/calc/internal';
import type { ValueColumn } from '@cubewright/dialects';
import type { CellValue, DataType } from '@cubewright/udf-sdk';
import type { LevelSource } from '../star/hierarchy-source.ts';
import type { Census } from './census.ts';
import { Coordinates } from './coordinates.ts';
import type { LevelColumns } from './level-columns.ts';
import type { ParentChildTree } from './member-lookup.ts';
import { PairIndex } from './pair-index.ts';
import { TextIndex } from './text-index.ts';

export const NO_MEMBERS: readonly Member[] = Object.freeze([]);

/** A member that may have children, or `undefined` for the top of a hierarchy that has no All member. */
export type Parent = Member | undefined;

/** What is in memory of one level. It only grows: a list of members, once known, never changes. */
export class LevelMembers {
  readonly level: Level;
  /** Its place among the hierarchy's stored levels. */
  readonly index: number;
  /** Whether it is, or lies below, a parent-child level. A member's place is then known only from the whole level. */
  readonly isReadWhole: boolean;
  /** Whether its members' keys continue those of their parents. */
  readonly isNested: boolean;
  readonly coordinates: Coordinates;

  /** Every member that has been made, by id. */
  readonly members: Member[] = [];
  /** A member is its key under its parent: the pair of the parent's id and the key's code is numbered by its id. */
  readonly identities = new PairIndex();
  /** The parents whose children on this level are all known, with those children in natural order. */
  readonly families = new Map<Parent, readonly Member[]>();
  /** The whole level, if it is large. Its members are then made as they are asked for. */
  columns: LevelColumns | undefined;
  /** Null once it is known that there can be none. */
  census: Census | null | undefined;
  tree: ParentChildTree | undefined;
  /** The coordinates whose members have all been fetched by key. */
  readonly fetched = new Set<number>();
  /** By property and then by id; `undefined` until read. */
  readonly propertyValues: readonly (CellValue | undefined)[][];

  /** The parents under which a hinted load found too many members. */
  readonly largeUnder = new Set<Parent>();
  /** Those of them that have too many by themselves, and not only together with others. */
  readonly manyUnder = new Set<Parent>();
  /** About the most members that the level can have, once its rows have been counted or estimated. */
  sizeBound = Number.POSITIVE_INFINITY;
  /** How each of its key columns is written, which follows the column and not the declaration. */
  keyTypes: readonly DataType[] = [];
  /** Set before any member is made, if there is a collation. */
  textOrder: TextOrder | undefined;

  /** By name in lower case. */
  readonly byName: TextIndex = new TextIndex(this, (member) => member.name.toLowerCase());
  readonly byKey: TextIndex = new TextIndex(this, (member) => keyName(member.key, this.keyType));

  private listed: readonly Member[] | undefined;
  private readonly byCoordinate: (Member | undefined)[] = [];
  private readonly sharers = new Map<number, Member[]>();

  constructor(
    readonly source: LevelSource,
    readonly above: LevelMembers | undefined,
  ) {
    const { level } = source;
    this.level = level;
    this.index = above === undefined ? 0 : above.index + 1;
    this.isReadWhole = level.isParentChild || (above?.isReadWhole ?? false);
    this.isNested = above !== undefined && !level.uniqueMembers;
    this.coordinates = this.isNested ? new Coordinates(above!.coordinates) : Coordinates.ofWidth(source.keys.length);
    this.propertyValues = level.properties.map(() => []);
  }

  /** Whether all of it is known. */
  get isWhole(): boolean {
    return this.size !== undefined;
  }

  /** How many members it has, once all are known. */
  get size(): number | undefined {
    return this.columns?.size ?? this.listed?.length;
  }

  /** The whole level in natural order, once known. Asking makes every member. */
  get all(): readonly Member[] | undefined {
    this.listed ??= this.columns?.membersUnder(undefined);
    return this.listed;
  }

  /** Takes a new member, whose id is the number of members so far. */
  add(member: Member): void {
    const { byCoordinate, sharers } = this;
    const { coordinate } = member;
    this.members.push(member);
    this.columns?.adopt(member);
    if (member.position >= 0) return;
    while (byCoordinate.length <= coordinate) byCoordinate.push(undefined);
    if (byCoordinate[coordinate] === undefined && !this.columns?.has(coordinate)) byCoordinate[coordinate] = member;
    else if (sharers.has(coordinate)) sharers.get(coordinate)!.push(member);
    else sharers.set(coordinate, [member]);
  }

  /** The first member made at a coordinate. */
  at(coordinate: number): Member | undefined {
    return this.columns?.at(coordinate) ?? this.byCoordinate[coordinate];
  }

  get hasSharers(): boolean {
    return this.sharers.size > 0;
  }

  /** The other members at a coordinate. There are some only where `uniqueMembers` is declared but untrue. */
  sharersAt(coordinate: number): readonly Member[] {
    return this.sharers.get(coordinate) ?? NO_MEMBERS;
  }

  /** A parent's children on this level, hidden ones included, if they are known. */
  family(parent: Parent): readonly Member[] | undefined {
    const { columns, families } = this;
    if (columns !== undefined && !families.has(parent)) families.set(parent, columns.membersUnder(parent));
    return families.get(parent) ?? (this.listed && NO_MEMBERS);
  }

  /** The length of `family`. It makes no member. */
  familySize(parent: Parent): number | undefined {
    if (this.columns === undefined) return this.family(parent)?.length;
    const [start, end] = this.columns.spanOf(parent);
    return end - start;
  }

  /** The children of several parents, one family after another, if all are known. */
  familiesOf(parents: readonly Parent[]): readonly Member[] | undefined {
    if (parents.length === 1) return this.family(parents[0]);
    const children: Member[] = [];
    for (const parent of parents) {
      const family = this.family(parent);
      if (family === undefined) return undefined;
      for (const child of family) children.push(child);
    }
    return children;
  }

  /** Records the whole level, in natural order. */
  complete(all: readonly Member[]): void {
    this.listed = all;
    for (let position = 0; position < all.length; position++) all[position]!.position = position;
  }

  /** Records the whole level, as columns. */
  keep(columns: LevelColumns): void {
    this.columns = columns;
    for (const member of this.members) columns.adopt(member);
  }

  get keyType(): DataType {
    return this.keyTypes.at(-1) ?? 'string';
  }

  /** The values of a member's own key columns as text, the last first. */
  keyTextsOf({ key, coordinate }: Member): string[] {
    const values = this.source.keys.length === 1 ? [key] : this.coordinates.valuesOf(coordinate);
    return values.map((value, index) => keyName(value, this.keyTypes[index]!)).reverse();
  }

  /** Numbers the values that some rows have in the columns of its own key. Unless it is nested, these are coordinates. */
  keyCodesOf(columns: readonly ValueColumn[]): Int32Array {
    const { coordinates } = this;
    return this.isNested ? coordinates.keys.internRows(columns[0]!) : coordinates.internRows(columns);
  }
}
