import type { EChartsOption } from 'echarts';
import { categoryAxis, type Ink, numberOf, scaleFormat, tooltip } from './look.ts';
import type { Panel } from './panels.ts';

/** With more columns than this, the cells have no room for their values. */
const MOST_LABELLED_COLUMNS = 10;

export function heatMap(panel: Panel, ink: Ink): EChartsOption {
  const { categories, series } = panel;
  const points = series.flatMap(({ name, cells }, x) =>
    cells.flatMap((cell, y) => {
      const value = numberOf(cell);
      return value === null ? [] : { x, y, value, name, text: cell!.formatted };
    }),
  );
  const values = points.length > 0 ? points.map(({ value }) => value) : [0];
  const [min, max] = [Math.min(...values), Math.max(...values)];

  return {
    grid: { left: 8, right: 8, top: 8, bottom: 40 },
    xAxis: {
      ...categoryAxis(
        series.map(({ name }) => name),
        ink,
        { isUpright: false },
      ),
      position: 'top',
    },
    yAxis: categoryAxis(categories, ink, { isUpright: true }),
    tooltip: tooltip(ink, (index) => {
      const { y, name, text } = points[index]!;
      return [categories[y]!, [{ name, value: text }]];
    }),
    visualMap: {
      min,
      max,
      text: [max, min].map(scaleFormat(panel)),
      inRange: { color: ink.heat },
      orient: 'horizontal',
      left: 'center',
      bottom: 0,
      padding: 4,
      itemWidth: 10,
      hoverLink: false,
      textStyle: { color: ink.muted },
    },
    series: {
      type: 'heatmap',
      data: points.map(({ x, y, value }) => [x, y, value]),
      itemStyle: { borderColor: ink.surface, borderWidth: 1 },
      labelLayout: { hideOverlap: true },
      label: {
        show: series.length <= MOST_LABELLED_COLUMNS,
        color: ink.text,
        formatter: ({ dataIndex }) => points[dataIndex]!.text,
      },
    },
  };
}
