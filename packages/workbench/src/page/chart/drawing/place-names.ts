import { LINE_HEIGHT } from './fit.ts';

export type Side = 'top' | 'right' | 'left' | 'bottom';

/** In pixels from the plot's top left. */
export interface Dot {
  readonly x: number;
  readonly y: number;
  /** That of its name. */
  readonly width: number;
}

const SIDES: readonly Side[] = ['top', 'right', 'left', 'bottom'];
const REACH = 6;

/** For each dot, a side on which its name has no other dot under it, and so cannot be taken for another's. */
export function placeNames(dots: readonly Dot[], plotWidth: number): (Side | undefined)[] {
  return dots.map((dot) =>
    SIDES.find((side) => {
      const [left, right, top, bottom] = boxOf(dot, side);
      const isUnder = ({ x, y }: Dot): boolean =>
        x > left - REACH && x < right + REACH && y > top - REACH && y < bottom + REACH;
      return left >= -REACH && right <= plotWidth + REACH && !dots.some((other) => other !== dot && isUnder(other));
    }),
  );
}

function boxOf({ x, y, width }: Dot, side: Side): [left: number, right: number, top: number, bottom: number] {
  const [half, far] = [LINE_HEIGHT / 2, LINE_HEIGHT + REACH];
  if (side === 'top') return [x - width / 2, x + width / 2, y - far, y - REACH];
  if (side === 'bottom') return [x - width / 2, x + width / 2, y + REACH, y + far];
  return side === 'right'
    ? [x + REACH, x + REACH + width, y - half, y + half]
    : [x - REACH - width, x - REACH, y - half, y + half];
}
