import { BarChart, HeatmapChart, LineChart } from 'echarts/charts';
import {
  GridComponent,
  LegendScrollComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
} from 'echarts/components';
import { init, use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { Theme } from '../app/use-theme.ts';
import type { Pivot } from '../table/pivot.ts';
import { heatMap } from './heat-map.ts';
import { INKS } from './look.ts';
import { type ChartKind, type Panel, panelsOf } from './panels.ts';
import { listsNamesDown, seriesChart } from './series-chart.ts';

use([
  BarChart,
  LineChart,
  HeatmapChart,
  GridComponent,
  LegendScrollComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
  CanvasRenderer,
]);

const KIND_NAMES: Readonly<Record<ChartKind, string>> = { bar: 'Bar chart', line: 'Line chart', heatmap: 'Heat map' };

interface Look {
  readonly kind: ChartKind;
  readonly theme: Theme;
}

export function Charts({ pivot, kind, theme }: Look & { readonly pivot: Pivot }): ReactNode {
  const panels = useMemo(() => panelsOf(pivot, kind), [pivot, kind]);
  return (
    <div className="charts">
      {panels.map((panel) => (
        <Chart key={panel.id} panel={panel} kind={kind} theme={theme} />
      ))}
    </div>
  );
}

function Chart({ panel, kind, theme }: Look & { readonly panel: Panel }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const chart = init(ref.current);
    chart.setOption({
      ...(kind === 'heatmap' ? heatMap(panel, INKS[theme]) : seriesChart(panel, kind, INKS[theme])),
      animation: false,
      textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    });
    const observer = new ResizeObserver(() => chart.resize());
    observer.observe(ref.current!);
    return () => {
      observer.disconnect();
      chart.dispose();
    };
  }, [panel, kind, theme]);

  return (
    <figure style={{ minHeight: Math.max(220, leastHeight(panel, kind)) }}>
      <figcaption>
        {panel.title} <span className="note">{panel.note}</span>
      </figcaption>
      <div
        ref={ref}
        className="canvas"
        role="img"
        aria-label={`${KIND_NAMES[kind]} of ${panel.title || 'the result'}. The table has its values.`}
      />
    </figure>
  );
}

/** The height at which every name down the side can be read. */
function leastHeight(panel: Panel, kind: ChartKind): number {
  if (kind === 'heatmap') return 100 + panel.categories.length * 18;
  return listsNamesDown(panel, kind) ? 90 + panel.categories.length * Math.max(18, panel.series.length * 7) : 0;
}
