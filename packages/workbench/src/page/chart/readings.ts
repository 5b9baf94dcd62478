// A chart forgets the shelves. It reads a table as a list of cells, each with its measure and a label for every field,
// so that Month on the rows and Channel on the columns give the same readings as both on the rows.

import { printable } from '@cubewright/query/internal';
import type { CubeResponse, JsonCell } from '../../api/types.ts';
import type { Label } from '../table/labels.ts';
import { levelOf } from '../table/level-of.ts';
import type { Pivot } from '../table/pivot.ts';
import type { MeasureName } from '../table/written-slice.ts';
import { grouped } from '../view/grouped.ts';

export interface Source {
  readonly pivot: Pivot;
  readonly cube: CubeResponse | undefined;
  /** By the unique name of a period of the table, the names of those that are missing just before it. */
  readonly missing?: ReadonlyMap<string, readonly string[]> | undefined;
}

export interface Field {
  /** Its place in a reading's labels. */
  readonly index: number;
  readonly hierarchy: string;
  readonly caption: string;
  readonly isTime: boolean;
  /** In the order of the table, without totals unless there is nothing else. */
  readonly labels: readonly Label[];
  levelOf(label: Label): string;
}

export interface Reading {
  readonly labels: readonly Label[];
  readonly measure: MeasureName;
  readonly cell: JsonCell | null;
}

export interface Readings {
  /** By their unique names, so that no choice among them depends on the shelves. */
  readonly fields: readonly Field[];
  readonly readings: readonly Reading[];
}

const NO_MEASURE: MeasureName = { uniqueName: '', caption: 'Value' };

export function readingsOf({ pivot, cube }: Source): Readings {
  const { rows, columns, measure = NO_MEASURE } = pivot;
  const slots = [rows, columns].flatMap((edge) =>
    edge.hierarchies.map((hierarchy, at) => ({
      ...hierarchy,
      shown: [...new Set(edge.positions.map((position) => position[at]!))],
      labelAt: (row: number, column: number): Label => edge.positions[edge === rows ? row : column]![at]!,
    })),
  );
  const measureSlot = slots.find(({ type }) => type === 'measures');
  const measures = new Map(
    measureSlot?.shown.map((label) => [label, { uniqueName: label.member.uniqueName, caption: textOf([label]) }]),
  );
  const fieldSlots = slots
    .filter((slot) => slot !== measureSlot)
    .sort((a, b) => (a.uniqueName < b.uniqueName ? -1 : 1));

  const fields = fieldSlots.map(({ uniqueName, caption, type, shown }, index): Field => {
    const described = cube?.hierarchies.find((each) => each.uniqueName === uniqueName);
    const parts = shown.filter(({ isTotal }) => !isTotal);
    return {
      index,
      hierarchy: uniqueName,
      caption: described?.caption ?? caption,
      isTime: type === 'time',
      labels: parts.length > 0 ? parts : shown,
      levelOf: (label) => levelOf(label, cube),
    };
  });
  const readings = rows.positions.flatMap((_, row) =>
    columns.positions.map(
      (_, column): Reading => ({
        labels: fieldSlots.map(({ labelAt }) => labelAt(row, column)),
        measure: measureSlot ? measures.get(measureSlot.labelAt(row, column))! : measure,
        cell: pivot.cell(row, column),
      }),
    ),
  );
  return { fields, readings };
}

export function numberOf(cell: JsonCell | null | undefined): number | null {
  return typeof cell?.value === 'number' ? cell.value : null;
}

export function isPercentage(cell: JsonCell | null): boolean {
  return /[%٪]/.test(cell?.formatted ?? '');
}

/** On one line, and without characters that an SVG file cannot hold. */
export function textOf(labels: readonly Label[]): string {
  return printable(labels.map(({ fullText }) => fullText).join(' / '));
}

/** What tells readings apart by some of their fields. */
export function keyOf({ labels }: Pick<Reading, 'labels'>, fields: readonly Field[]): string {
  return fields.map(({ index }) => labels[index]!.member.uniqueName).join();
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  return [...grouped(items, keyOf).values()];
}
