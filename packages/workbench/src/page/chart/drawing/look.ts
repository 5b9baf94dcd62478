import type { EChartsOption, GridComponentOption, LegendComponentOption, TooltipComponentOption } from 'echarts';
import { locale } from '../../api/locale.ts';
import type { Theme } from '../../app/use-theme.ts';
import { LINE_HEIGHT, LONGEST_NAME, type Names, type Ruler, shortened } from './fit.ts';

export const SERIES_COLOURS = [
  '#4a78f0',
  '#f0a13c',
  '#2bb3a0',
  '#e2647a',
  '#9673e0',
  '#58b7e6',
  '#8fb84a',
  '#d977c4',
  '#b58a62',
  '#8590a6',
];

/** A canvas cannot read the style sheet's variables. `heat` runs from far below zero, through zero, to far above. */
export const INKS = {
  light: {
    text: '#1c2230',
    muted: '#626c80',
    line: '#e6e9ee',
    surface: '#ffffff',
    heat: ['#ee8b97', '#e9eef9', '#6f97f7'],
  },
  dark: {
    text: '#e4e7ee',
    muted: '#98a1b3',
    line: '#272c38',
    surface: '#15181f',
    heat: ['#a63a4a', '#222a3f', '#3559bd'],
  },
} satisfies Record<Theme, unknown>;

export type Ink = (typeof INKS)[Theme];

/** What a chart is drawn on. */
export interface Paper {
  readonly width: number;
  /** How much of its top is taken. */
  readonly top: number;
  readonly ink: Ink;
  readonly font: string;
  readonly ruler: Ruler;
}

export interface Drawing {
  readonly option: EChartsOption;
  /** The least at which every label can be read, below the paper's `top`. */
  readonly height: number;
  /** Given where more height would only stretch it. */
  readonly mostHeight?: number | undefined;
  /** The least width, where that may be more than the paper has. */
  readonly width?: number | undefined;
}

/** The height of a plot that has no other need. */
export const PLOT_HEIGHT = 200;
/** About what the numbers beside a plot and its margins take. */
export const SCALE_WIDTH = 72;

const SWATCH = 10;
const LEGEND_GAP = 10;

interface TooltipLine {
  readonly name: string;
  readonly value: string;
  readonly colour?: string | undefined;
}

type Axis = EChartsOption['xAxis'] & EChartsOption['yAxis'];
type CategoryAxis = Extract<Axis, { type?: 'category' }>;
type ValueAxis = Extract<Axis, { type?: 'value' }>;

/** The plot with its labels. */
export function gridOf(top: number, bottom = 4): GridComponentOption {
  return { left: 4, right: 12, top, bottom, outerBoundsMode: 'same', outerBoundsContain: 'all' };
}

/** With `isThinned`, only as many periods are named as there is room for. */
export function categoryAxis({ texts, rotate }: Names, ink: Ink, isThinned = false): CategoryAxis {
  return {
    type: 'category',
    data: [...texts],
    axisTick: { show: isThinned, alignWithLabel: true, lineStyle: { color: ink.muted } },
    axisLine: { lineStyle: { color: ink.line } },
    axisLabel: { color: ink.muted, rotate, lineHeight: LINE_HEIGHT, interval: isThinned ? 'auto' : 0 },
  };
}

export function valueAxis(isPercent: boolean, ink: Ink): ValueAxis {
  return {
    type: 'value',
    axisLine: { lineStyle: { color: ink.line } },
    axisTick: { show: false },
    axisLabel: { color: ink.muted, formatter: shortFormat(isPercent, 4), hideOverlap: true },
    splitLine: { lineStyle: { color: ink.line } },
  };
}

/** A scale whose ends and steps are round. */
export function roundScale(least: number, greatest: number): { min: number; max: number; interval: number } {
  const rough = (greatest - least || Math.abs(greatest) || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const interval = [1, 2, 5, 10].map((step) => step * power).find((step) => step >= rough) ?? 10 * power;
  const [first, last] = [Math.floor(least / interval), Math.ceil(greatest / interval)];
  return { min: first * interval, max: Math.max(last, first + 1) * interval, interval };
}

/** Short numbers, such as 1.2M. */
export function shortFormat(isPercent: boolean, digits: number): (value: number) => string {
  const style = isPercent ? 'percent' : 'decimal';
  return new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: digits, style }).format;
}

/** A legend that wraps, so that no series is without its name, and the height that it takes. */
export function legendOf(names: readonly string[], { width, top, ink, ruler }: Paper): [LegendComponentOption, number] {
  const formatter = (name: string): string => shortened(name, Math.min(width - 40, 1.5 * LONGEST_NAME), ruler);
  let [lines, used] = [0, Infinity];
  for (const name of names) {
    const length = SWATCH + 5 + ruler(formatter(name));
    [lines, used] = used + length > width - 16 ? [lines + 1, length + LEGEND_GAP] : [lines, used + length + LEGEND_GAP];
  }
  const legend: LegendComponentOption = {
    show: names.length > 0,
    top,
    left: 0,
    padding: 4,
    icon: 'roundRect',
    itemWidth: SWATCH,
    itemHeight: SWATCH,
    itemGap: LEGEND_GAP,
    formatter,
    textStyle: { color: ink.muted },
    inactiveColor: ink.line,
  };
  return [legend, lines * (12 + LEGEND_GAP)];
}

/** `describe` is given the point under the pointer. */
export function tooltip(
  ink: Ink,
  describe: (index: number, series: number) => [title: string, lines: TooltipLine[]],
): TooltipComponentOption {
  return {
    confine: true,
    backgroundColor: ink.surface,
    borderColor: ink.line,
    textStyle: { color: ink.text, fontSize: 12 },
    formatter: (hovered) => {
      const { dataIndex, seriesIndex = 0 } = [hovered].flat()[0]!;
      return tooltipElement(...describe(dataIndex, seriesIndex));
    },
  };
}

/** Elements, not markup, so that names stay text. */
function tooltipElement(title: string, lines: readonly TooltipLine[]): HTMLElement {
  const element = (tag: string, textContent = ''): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent });
  const box = element('div');
  box.className = 'chart-tooltip';
  box.append(element('h3', title));
  for (const { name, value, colour = '' } of lines) {
    const swatch = element('i');
    swatch.style.background = colour;
    box.append(swatch, element('span', name), element('b', value));
  }
  return box;
}
