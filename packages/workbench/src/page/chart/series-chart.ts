import type { EChartsOption } from 'echarts';
import { categoryAxis, type Ink, numberOf, SERIES_COLOURS, scaleFormat, tooltip } from './look.ts';
import type { ChartKind, Panel } from './panels.ts';

/** About how many characters of names fit along the foot of a chart. */
const NAMES_ACROSS = 110;

/** Bars or lines. */
export function seriesChart(panel: Panel, kind: ChartKind, ink: Ink): EChartsOption {
  const { categories, series } = panel;
  const isUpright = listsNamesDown(panel, kind);
  const names = categoryAxis(categories, ink, { isUpright });
  const values = {
    type: 'value',
    axisLabel: { color: ink.muted, formatter: scaleFormat(panel) },
    splitLine: { lineStyle: { color: ink.line } },
  } as const;

  return {
    color: SERIES_COLOURS,
    grid: { left: 8, right: 24, top: (series.length > 1 ? 40 : 16) + (isUpright ? 12 : 0), bottom: 8 },
    legend: {
      show: series.length > 1,
      type: 'scroll',
      top: 0,
      left: 0,
      icon: 'roundRect',
      itemWidth: 10,
      itemHeight: 10,
      itemGap: 16,
      textStyle: { color: ink.muted },
    },
    xAxis: isUpright ? { ...values, position: 'top' } : names,
    yAxis: isUpright ? names : values,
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
      axisPointer: { type: kind === 'bar' ? 'shadow' : 'line', shadowStyle: { color: ink.muted, opacity: 0.1 } },
    },
    series: series.map(({ name, cells }) =>
      kind === 'bar'
        ? {
            type: 'bar',
            name,
            data: cells.map(numberOf),
            barMaxWidth: 44,
            barGap: '12%',
            itemStyle: { borderRadius: 2 },
          }
        : { type: 'line', name, data: cells.map(numberOf), symbol: 'circle', symbolSize: 5 },
    ),
  };
}

/** Bars lie on their sides when their names would not fit side by side. */
export function listsNamesDown({ categories }: Panel, kind: ChartKind): boolean {
  return kind === 'bar' && categories.length * Math.max(...categories.map(({ length }) => length)) > NAMES_ACROSS;
}
