import type { EChartsOption, TooltipComponentOption } from 'echarts';
import type { JsonCell } from '../../api/types.ts';
import type { Theme } from '../app/use-theme.ts';
import type { Panel } from './panels.ts';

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

/** A canvas cannot read the style sheet's variables. */
export const INKS = {
  light: { text: '#1c2230', muted: '#626c80', line: '#e6e9ee', surface: '#ffffff', heat: ['#eef3ff', '#6f97f7'] },
  dark: { text: '#e4e7ee', muted: '#98a1b3', line: '#272c38', surface: '#15181f', heat: ['#1b2336', '#3d64d0'] },
} satisfies Record<Theme, unknown>;

export type Ink = (typeof INKS)[Theme];

interface TooltipLine {
  readonly name: string;
  readonly value: string;
  readonly colour?: string | undefined;
}

type CategoryAxis = Extract<EChartsOption['xAxis'] & EChartsOption['yAxis'], { type?: 'category' }>;

export function categoryAxis(names: readonly string[], ink: Ink, { isUpright }: { isUpright: boolean }): CategoryAxis {
  return {
    type: 'category',
    data: [...names],
    inverse: isUpright,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: ink.line } },
    axisLabel: { color: ink.muted, width: 220, overflow: 'truncate' },
  };
}

/** Short numbers for a scale, as percentages if the cells are. */
export function scaleFormat({ series }: Panel): (value: number) => string {
  const isPercent = series.some(({ cells }) => cells.some((cell) => cell?.formatted.endsWith('%')));
  return new Intl.NumberFormat('en-US', {
    notation: 'compact',
    maximumSignificantDigits: 4,
    style: isPercent ? 'percent' : 'decimal',
  }).format;
}

export function numberOf(cell: JsonCell | null): number | null {
  return typeof cell?.value === 'number' ? cell.value : null;
}

/** `describe` is given the index of the point under the pointer. */
export function tooltip(
  ink: Ink,
  describe: (index: number) => [title: string, lines: TooltipLine[]],
): TooltipComponentOption {
  return {
    confine: true,
    backgroundColor: ink.surface,
    borderColor: ink.line,
    textStyle: { color: ink.text, fontSize: 12 },
    formatter: (hovered) => tooltipElement(...describe([hovered].flat()[0]!.dataIndex)),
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
