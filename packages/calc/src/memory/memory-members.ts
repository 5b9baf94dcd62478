import type { CellValue, LevelProperty } from '@cubewright/udf-sdk';
import type { Cube } from '../model/cube.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import { keyName } from '../model/key-text.ts';
import type { Level } from '../model/level.ts';
import { Member } from '../model/member.ts';
import { compareChildren, compareMembers } from '../model/natural-order.ts';
import type { MemberSource } from '../source/data-source.ts';
import type { MemoryCubeDefinition, MemoryLevel, MemoryRow } from './memory-definition.ts';

interface Node {
  readonly row: MemoryRow;
  readonly byKey: Map<string, Member>;
  readonly children: Member[];
}

/** The members that some records hold. Nothing is hidden, and nothing needs loading. */
export class MemoryMembers implements MemberSource {
  private readonly nodes = new Map<Member | Hierarchy, Node>();
  private readonly byLevel: Member[][];

  constructor(
    cube: Cube,
    private readonly definition: MemoryCubeDefinition,
  ) {
    this.byLevel = cube.levels.map((level) => (level.isAll ? [level.hierarchy.allMember!] : []));
    for (const hierarchy of cube.hierarchies.slice(1)) {
      const ownRows = definition.dimensions[hierarchy.slot - 1]!.rows ?? [];
      for (const row of [...ownRows, ...definition.rows]) this.pathOf(row, hierarchy);
    }
    for (const members of this.byLevel) {
      members.sort((a, b) => compareMembers(a, b));
      for (const [position, member] of members.entries()) member.position = position;
    }
    for (const { children } of this.nodes.values()) children.sort(compareChildren);
  }

  /** A record's member at each level of a hierarchy, by depth. Those that are new are made. */
  pathOf(row: MemoryRow, hierarchy: Hierarchy): Member[] {
    const path: Member[] = [];
    for (const level of hierarchy.levels) {
      path.push(level.isAll ? hierarchy.allMember! : this.memberOf(row, level, path.at(-1)));
    }
    return path;
  }

  canSee(): boolean {
    return true;
  }

  substituteDefault(hidden: Member): Member {
    return hidden;
  }

  roots(hierarchy: Hierarchy): readonly Member[] {
    return this.levelMembers(hierarchy.levels[0]!);
  }

  parent(member: Member): Member | null {
    return member.parent ?? null;
  }

  children(member: Member): readonly Member[] {
    return this.nodes.get(member)?.children ?? [];
  }

  levelMembers(level: Level, under?: Member): readonly Member[] {
    const members = this.byLevel[level.id]!;
    return under === undefined ? members : members.filter((member) => under.contains(member));
  }

  hasLevelMembers(): boolean {
    return true;
  }

  findByPath(start: Hierarchy | Level | Member, names: readonly string[]): Member | null {
    let choices = start.kind === 'member' ? this.children(start) : this.entryPoints(start);
    let found: Member | undefined;
    for (const name of names) {
      found =
        choices.find((member) => member.name === name) ??
        choices.find((member) => member.name.toLowerCase() === name.toLowerCase());
      if (found === undefined) return null;
      choices = this.children(found);
    }
    return found ?? null;
  }

  findByKey(level: Level, parts: readonly string[]): Member | null {
    const hasKeys = (member: Member | undefined, [part, ...rest]: readonly string[]): boolean =>
      part === undefined ||
      (member !== undefined && keyName(member.key, member.level.keyType) === part && hasKeys(member.parent, rest));
    return this.levelMembers(level).find((member) => hasKeys(member, parts)) ?? null;
  }

  property(member: Member, property: LevelProperty): CellValue {
    const { column } = this.definitionOf(member.level).properties![member.level.properties.indexOf(property)]!;
    return this.nodes.get(member)?.row[column] ?? null;
  }

  dataMember(member: Member): Member {
    return member;
  }

  private entryPoints(start: Hierarchy | Level): readonly Member[] {
    if (start.kind === 'level') return this.levelMembers(start);
    return [...this.roots(start), ...(start.allMember ? this.children(start.allMember) : [])];
  }

  private definitionOf({ hierarchy, depth }: Level): MemoryLevel {
    return this.definition.dimensions[hierarchy.slot - 1]!.levels[hierarchy.hasAll ? depth - 1 : depth]!;
  }

  private memberOf(row: MemoryRow, level: Level, parent: Member | undefined): Member {
    const { column, nameColumn, ordinalColumn } = this.definitionOf(level);
    const key = row[column] ?? null;
    const siblings = this.nodeOf(parent ?? level.hierarchy, row);
    const known = siblings.byKey.get(keyName(key, level.keyType));
    if (known !== undefined) return known;

    const ofLevel = this.byLevel[level.id]!;
    const member = new Member({
      level,
      parent,
      key,
      name: nameColumn === undefined ? undefined : keyName(row[nameColumn] ?? null, 'string'),
      orderKey: ordinalColumn === undefined ? undefined : (row[ordinalColumn] ?? null),
      id: ofLevel.length,
    });
    ofLevel.push(member);
    siblings.byKey.set(keyName(key, level.keyType), member);
    siblings.children.push(member);
    this.nodeOf(member, row);
    return member;
  }

  private nodeOf(owner: Member | Hierarchy, row: MemoryRow): Node {
    const node = this.nodes.get(owner) ?? { row, byKey: new Map(), children: [] };
    this.nodes.set(owner, node);
    return node;
  }
}
