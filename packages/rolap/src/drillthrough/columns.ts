import type { Level, Measure, Member } from '@cubewright/calc/internal';
import type { Expression } from '@cubewright/dialects';
import { topConstrained } from '../cells/region/range.ts';
import type { CubeBinding, FactBinding, LevelBinding } from '../star/binding.ts';
import type { StarColumn } from '../star/star.ts';

export interface Column {
  readonly name: string;
  readonly source: StarColumn;
  /** What it shows: one of the two. */
  readonly level?: Level;
  readonly measure?: Measure;
  /** Whether it is the key of a level whose names are in another column. */
  readonly isKey?: boolean;
}

/** What one row adds to a count of rows. */
const ONE: Expression = { kind: 'sql', sql: '1' };

/** In each hierarchy that the facts join: the levels that the cell's member constrains, and all below them. */
export function levelsOfCell(members: readonly Member[], facts: FactBinding): LevelBinding[] {
  return facts.hierarchies.flatMap((hierarchy) => {
    const { nature, level } = members[hierarchy.slot]!;
    const top = nature === 'stored' || nature === 'data' ? topConstrained(level).depth : 0;
    return hierarchy.levels
      .slice(top)
      .flatMap(({ id }) => facts.levels[id] ?? [])
      .filter(({ repeatsFacts }) => !repeatsFacts);
  });
}

/** The name and the key of each level. */
export function wholeLevelColumns(levels: readonly LevelBinding[]): Column[] {
  return levels.flatMap((binding) => [
    ...(binding.name ? [{ name: binding.level.name, source: binding.name, level: binding.level }] : []),
    keyColumn(binding),
  ]);
}

/** A column that two levels share appears once. */
export function withoutRepeats(columns: readonly Column[]): Column[] {
  return columns.filter(({ source }, index) => columns.findIndex((other) => other.source === source) === index);
}

export function keyColumn({ level, key, name }: LevelBinding): Column {
  const isKey = name !== undefined && name !== key;
  return { name: isKey ? `${level.name} (Key)` : level.name, source: key, level, isKey };
}

/** What is aggregated, whatever the aggregator. */
export function measureColumn(measure: Measure, { measures }: CubeBinding): Column {
  const source = measures[measure.index]!.argument ?? { id: -1, expression: ONE, tables: [] };
  return { name: measure.member.name, source, measure };
}

/** A name that repeats gets `_0`, `_1` and so on. */
export function uniqueNames(columns: readonly Column[]): string[] {
  const taken = new Set<string>();
  for (const { name } of columns) {
    let free = name;
    for (let copy = 0; taken.has(free); copy++) free = `${name}_${copy}`;
    taken.add(free);
  }
  return [...taken];
}
