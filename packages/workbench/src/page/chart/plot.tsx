import { init } from 'echarts/core';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Theme } from '../app/use-theme.ts';
import { draw, type Panel, paperOf } from './drawing/draw.ts';

interface PlotProps {
  readonly panel: Panel;
  readonly theme: Theme;
  readonly label: string;
}

/** A chart, laid out again for each width. One that needs more than it has is scrolled. */
export function Plot({ panel, theme, label }: PlotProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const drawing = useMemo(() => (width > 0 ? draw(panel, paperOf(width, theme)) : undefined), [panel, width, theme]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry!.contentRect.width)));
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (drawing === undefined) return undefined;
    const chart = init(canvas.current);
    chart.setOption(drawing.option);
    const observer = new ResizeObserver(() => chart.resize());
    observer.observe(canvas.current!);
    return () => {
      observer.disconnect();
      chart.dispose();
    };
  }, [drawing]);

  const isScrolled = (drawing?.width ?? 0) > width;
  return (
    <div
      ref={frame}
      className="plot"
      style={{ minHeight: drawing?.height, maxHeight: drawing?.mostHeight }}
      tabIndex={isScrolled ? 0 : undefined}
    >
      <div ref={canvas} className="canvas" style={{ minWidth: drawing?.width }} role="img" aria-label={label} />
    </div>
  );
}
