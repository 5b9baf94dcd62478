import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { classes } from './classes.ts';
import { Icon } from './icon.tsx';

/** One visible row of a tree. Its children follow it, one level deeper. */
export interface TreeRow {
  readonly id: string;
  readonly depth: number;
  readonly label: string;
  readonly content: ReactNode;
  readonly isChecked?: boolean | 'mixed' | undefined;
  /** Undefined for a leaf. */
  readonly isExpanded?: boolean | undefined;
  readonly onToggle?: (() => void) | undefined;
  /** A click, Enter or Space. It toggles by default. */
  readonly onActivate?: (() => void) | undefined;
  /** What some letters do. */
  readonly shortcuts?: Readonly<Record<string, () => void>>;
  readonly attributes?: ComponentProps<'div'>;
}

export function Tree({ label, rows }: { readonly label: string; readonly rows: readonly TreeRow[] }): ReactNode {
  const prefix = useId();
  const [activeId, setActiveId] = useState<string>();
  const at = Math.max(
    0,
    rows.findIndex(({ id }) => id === activeId),
  );

  function moveTo(index: number): void {
    if (rows[index] === undefined) return;
    setActiveId(rows[index].id);
    document.getElementById(prefix + index)?.scrollIntoView({ block: 'nearest' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[at];
    if (row === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    const parent = rows.findLastIndex(({ depth }, index) => index < at && depth < row.depth);
    const actions: Record<string, (() => void) | undefined> = {
      ...row.shortcuts,
      ArrowDown: () => moveTo(at + 1),
      ArrowUp: () => moveTo(at - 1),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length - 1),
      ArrowRight: row.isExpanded ? () => moveTo(at + 1) : row.isExpanded === false ? row.onToggle : undefined,
      ArrowLeft: row.isExpanded ? row.onToggle : () => moveTo(parent),
      Enter: row.onActivate ?? row.onToggle,
      ' ': row.onActivate ?? row.onToggle,
    };
    const action = actions[event.key];
    if (action === undefined) return;
    event.preventDefault();
    action();
  }

  return (
    <div
      className="tree"
      role="tree"
      aria-label={label}
      aria-activedescendant={prefix + at}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, index) => (
        <div
          {...row.attributes}
          key={row.id}
          id={prefix + index}
          className={classes(`tree-row ${row.attributes?.className ?? ''}`, { active: index === at })}
          style={{ paddingLeft: 2 + row.depth * 12 }}
          role="treeitem"
          aria-label={row.label}
          aria-level={row.depth + 1}
          aria-expanded={row.isExpanded}
          aria-checked={row.isChecked}
          onClick={({ target }) => {
            setActiveId(row.id);
            const isOnTwisty = row.isExpanded !== undefined && (target as Element).closest('.twisty');
            (isOnTwisty ? row.onToggle : (row.onActivate ?? row.onToggle))?.();
          }}
        >
          <span className="twisty">{row.isExpanded !== undefined && <Icon name="chevron" />}</span>
          {row.content}
        </div>
      ))}
    </div>
  );
}

/** A set with an item added or taken out. */
export function toggled<Item>(set: ReadonlySet<Item>, item: Item): Set<Item> {
  const next = new Set(set);
  if (!next.delete(item)) next.add(item);
  return next;
}
