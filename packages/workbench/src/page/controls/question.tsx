import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';

interface QuestionProps {
  /** The word on the button that agrees. */
  readonly action: string;
  readonly onAgree: (form: FormData) => void;
  /** Called after either answer. */
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A small form that must be agreed to or cancelled. */
export function Question({ action, onAgree, onClose, children }: QuestionProps): ReactNode {
  return (
    <Dialog label={action} className="question" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onAgree(new FormData(event.currentTarget));
          onClose();
        }}
      >
        <div className="line">{children}</div>
        <footer>
          <span className="spacer" />
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" look="primary">
            {action}
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}
