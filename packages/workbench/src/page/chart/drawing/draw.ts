import { BarChart, HeatmapChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  GraphicComponent,
  GridComponent,
  LegendPlainComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
} from 'echarts/components';
import { registerPostUpdate, use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer, SVGRenderer } from 'echarts/renderers';
import type { Theme } from '../../app/use-theme.ts';
import type { FigurePanel } from '../figure-panels.ts';
import type { SeriesPanel } from '../panels.ts';
import type { ScatterPanel } from '../scatter-panels.ts';
import { figures } from './figures.ts';
import { heatMap } from './heat-map.ts';
import { type Drawing, INKS, type Paper } from './look.ts';
import { scatter } from './scatter.ts';
import { seriesChart } from './series-chart.ts';

use([
  BarChart,
  LineChart,
  HeatmapChart,
  ScatterChart,
  GraphicComponent,
  GridComponent,
  LegendPlainComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
  LabelLayout,
  CanvasRenderer,
  SVGRenderer,
]);

// ECharts paints a heat map a little in each frame, whatever `progressive` says. A picture would have only its first cells.
registerPostUpdate((_, api) => {
  for (const element of api.getZr().storage.getDisplayList(true)) element.incremental = 0;
});

export type Panel = SeriesPanel | ScatterPanel | FigurePanel;

export function paperOf(width: number, theme: Theme): Paper {
  const { fontFamily: font } = getComputedStyle(document.body);
  const context = document.createElement('canvas').getContext('2d')!;
  context.font = `12px ${font}`;
  return { width, top: 0, ink: INKS[theme], font, ruler: (text) => context.measureText(text).width };
}

export function draw(panel: Panel, paper: Paper): Drawing {
  const drawing = drawingOf(panel, paper);
  return { ...drawing, option: { ...drawing.option, animation: false, textStyle: { fontFamily: paper.font } } };
}

function drawingOf(panel: Panel, paper: Paper): Drawing {
  if (panel.kind === 'figures') return figures(panel, paper);
  if (panel.kind === 'scatter') return scatter(panel, paper);
  return panel.kind === 'heatmap' ? heatMap(panel, paper) : seriesChart(panel, paper);
}
