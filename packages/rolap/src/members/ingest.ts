import { compareOrderKeys, type Member } from '@cubewright/calc/internal';
import type { Steps } from '../sql/pacing.ts';
import type { HierarchyMembers } from './hierarchy-members.ts';
import { LevelColumns } from './level-columns.ts';
import { type LevelMembers, NO_MEMBERS, type Parent } from './level-members.ts';
import { type MemberRows, memberMaker, orderKeysOf } from './member-rows.ts';
import { buildTree } from './parent-child.ts';
import { inNaturalOrder } from './sibling-order.ts';

const BATCH_ROWS = 20_000;
/** Ordering a family of this size takes less time than looking at the clock is worth. */
const SMALL_FAMILY = 16;

/** The id of each row's member on one level, or -1 where a row is newer than a tree that is already built. */
export type RowIds = Int32Array;

/** Makes the members in some rows that are new, from the top down to `last`. Gives the rows' ids on each level. */
export function* ingest(hierarchy: HierarchyMembers, last: LevelMembers, rows: MemberRows): Steps<RowIds[]> {
  const ids: RowIds[] = [];
  for (const level of hierarchy.levels.slice(0, last.index + 1)) {
    const parentIds = ids.at(-1) ?? new Int32Array(rows.count);
    const parents = level.above?.members ?? [hierarchy.top];
    if (level.level.isParentChild) ids.push(ingestTree(level, rows, parentIds, parents));
    else ids.push(yield* ingestInBatches(level, rows, parentIds, parents));
    yield;
  }
  return ids;
}

/** Takes in all the rows of a level, and keeps them as columns if they can be. */
export function* ingestAsColumns(hierarchy: HierarchyMembers, level: LevelMembers, rows: MemberRows): Steps {
  const top = [hierarchy.top];
  const above = level.above ? yield* ingest(hierarchy, level.above, rows) : [];
  yield* recordFamilies(hierarchy, top, above);
  const columns = yield* LevelColumns.of(level, rows, above.at(-1) ?? new Int32Array(rows.count));
  if (level.isWhole) return;
  if (columns !== undefined) level.keep(columns);
  else yield* recordFamilies(hierarchy, top, yield* ingest(hierarchy, level, rows));
}

/** Records that some rows held everything under `ancestors`, which are of one level, down to the last of `ids`. */
export function* recordFamilies(
  hierarchy: HierarchyMembers,
  ancestors: readonly Parent[],
  ids: readonly RowIds[],
): Steps {
  let parents = ancestors;
  for (const level of hierarchy.levels.slice(hierarchy.levelUnder(ancestors[0])!.index, ids.length)) {
    if (!level.isWhole) {
      const found = groupByParent(level, ids[level.index]!);
      for (const parent of parents) {
        const family = found.get(parent) ?? NO_MEMBERS;
        if (!level.isWhole && !level.families.has(parent)) level.families.set(parent, inNaturalOrder(family));
        if (family.length > SMALL_FAMILY) yield;
      }
      completeIfWhole(level, level.above ? level.above.all : [hierarchy.top]);
    }
    if (level.index < ids.length - 1) parents = level.tree?.members ?? level.familiesOf(parents)!;
  }
}

/** Only where each row is a member of its own: elsewhere all the rows of a member decide which one it is made from. */
function* ingestInBatches(
  level: LevelMembers,
  rows: MemberRows,
  parentIds: RowIds,
  parents: readonly Parent[],
): Steps<RowIds> {
  if (!level.source.isRowKey || rows.count <= BATCH_ROWS) return ingestLevel(level, rows, parentIds, parents);
  const ids = new Int32Array(rows.count);
  for (let start = 0; start < rows.count; start += BATCH_ROWS) {
    const end = start + BATCH_ROWS;
    ids.set(ingestLevel(level, rows.slice(start, end), parentIds.subarray(start, end), parents), start);
    yield;
  }
  return ids;
}

function ingestLevel(level: LevelMembers, rows: MemberRows, parentIds: RowIds, parents: readonly Parent[]): RowIds {
  const { source, coordinates, identities } = level;
  const keyCodes = level.keyCodesOf(rows.columns(source.keys));
  const orderKeyIn = orderKeysOf(source, rows);
  const ids = new Int32Array(rows.count).fill(-1);
  const firstNewId = level.members.length;

  // A new member is made from its row of least ordinal, so that the order in which rows come does not matter.
  const chosenRows: number[] = [];
  for (let row = 0; row < rows.count; row++) {
    if (parentIds[row]! < 0) continue;
    ids[row] = identities.intern(parentIds[row]!, keyCodes[row]!);
    const index = ids[row]! - firstNewId;
    if (index === chosenRows.length) chosenRows.push(row);
    else if (index >= 0 && orderKeyIn !== undefined) {
      if (compareOrderKeys(orderKeyIn(row), orderKeyIn(chosenRows[index]!)) < 0) chosenRows[index] = row;
    }
  }

  const make = memberMaker(level, rows);
  for (const row of chosenRows) {
    const parent = parents[parentIds[row]!];
    make(row, parent, level.isNested ? coordinates.combine(parent!.coordinate, keyCodes[row]!) : keyCodes[row]!);
  }
  return ids;
}

/** The first rows that reach a parent-child level are always the whole level. */
function ingestTree(level: LevelMembers, rows: MemberRows, parentIds: RowIds, parents: readonly Parent[]): RowIds {
  const coordinates = level.keyCodesOf(rows.columns(level.source.keys));
  if (level.tree === undefined) buildTree(level, rows, coordinates, (row) => parents[parentIds[row]!]);
  return coordinates.map((coordinate) => level.at(coordinate)?.id ?? -1);
}

function groupByParent(level: LevelMembers, ids: RowIds): Map<Parent, Member[]> {
  const families = new Map<Parent, Member[]>();
  const isSeen = new Uint8Array(level.members.length);
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row]!;
    if (id < 0 || isSeen[id]) continue;
    isSeen[id] = 1;
    const member = level.members[id]!;
    const family = families.get(member.parent);
    if (family === undefined) families.set(member.parent, [member]);
    else family.push(member);
  }
  return families;
}

function completeIfWhole(level: LevelMembers, parents: readonly Parent[] | undefined): void {
  if (parents === undefined || level.isWhole || level.families.size < parents.length) return;
  const all = level.familiesOf(parents);
  if (all !== undefined) level.complete(all);
}
