import type { SeriesOption } from 'echarts';
import type { SeriesPanel } from '../panels.ts';
import { isPercentage, numberOf } from '../readings.ts';
import { LINE_HEIGHT, LONGEST_NAME, level, listed, type Names, turned } from './fit.ts';
import {
  categoryAxis,
  type Drawing,
  gridOf,
  legendOf,
  type Paper,
  PLOT_HEIGHT,
  roundScale,
  SCALE_WIDTH,
  SERIES_COLOURS,
  tooltip,
  valueAxis,
} from './look.ts';

/** With more periods than this, bars are read as a shape, and need no name each. */
const MOST_NAMED_PERIODS = 100;
const BAR_THICKNESS = 8;
const THINNEST_BAR = 5;

interface Layout {
  readonly names: Names;
  /** Whether the bars lie on their sides. */
  readonly isLying?: boolean;
  readonly isThinned?: boolean;
  readonly width?: number;
}

/** Bars, stacks or lines. */
export function seriesChart(panel: SeriesPanel, paper: Paper): Drawing {
  const { kind, categories, series, range } = panel;
  const { ink } = paper;
  const { names, isLying, isThinned, width } = layoutOf(panel, paper);
  const [legend, legendHeight] = legendOf(panel.hasLegend ? series.map(({ name }) => name) : [], paper);
  const positions = categoryAxis(names, ink, isThinned);
  const isPercent = series.some(({ cells }) => cells.some(isPercentage));
  const values = {
    ...valueAxis(isPercent, ink),
    ...(range && roundScale(Math.min(0, range[0]), Math.max(0, range[1]))),
  };
  const thickness = Math.max(names.height + 6, kind === 'bar' ? series.length * BAR_THICKNESS + 8 : 0);

  return {
    width,
    height: legendHeight + (isLying ? 48 + categories.length * thickness : PLOT_HEIGHT + names.height),
    option: {
      color: SERIES_COLOURS,
      grid: gridOf(paper.top + legendHeight + 6),
      legend,
      xAxis: isLying ? { ...values, position: 'top' } : positions,
      yAxis: isLying ? { ...positions, inverse: true } : values,
      tooltip: {
        ...tooltip(ink, (index) => [
          categories[index]!,
          series.map(({ name, cells }, order) => ({
            name,
            value: cells[index]?.formatted ?? '',
            colour: SERIES_COLOURS[order],
          })),
        ]),
        trigger: 'axis',
        axisPointer: { type: kind === 'line' ? 'line' : 'shadow', shadowStyle: { color: ink.muted, opacity: 0.1 } },
      },
      series: series.map(({ name, cells }): SeriesOption => {
        const data = cells.map(numberOf);
        if (kind !== 'line') {
          const stack = kind === 'stacked' ? 'whole' : undefined;
          return {
            type: 'bar',
            name,
            data,
            stack,
            barMaxWidth: 48,
            barGap: '12%',
            itemStyle: { borderRadius: stack ? 0 : 2 },
          };
        }
        // A value between two empty cells is no line, and would not be seen without its dot.
        const isAlone = (at: number): boolean => data[at - 1] == null && data[at + 1] == null;
        const hasDots = paper.width / data.length >= 12;
        const symbolSize = (_: unknown, { dataIndex }: { dataIndex: number }): number =>
          hasDots || isAlone(dataIndex) ? 5 : 0;
        return {
          type: 'line',
          name,
          data,
          symbol: 'circle',
          symbolSize,
          showAllSymbol: true,
          lineStyle: { width: hasDots ? 2 : 1.25 },
        };
      }),
    },
  };
}

function layoutOf({ kind, categories, series, isAlongTime }: SeriesPanel, { width, ruler }: Paper): Layout {
  const slot = (width - SCALE_WIDTH) / categories.length;
  const hasRoom = kind !== 'bar' || slot / series.length >= THINNEST_BAR;
  const names = level(categories, slot, ruler);
  if (names !== undefined && hasRoom) return { names };
  if (isAlongTime && (kind === 'line' || categories.length > MOST_NAMED_PERIODS)) {
    return { names: { texts: categories, rotate: 0, height: LINE_HEIGHT }, isThinned: true };
  }
  if (kind === 'line' || (isAlongTime && hasRoom && slot >= LINE_HEIGHT)) {
    return { names: turned(categories, slot, ruler), width: SCALE_WIDTH + categories.length * LINE_HEIGHT };
  }
  return { names: listed(categories, Math.min(LONGEST_NAME, 0.4 * width), ruler), isLying: true };
}
