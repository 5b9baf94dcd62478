import type { CellValue } from '@cubewright/udf-sdk';
import type { AggregateFunction } from '../model/aggregators.ts';
import type { Cube } from '../model/cube.ts';
import type { Member } from '../model/member.ts';
import type { CellReader, CellSource, FactFilter, Grain } from '../source/data-source.ts';
import { COMBINERS } from '../totals/combiners.ts';
import type { MemoryCubeDefinition, MemoryRow } from './memory-definition.ts';
import type { MemoryMembers } from './memory-members.ts';

interface Fact {
  readonly row: MemoryRow;
  /** Its members, by slot and then by depth. */
  readonly paths: readonly (readonly Member[])[];
}

/** Aggregates records. A reader groups them once, when it is made. */
export class MemoryCells implements CellSource {
  private readonly facts: readonly Fact[];

  constructor(
    cube: Cube,
    private readonly definition: MemoryCubeDefinition,
    members: MemoryMembers,
  ) {
    this.facts = definition.rows.map((row) => ({
      row,
      paths: cube.hierarchies.map((hierarchy) => (hierarchy.slot === 0 ? [] : members.pathOf(row, hierarchy))),
    }));
  }

  expectMeasures(): void {}

  reader({ measure, levels, filters }: Grain): CellReader {
    const { column } = this.definition.measures[measure.index]!;
    const slots = levels.map((level) => level.hierarchy.slot);
    const keyOf = (members: readonly Member[]): string => members.map((member) => member.id).join();

    const groups = new Map<string, { members: Member[]; values: CellValue[] }>();
    for (const fact of this.facts) {
      if (!filters.every((filter) => passes(fact, filter))) continue;
      const members = levels.map((level) => fact.paths[level.hierarchy.slot]![level.depth]!);
      const group = groups.get(keyOf(members)) ?? { members, values: [] };
      groups.set(keyOf(members), group);
      group.values.push(fact.row[column] ?? null);
    }

    return {
      read: (context) => {
        const group = groups.get(keyOf(slots.map((slot) => context[slot]!)));
        return group === undefined ? null : aggregate(measure.rule.function!, group.values);
      },
      expect: () => {},
      facts: (context) => {
        const rows = [...groups.values()].filter(({ members }) =>
          members.every((each) => isMeant(each, context[each.slot]!)),
        );
        return { size: rows.length, column: ({ slot }) => rows.map(({ members }) => members[slots.indexOf(slot)]!) };
      },
    };
  }
}

function passes({ paths }: Fact, { tuples }: FactFilter): boolean {
  return tuples.some((tuple) => tuple.every((member) => paths[member.slot]!.includes(member)));
}

function isMeant(member: Member, current: Member): boolean {
  const selection = current.detail?.selection;
  if (selection === undefined) return member === current;
  return selection.within?.some((ancestor) => ancestor.contains(member)) ?? true;
}

function aggregate(name: AggregateFunction, column: readonly CellValue[]): CellValue {
  const values = column.filter((value) => value !== null);
  switch (name) {
    case 'count':
      return values.length;
    case 'countDistinct':
      return new Set(values.map((value) => value.valueOf())).size;
    case 'avg':
      return values.length === 0 ? null : Number(aggregate('sum', values)) / values.length;
    case 'sum':
    case 'min':
    case 'max':
      return values.reduce<CellValue>(COMBINERS[name], null);
  }
}
