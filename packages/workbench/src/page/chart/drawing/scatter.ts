import { isPercentage, numberOf } from '../readings.ts';
import type { Point, ScatterPanel } from '../scatter-panels.ts';
import { shortened } from './fit.ts';
import {
  type Drawing,
  gridOf,
  legendOf,
  type Paper,
  roundScale,
  SCALE_WIDTH,
  SERIES_COLOURS,
  tooltip,
  valueAxis,
} from './look.ts';
import { placeNames } from './place-names.ts';

/** Beyond this, names would hide the points. The tooltip still has them. */
const MOST_NAMED = 40;
const LONGEST_NAME = 140;
const LEAST_HEIGHT = 260;

export function scatter({ measures, series }: ScatterPanel, paper: Paper): Drawing {
  const { ink, ruler } = paper;
  const all = series.flatMap(({ points }) => points);
  const [legend, legendHeight] = legendOf(series.length > 1 ? series.map(({ name }) => name) : [], paper);
  const axisOf = (axis: 'x' | 'y', name: string) => {
    const values = all.length > 0 ? all.map((point) => numberOf(point[axis])!) : [0];
    const scale = roundScale(Math.min(...values), Math.max(...values));
    const isPercent = all.some((point) => isPercentage(point[axis]));
    const title = { name, nameLocation: 'middle', nameGap: 28, nameTextStyle: { color: ink.text } } as const;
    const shareOf = (point: Point): number => (numberOf(point[axis])! - scale.min) / (scale.max - scale.min);
    return [{ ...valueAxis(isPercent, ink), ...scale, ...title }, shareOf] as const;
  };
  const [[xAxis, across], [yAxis, up]] = [axisOf('x', measures[0]), axisOf('y', measures[1])];

  const named = all.length <= MOST_NAMED ? all : [];
  const nameOf = ({ name }: Point): string => shortened(name, LONGEST_NAME, ruler);
  const plotWidth = paper.width - SCALE_WIDTH - 16;
  const dots = named.map((each) => ({
    x: across(each) * plotWidth,
    y: (1 - up(each)) * LEAST_HEIGHT,
    width: ruler(nameOf(each)),
  }));
  const sides = new Map(placeNames(dots, plotWidth).map((side, at) => [named[at], side]));

  return {
    height: legendHeight + LEAST_HEIGHT + 70,
    option: {
      color: SERIES_COLOURS,
      grid: gridOf(paper.top + legendHeight + 12),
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
        data: points.map((point) => ({
          value: [numberOf(point.x)!, numberOf(point.y)!],
          label: { show: sides.get(point) !== undefined, position: sides.get(point) },
        })),
        symbolSize: all.length > 500 ? 5 : 9,
        itemStyle: { opacity: named.length > 0 ? 1 : 0.75 },
        label: { color: ink.muted, distance: 3, formatter: ({ dataIndex }) => nameOf(points[dataIndex]!) },
        labelLayout: { hideOverlap: true },
      })),
    },
  };
}
