import type { HierarchyMembers } from '../../members/hierarchy-members.ts';
import type { LevelMembers } from '../../members/level-members.ts';

// The bytes that V8 takes for each, with its entries in the lists and indexes that hold it.
const LEVEL_BYTES = 2048;
const MEMBER_BYTES = 260;
const FAMILY_BYTES = 120;
const COORDINATE_BYTES = 24;
const KEY_BYTES = 48;
const TEXT_BYTES = 24;
const SLOT_BYTES = 8;
/** The numbers that a level of columns has for each row, with its entry in an index of names. */
const ROW_BYTES = 80;

/** The values of a list that are looked at to tell their mean size. */
const SAMPLE = 32;

/** An estimate of the memory that a hierarchy's members, properties and key dictionaries take. */
export function weighMembers({ levels }: HierarchyMembers): number {
  return levels.reduce((bytes, level) => bytes + weighLevel(level), 0);
}

function weighLevel({ members, columns, census, families, coordinates, propertyValues, source }: LevelMembers): number {
  let bytes = LEVEL_BYTES + FAMILY_BYTES * families.size + COORDINATE_BYTES * coordinates.size;
  bytes += weighList(coordinates.keys.values, (key) => KEY_BYTES + weighValue(key));
  bytes += weighList(members, ({ name, caption }) => {
    return MEMBER_BYTES + weighValue(name) + (source.caption ? weighValue(caption) : 0);
  });
  bytes += ROW_BYTES * (columns?.size ?? 0) + SLOT_BYTES * (census?.size ?? 0);
  for (const { codes, values } of columns?.rows.allColumns ?? []) {
    bytes += codes.byteLength + weighList(values, (value) => SLOT_BYTES + weighValue(value));
  }
  for (const values of propertyValues) bytes += weighList(values, (value) => SLOT_BYTES + weighValue(value));
  return bytes;
}

function weighValue(value: unknown): number {
  return typeof value === 'string' ? TEXT_BYTES + value.length : 0;
}

function weighList<Item>(items: readonly Item[], weigh: (item: Item) => number): number {
  const count = Math.min(SAMPLE, items.length);
  let bytes = 0;
  for (let taken = 0; taken < count; taken++) bytes += weigh(items[Math.floor((taken * items.length) / count)]!);
  return count === 0 ? 0 : Math.round((bytes / count) * items.length);
}
