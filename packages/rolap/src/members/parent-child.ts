import { compareMembers, keyText, type Member } from '@cubewright/calc/internal';
import type { SqlValue } from '@cubewright/dialects';
import { EngineError } from '../errors.ts';
import type { LevelMembers, Parent } from './level-members.ts';
import { type MemberRows, memberMaker, valueIn } from './member-rows.ts';
import { inNaturalOrder } from './sibling-order.ts';

const NONE = -1;

/**
 * Makes all the members of a parent-child level from all its rows. A member is a root if its parent is NULL, the
 * `nullParentValue`, itself, or no member; `homeOf` then gives its parent on the level above.
 */
export function buildTree(
  level: LevelMembers,
  rows: MemberRows,
  coordinates: Int32Array,
  homeOf: (row: number) => Parent,
): void {
  const { ownRows, parentRows } = linkRows(level, rows, coordinates);
  const make = memberMaker(level, rows);
  const families = new Map<Parent, Member[]>();
  for (const row of parentsFirst(ownRows, parentRows, (cycle) => cycleError(level, cycle, coordinates))) {
    const parent = parentRows[row] === NONE ? homeOf(row) : level.at(coordinates[parentRows[row]!]!);
    if (!families.has(parent)) families.set(parent, []);
    families.get(parent)!.push(make(row, parent, coordinates[row]!));
  }
  for (const [parent, family] of families) level.families.set(parent, inNaturalOrder(family));

  const homes = [...families.keys()].filter((parent) => parent?.level !== level.level);
  homes.sort((a, b) => compareMembers(a!, b!));
  const members = inTreeOrder(level, level.familiesOf(homes)!);
  level.complete(members);
  level.tree = { members, ends: subtreeEnds(members) };
}

/** The first row of each member, and for each of those the first row of its parent. */
function linkRows(
  level: LevelMembers,
  rows: MemberRows,
  coordinates: Int32Array,
): { ownRows: number[]; parentRows: Int32Array } {
  const { source } = level;
  const parentKeys = rows.columns(source.parentKeys);
  const parentCoordinates = level.keyCodesOf(parentKeys);
  const rowAt = new Int32Array(Math.max(level.coordinates.size, level.coordinates.keys.values.length)).fill(NONE);
  const ownRows: number[] = [];
  coordinates.forEach((coordinate, row) => {
    if (rowAt[coordinate] !== NONE) return;
    rowAt[coordinate] = row;
    ownRows.push(row);
  });

  const meansNoParent = (key: SqlValue): boolean => key === null || String(key) === source.nullParentValue;
  const parentRows = new Int32Array(rows.count).fill(NONE);
  for (const row of ownRows) {
    const parentRow = rowAt[parentCoordinates[row]!]!;
    if (parentRow !== row && !meansNoParent(valueIn(parentKeys.at(-1)!, row))) parentRows[row] = parentRow;
  }
  return { ownRows, parentRows };
}

function parentsFirst(ownRows: readonly number[], parentRows: Int32Array, fail: (cycle: number[]) => Error): number[] {
  const order: number[] = [];
  const isReached = new Uint8Array(parentRows.length);
  for (const start of ownRows) {
    const climbed: number[] = [];
    let row = start;
    for (; row !== NONE && !isReached[row]; row = parentRows[row]!) {
      isReached[row] = 1;
      climbed.push(row);
    }
    if (climbed.includes(row)) throw fail(climbed.slice(climbed.indexOf(row)));
    while (climbed.length > 0) order.push(climbed.pop()!);
  }
  return order;
}

function cycleError({ level, coordinates, keyType }: LevelMembers, cycle: number[], rowKeys: Int32Array): EngineError {
  const keys = cycle.slice(0, 10).map((row) => keyText(coordinates.keyOf(rowKeys[row]!), keyType));
  const path = [...keys, ...(cycle.length > keys.length ? ['…'] : []), keys[0]].join(' → ');
  return new EngineError({
    code: 'SCHEMA_PARENT_CYCLE',
    message: `The parent keys of ${level.uniqueName} run in a circle: ${path}. Give one of these rows another parent.`,
  });
}

/** Without recursion, since a tree may be as deep as it is large. */
function inTreeOrder(level: LevelMembers, roots: readonly Member[]): Member[] {
  const members: Member[] = [];
  const pending = roots.toReversed();
  for (let member = pending.pop(); member !== undefined; member = pending.pop()) {
    members.push(member);
    for (const child of level.families.get(member)?.toReversed() ?? []) pending.push(child);
  }
  return members;
}

function subtreeEnds(members: readonly Member[]): Int32Array {
  const ends = Int32Array.from(members, (_, position) => position + 1);
  for (const { parent, level, position } of members.toReversed()) {
    if (parent?.level === level) ends[parent.position] = Math.max(ends[parent.position]!, ends[position]!);
  }
  return ends;
}
