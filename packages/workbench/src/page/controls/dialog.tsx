import { type ReactNode, useLayoutEffect, useRef } from 'react';

const MARGIN = 8;

interface DialogProps {
  readonly label: string;
  readonly className: string;
  /** It opens below this element; without one, in the middle of the window. */
  readonly anchor?: Element | null | undefined;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Holds the focus until Escape or a click outside, and then gives it back. */
export function Dialog({ label, className, anchor, onClose, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    if (anchor) {
      const { left, bottom } = anchor.getBoundingClientRect();
      dialog.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - dialog.offsetWidth - MARGIN))}px`;
      dialog.style.top = `${Math.max(MARGIN, Math.min(bottom + 4, innerHeight - dialog.offsetHeight - MARGIN))}px`;
    }
    return () => dialog.close();
  }, [anchor]);

  return (
    <dialog
      ref={ref}
      className={`${anchor ? 'anchored' : 'centred'} ${className}`}
      aria-label={label}
      onCancel={(event) => event.target === event.currentTarget && onClose()}
      onPointerDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}
