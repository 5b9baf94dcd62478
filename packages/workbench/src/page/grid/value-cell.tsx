import type { ComponentProps, ReactNode } from 'react';
import type { JsonCell } from '../../api/types.ts';
import { classes } from '../controls/classes.ts';

/** These have a shade for each theme. */
const THEMED_COLOURS = new Set(['red', 'green', 'yellow', 'blue']);
const OTHER_COLOUR = /^(#[\da-f]{3,8}|[a-z]+)$/;

const ARROWS: ReadonlyMap<string | undefined, string> = new Map([
  ['up', '▲ '],
  ['down', '▼ '],
]);

interface ValueCellProps extends ComponentProps<'div'> {
  readonly cell: JsonCell | null;
  readonly isSummary: boolean;
  readonly isActive: boolean;
}

/** Of a format's hints only the colour and the arrow are shown. Links and images would let data reach the network. */
export function ValueCell({ cell, isSummary, isActive, style, ...rest }: ValueCellProps): ReactNode {
  const colour = cell?.hints?.style?.toLowerCase() ?? '';
  const isThemed = THEMED_COLOURS.has(colour);
  return (
    <div
      {...rest}
      role="gridcell"
      className={classes('cell', {
        summary: isSummary,
        active: isActive,
        failed: cell?.error,
        words: typeof cell?.value === 'string',
        [colour]: isThemed,
      })}
      style={{ ...style, color: !isThemed && OTHER_COLOUR.test(colour) ? colour : undefined }}
      title={cell?.error?.message ?? (typeof cell?.value === 'string' ? cell.formatted : undefined)}
    >
      {ARROWS.get(cell?.hints?.arrow)}
      {cell?.formatted}
    </div>
  );
}
