import { type DragEvent, type ReactNode, useState } from 'react';
import { classes } from '../controls/classes.ts';
import { Icon } from '../controls/icon.tsx';
import { accepts, type Placement, type Shelf as ShelfName } from '../view/place.ts';
import type { Drag } from './drag.ts';

const TEXTS: Readonly<Record<ShelfName, readonly [title: string, hint: string]>> = {
  measures: ['Measures', 'Drop a measure here'],
  rows: ['Rows', 'Drop a field here'],
  columns: ['Columns', 'Drop a field here'],
  filters: ['Filters', 'Drop a field here to filter by it'],
};

interface ShelfProps {
  readonly name: ShelfName;
  readonly drag: Drag;
  /** What stands after its chips. */
  readonly action: ReactNode;
  readonly onDrop: (placement: Placement) => void;
  readonly children: readonly ReactNode[];
}

export function Shelf({ name, drag, action, onDrop, children }: ShelfProps): ReactNode {
  const [overIndex, setOverIndex] = useState<number>();
  const item = drag.item && accepts(name, drag.item) ? drag.item : undefined;
  const [title, hint] = TEXTS[name];
  const marker = item && overIndex !== undefined && <span key="marker" className="drop-marker" />;

  function onDragOver(event: DragEvent): void {
    if (item === undefined) return;
    event.preventDefault();
    setOverIndex(indexAt(event));
  }

  return (
    <section
      id={`shelf-${name}`}
      className={classes('shelf', { accepting: item, over: marker })}
      aria-label={title}
      tabIndex={-1}
      onDragEnter={onDragOver}
      onDragOver={onDragOver}
      onDragLeave={() => setOverIndex(undefined)}
      onDrop={(event) => {
        event.preventDefault();
        setOverIndex(undefined);
        // A chip that moves to another shelf is gone before its own drag ends.
        drag.setItem(undefined);
        if (item) onDrop({ item, shelf: name, index: indexAt(event) });
      }}
    >
      <h2>
        <Icon name={name} />
        {title}
      </h2>
      <div className="chips">
        {children.length > 0 ? children.toSpliced(overIndex ?? 0, 0, marker) : <span className="hint">{hint}</span>}
      </div>
      {action}
    </section>
  );
}

/** How many chips come before the pointer, in reading order. */
function indexAt({ currentTarget, clientX, clientY }: DragEvent): number {
  const boxes = [...currentTarget.querySelectorAll('.chip')].map((chip) => chip.getBoundingClientRect());
  const y = Math.min(Math.max(clientY, boxes[0]?.top ?? 0), boxes.at(-1)?.bottom ?? 0);
  return boxes.filter(({ top, bottom, left, width }) => y > bottom || (y >= top && clientX > left + width / 2)).length;
}
