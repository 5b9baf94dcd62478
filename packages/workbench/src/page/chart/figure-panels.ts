import { printable } from '@cubewright/query/internal';
import type { Headed, Panels } from './panels.ts';
import { groupBy, keyOf, readingsOf, type Source, textOf } from './readings.ts';
import { firstOf, positionsOf } from './slices.ts';
import { isWhole } from './stacking.ts';

const MOST_FIGURES = 60;

export interface Figure {
  readonly name: string;
  readonly text: string;
}

export interface FigurePanel extends Headed {
  readonly kind: 'figures';
  /** The table's own grand total, or its only cell. Nothing is added up here, as not every measure adds up. */
  readonly headline: Figure | undefined;
  readonly parts: readonly Figure[];
}

/** Figures have no scale, so levels may stand side by side. */
export function figurePanels(source: Source): Panels<FigurePanel> {
  const { fields, readings } = readingsOf(source);
  const figureOf = (name: string, text = ''): Figure => ({ name, text: printable(text) || '–' });
  let hasSubtotals = false;

  const panels = groupBy(readings, ({ measure }) => measure).map((own): FigurePanel => {
    const top = own.length === 1 ? own[0] : own.find(({ labels }) => labels.every(isWhole));
    const others = own.filter((reading) => reading !== top);
    const parts = others.filter(({ labels }) =>
      fields.every((field) => field.labels.length === 1 || !isWhole(labels[field.index]!)),
    );
    hasSubtotals ||= parts.length < others.length;
    const cells = new Map(parts.map((reading) => [keyOf(reading, fields), reading.cell]));
    const positions = positionsOf(parts, fields);
    // Totals within a total go without saying.
    const names = [...new Set(top?.labels.map((label) => textOf([label])))];
    return {
      kind: 'figures',
      title: own[0]!.measure.caption,
      notes: firstOf(MOST_FIGURES, positions.length, 'figures'),
      headline: top && figureOf(names.join(' / '), top.cell?.formatted),
      parts: positions.slice(0, MOST_FIGURES).map(({ key, name }) => figureOf(name, cells.get(key)?.formatted)),
    };
  });
  return { panels, notes: hasSubtotals ? ['Subtotals are left out.'] : [] };
}
