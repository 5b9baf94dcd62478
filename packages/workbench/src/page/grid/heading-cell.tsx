import type { ComponentProps, CSSProperties, ReactNode } from 'react';
import { classes } from '../controls/classes.ts';
import { Icon } from '../controls/icon.tsx';
import type { Span } from './header-layout.ts';

/** What a heading can do. */
export interface HeadingActions {
  readonly expansion?: { readonly isExpanded: boolean; readonly toggle: () => void } | undefined;
  readonly sort?:
    | { readonly direction: 'ascending' | 'descending' | undefined; readonly cycle: () => void }
    | undefined;
}

interface HeadingCellProps extends ComponentProps<'div'> {
  readonly span: Span;
  readonly actions: HeadingActions;
  readonly isActive: boolean;
  /** Where its text stops while the rest of it scrolls out of sight. */
  readonly textStyle: CSSProperties;
}

export function activate({ expansion, sort }: HeadingActions): void {
  (expansion?.toggle ?? sort?.cycle)?.();
}

export function HeadingCell({
  span,
  actions,
  isActive,
  textStyle,
  className = '',
  ...rest
}: HeadingCellProps): ReactNode {
  const { label, isSubtotal } = span;
  const { expansion, sort } = actions;
  const isSummary = label.isTotal || label.hasChildrenShown;
  return (
    <div
      {...{ ...rest, 'aria-expanded': expansion?.isExpanded, 'aria-sort': sort?.direction }}
      className={classes(`heading ${className}`, {
        active: isActive,
        summary: isSummary,
        clickable: expansion ?? sort,
        spanning: span.end - span.start > 1,
      })}
      onClick={({ target }) => ((target as Element).closest('.sorter') ? sort?.cycle() : activate(actions))}
    >
      {sort && (
        <span className="sorter" title="Sort by this column (S)" aria-hidden="true">
          <Icon name={sort.direction ?? 'descending'} />
        </span>
      )}
      <span className="label" style={textStyle} title={label.fullText}>
        <span className="twisty">{expansion && <Icon name="chevron" />}</span>
        <span className="text">{isSubtotal ? 'Total' : label.text}</span>
        {!isSubtotal && label.qualifier && <span className="note"> {label.qualifier}</span>}
      </span>
    </div>
  );
}
