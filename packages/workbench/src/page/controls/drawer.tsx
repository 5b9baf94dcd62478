import { type ReactNode, useEffect, useRef, useState } from 'react';

// Heights, in hundredths of the window's.
const LEAST = 18;
const USUAL = 36;
const MOST = 65;
const STEP = 4;

interface DrawerProps {
  readonly label: string;
  readonly isOpen: boolean;
  readonly children: ReactNode;
}

/** A pane along the foot of the window, whose upper edge can be dragged. Once opened, it keeps what is in it. */
export function Drawer({ label, isOpen, children }: DrawerProps): ReactNode {
  const [wasOpened, setWasOpened] = useState(false);
  const [height, setHeight] = useState(USUAL);
  const resize = (wanted: number): void => setHeight(Math.max(LEAST, Math.min(MOST, wanted)));
  const ref = useRef<HTMLElement>(null);
  // On a phone it may lie below the foot of the window.
  useEffect(() => {
    if (isOpen) ref.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  if (isOpen && !wasOpened) setWasOpened(true);
  if (!wasOpened) return undefined;

  return (
    <section ref={ref} hidden={!isOpen} className="drawer" aria-label={label} style={{ height: `${height}dvh` }}>
      <hr
        aria-label={`Height of ${label}`}
        aria-valuenow={Math.round(height)}
        tabIndex={0}
        onKeyDown={({ key }) => resize(height + ({ ArrowUp: STEP, ArrowDown: -STEP }[key] ?? 0))}
        onPointerDown={(event) => {
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={({ currentTarget, pointerId, clientY }) => {
          if (currentTarget.hasPointerCapture(pointerId)) resize(100 * (1 - clientY / innerHeight));
        }}
      />
      {children}
    </section>
  );
}
