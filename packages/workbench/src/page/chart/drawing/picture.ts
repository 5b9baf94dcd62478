// A chart as a file. It is drawn afresh at one width, under the title, the filters and the notes that the page has around it.

import { printable } from '@cubewright/query/internal';
import { init } from 'echarts/core';
import type { Theme } from '../../app/use-theme.ts';
import { draw, type Panel, paperOf } from './draw.ts';
import { LINE_HEIGHT, shortened, wrapped } from './fit.ts';

export type PictureFormat = 'png' | 'svg';

const WIDTH = 1100;
const HEIGHT = 520;
const MARGIN = 8;
const TITLE_SIZE = 16;

/** The most pixels that every browser gives a canvas on one side. */
const LONGEST_SIDE = 8192;

/** A filter of many members is cut short after this many lines' worth. */
const MOST_LINES = 4;

export async function pictureOf(
  panel: Panel,
  remarks: readonly string[],
  theme: Theme,
  format: PictureFormat,
): Promise<Blob> {
  const paper = paperOf(WIDTH, theme);
  const { ink, font: fontFamily, ruler } = paper;
  const room = WIDTH - 2 * MARGIN;
  const title = wrapped(panel.title, (room * 11) / TITLE_SIZE, ruler);
  const lines = [...remarks, ...panel.notes].flatMap((remark) =>
    wrapped(shortened(printable(remark), MOST_LINES * room, ruler), room, ruler),
  );
  const underTitle = MARGIN + title.length * (TITLE_SIZE + 4) + 2;
  const top = underTitle + lines.length * (LINE_HEIGHT + 1) + MARGIN;
  const heading = [
    {
      y: MARGIN,
      style: {
        text: title.join('\n'),
        fontSize: TITLE_SIZE,
        lineHeight: TITLE_SIZE + 4,
        fontWeight: 600,
        fill: ink.text,
      },
    },
    { y: underTitle, style: { text: lines.join('\n'), lineHeight: LINE_HEIGHT + 1, fill: ink.muted } },
  ].map(({ y, style }) => ({ type: 'text', x: MARGIN, y, style: { ...style, fontFamily } }));

  const { option, height, mostHeight = HEIGHT, width = 0 } = draw(panel, { ...paper, top });
  const size = { width: Math.max(WIDTH, width), height: top + Math.max(height, Math.min(HEIGHT, mostHeight)) };
  const canvas = document.createElement('canvas');
  const devicePixelRatio = Math.min(2, LONGEST_SIDE / Math.max(size.width, size.height));
  const chart =
    format === 'svg'
      ? init(null, null, { ...size, renderer: 'svg', ssr: true })
      : init(canvas, null, { ...size, devicePixelRatio });
  try {
    chart.setOption({
      ...option,
      backgroundColor: ink.surface,
      tooltip: undefined,
      graphic: [...heading, ...[option.graphic ?? []].flat()],
    });
    if (format === 'svg') return new Blob([chart.renderToSVGString()], { type: 'image/svg+xml' });
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
    if (blob === null) throw new Error('The browser cannot make a picture of this size. Try SVG.');
    return blob;
  } finally {
    chart.dispose();
  }
}
