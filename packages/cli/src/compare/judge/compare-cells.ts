import { type AnswerCell, type Cells, EMPTY_CELL, valueText } from '../answers/answer.ts';
import { type Alignment, alignAxis, type ResolveNames, tupleText } from './align-axis.ts';
import type { Difference } from './outcomes.ts';
import { sameValue } from './same-value.ts';

export interface Judging {
  readonly tolerance: number;
  readonly resolve: ResolveNames;
}

const AXIS_NAMES = ['COLUMNS', 'ROWS', 'PAGES'];

export async function compareCells(
  before: Cells,
  after: Cells,
  { tolerance, resolve }: Judging,
): Promise<Difference[]> {
  if (before.axes.length !== after.axes.length) {
    return [
      { outcome: 'values', at: 'the number of axes', before: `${before.axes.length}`, after: `${after.axes.length}` },
    ];
  }
  const alignments: Alignment[] = [];
  for (const [index, axis] of before.axes.entries()) {
    alignments.push(await alignAxis(AXIS_NAMES[index] ?? `AXIS(${index})`, axis, after.axes[index]!, resolve));
  }

  const found = new Map<'values' | 'formats', Difference>();
  const cellCount = before.axes.reduce((count, axis) => count * axis.length, 1);
  for (let ordinal = 0; ordinal < cellCount && !found.has('values'); ordinal++) {
    const positions = positionsOf(ordinal, before);
    const partners = positions.map((position, axis) => alignments[axis]!.partners[position]);
    if (!partners.every((partner) => partner !== undefined)) continue;

    const [old, current] = [before.cells[ordinal] ?? EMPTY_CELL, after.cells[ordinalOf(partners, after)] ?? EMPTY_CELL];
    const outcome = compareCell(old, current, tolerance);
    if (outcome === undefined || found.has(outcome)) continue;
    const members = positions.flatMap((position, axis) => before.axes[axis]![position]!);
    const shown = (cell: AnswerCell): string =>
      outcome === 'formats' ? valueText(cell.formatted ?? '') : cellText(cell);
    const at = members.length === 0 ? 'the only cell' : tupleText(members);
    found.set(outcome, { outcome, at, before: shown(old), after: shown(current) });
  }
  return [...alignments.flatMap(({ differences }) => differences), ...found.values()];
}

function compareCell(before: AnswerCell, after: AnswerCell, tolerance: number): 'values' | 'formats' | undefined {
  if (before.error !== undefined && after.error !== undefined) return undefined;
  if (before.error !== undefined || after.error !== undefined) return 'values';
  if (!sameValue(before.value, after.value, tolerance)) return 'values';
  return before.formatted === undefined || before.formatted === (after.formatted ?? '') ? undefined : 'formats';
}

function cellText({ value, error }: AnswerCell): string {
  return error === undefined ? valueText(value) : `an error: ${error}`;
}

function positionsOf(ordinal: number, { axes }: Cells): number[] {
  let rest = ordinal;
  return axes.map(({ length }) => {
    const position = rest % length;
    rest = Math.floor(rest / length);
    return position;
  });
}

function ordinalOf(positions: readonly number[], { axes }: Cells): number {
  return positions.reduceRight((ordinal, position, axis) => ordinal * axes[axis]!.length + position, 0);
}
