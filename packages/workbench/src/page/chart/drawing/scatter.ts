import { isPercentage, numberOf } from '../readings.ts';
import type { ScatterPanel } from '../scatter-panels.ts';
import { shortened } from './fit.ts';
import { type Drawing, legendOf, type Paper, PLOT_HEIGHT, SERIES_COLOURS, tooltip, valueAxis } from './look.ts';

/** Beyond this, names would hide the points. The tooltip still has them. */
const MOST_NAMED = 40;

export function scatter({ measures, series }: ScatterPanel, paper: Paper): Drawing {
  const { ink, ruler } = paper;
  const all = series.flatMap(({ points }) => points);
  const [legend, legendHeight] = legendOf(series.length > 1 ? series.map(({ name }) => name) : [], paper);
  const [xAxis, yAxis] = (['x', 'y'] as const).map((axis, index) => ({
    ...valueAxis(
      all.some((point) => isPercentage(point[axis])),
      ink,
    ),
    name: measures[index],
    nameLocation: 'middle' as const,
    nameTextStyle: { color: ink.text },
    nameGap: 28,
    scale: true,
    boundaryGap: ['6%', '6%'] as [string, string],
  }));

  return {
    height: legendHeight + PLOT_HEIGHT + 80,
    option: {
      color: SERIES_COLOURS,
      grid: { left: 8, right: 24, top: paper.top + legendHeight + 20, bottom: 8 },
      legend,
      xAxis,
      yAxis,
      tooltip: tooltip(ink, (index, order) => {
        const { name, x, y } = series[order]!.points[index]!;
        return [name, [x, y].map(({ formatted }, axis) => ({ name: measures[axis]!, value: formatted }))];
      }),
      series: series.map(({ name, points }) => ({
        type: 'scatter',
        name,
        progressive: 0,
        data: points.map(({ x, y }) => [numberOf(x)!, numberOf(y)!]),
        symbolSize: all.length > 500 ? 5 : 9,
        label: {
          show: all.length <= MOST_NAMED,
          position: 'top',
          color: ink.muted,
          formatter: ({ dataIndex }) => shortened(points[dataIndex]!.name, 140, ruler),
        },
        // A name moves in from the edge of the paper.
        labelLayout: ({ labelRect: { x, width } }) => ({
          hideOverlap: true,
          dx: Math.min(0, paper.width - 2 - x - width) + Math.max(0, 2 - x),
        }),
      })),
    },
  };
}
