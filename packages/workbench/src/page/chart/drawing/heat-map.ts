import { rangeOf, type SeriesPanel } from '../panels.ts';
import { isPercentage, numberOf } from '../readings.ts';
import { LINE_HEIGHT, LONGEST_NAME, level, listed, turned, widest } from './fit.ts';
import { categoryAxis, type Drawing, gridOf, type Paper, shortFormat, tooltip } from './look.ts';

const MARGINS = 32;
const LEAST_ROW = 22;
const MOST_ROW = 56;
const KEY_HEIGHT = 36;

/** The categories run across, and each series is a row. */
export function heatMap({ categories, series, isAlongTime }: SeriesPanel, { width, top, ink, ruler }: Paper): Drawing {
  const points = series.flatMap(({ name, cells }, y) =>
    cells.flatMap((cell, x) => {
      const value = numberOf(cell);
      return value === null ? [] : { x, y, value, name, text: cell!.formatted };
    }),
  );
  const isPercent = series.some(({ cells }) => cells.some(isPercentage));
  const short = shortFormat(isPercent, 3);

  const rows = listed(
    series.map(({ name }) => name),
    Math.min(LONGEST_NAME, 0.33 * width),
    ruler,
  );
  const side = widest(rows.texts, ruler) + MARGINS;
  const slot = (width - side) / categories.length;
  const isThinned = isAlongTime && slot < LINE_HEIGHT;
  const columns = isThinned
    ? { texts: categories, rotate: 0, height: LINE_HEIGHT }
    : (level(categories, slot, ruler) ?? turned(categories, slot, ruler));
  // Values are written whole where all fit their cells, or else short, or else not at all.
  const texts = [undefined, short, shortFormat(isPercent, 2)]
    .map((format) => (slot > LINE_HEIGHT ? points.map(({ value, text }) => format?.(value) ?? text) : []))
    .find((each) => each.length > 0 && widest(each, ruler) <= slot - 4);

  // With values below zero, the colours part at zero.
  const [least, greatest] = rangeOf(series);
  const reach = Math.max(-least, greatest);
  const [min, max] = least < 0 ? [-reach, reach] : [least, greatest];
  const frame = columns.height + KEY_HEIGHT + 20;
  return {
    width: isThinned ? undefined : side + categories.length * LINE_HEIGHT,
    height: frame + series.length * Math.max(LEAST_ROW, rows.height + 4),
    mostHeight: frame + series.length * MOST_ROW,
    option: {
      grid: gridOf(top + 4, KEY_HEIGHT),
      xAxis: { ...categoryAxis(columns, ink, isThinned), position: 'top' },
      yAxis: { ...categoryAxis(rows, ink), inverse: true },
      tooltip: tooltip(ink, (index) => {
        const { x, name, text } = points[index]!;
        return [name, [{ name: categories[x]!, value: text }]];
      }),
      visualMap: {
        min,
        max,
        text: [max, min].map(short),
        inRange: { color: least < 0 ? ink.heat : ink.heat.slice(1) },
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
        progressive: 0,
        data: points.map(({ x, y, value }) => [x, y, value]),
        itemStyle: { borderColor: ink.surface, borderWidth: slot > 6 ? 1 : 0 },
        label: { show: texts !== undefined, color: ink.text, formatter: ({ dataIndex }) => texts![dataIndex]! },
      },
    },
  };
}
