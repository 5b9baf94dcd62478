import type { Figure, FigurePanel } from '../figure-panels.ts';
import { LONGEST_NAME, shortened, widest } from './fit.ts';
import type { Drawing, Paper } from './look.ts';

const LABEL_SIZE = 12;
const HEADLINE_SIZE = 44;
const PART_SIZE = 20;
const GAP = 24;

/** For a picture. The page writes figures as text. */
export function figures({ headline, parts }: FigurePanel, { width, top, ink, font, ruler }: Paper): Drawing {
  const valuesWidth =
    (1.1 *
      widest(
        parts.map(({ text }) => text),
        ruler,
      ) *
      PART_SIZE) /
    LABEL_SIZE;
  const namesWidth = Math.min(
    LONGEST_NAME,
    widest(
      parts.map(({ name }) => name),
      ruler,
    ),
  );
  const slot = Math.max(valuesWidth, namesWidth) + GAP;
  const across = Math.max(1, Math.floor((width - GAP) / slot));
  const [start, step] = [headline ? HEADLINE_SIZE + 40 : 8, PART_SIZE + 36];

  const card = ({ name, text }: Figure, x: number, y: number, fontSize: number, room: number) => [
    { type: 'text', x, y: top + y, style: { text, fontSize, fontFamily: font, fontWeight: 600, fill: ink.text } },
    {
      type: 'text',
      x,
      y: top + y + fontSize + 4,
      style: { text: shortened(name, room, ruler), fontFamily: font, fill: ink.muted },
    },
  ];
  const height = start + Math.ceil(parts.length / across) * step;
  return {
    height,
    mostHeight: height,
    option: {
      graphic: [
        ...(headline ? card(headline, 8, 4, HEADLINE_SIZE, width - GAP) : []),
        ...parts.flatMap((part, at) =>
          card(part, 8 + (at % across) * slot, start + Math.floor(at / across) * step, PART_SIZE, slot - GAP),
        ),
      ],
    },
  };
}
