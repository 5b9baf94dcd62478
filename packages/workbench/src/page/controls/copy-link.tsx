import { type ComponentProps, type ReactNode, useState } from 'react';
import { addressOf } from '../api/transport.ts';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';

const CONFIRMATION_MILLISECONDS = 2000;

interface CopyLinkProps extends Pick<ComponentProps<typeof Button>, 'label' | 'children'> {
  readonly fragment: string;
}

export function CopyLink({ fragment, ...button }: CopyLinkProps): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const [refusedAt, setRefusedAt] = useState<Element>();
  const link = addressOf(location.search + fragment).href;

  async function copy(anchor: Element): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRMATION_MILLISECONDS);
    } catch {
      // Browsers keep the clipboard from pages that are served without TLS.
      setRefusedAt(anchor);
    }
  }

  return (
    <>
      <Button icon={isCopied ? 'check' : 'link'} onClick={({ currentTarget }) => copy(currentTarget)} {...button} />
      <span className="unseen" role="status">
        {isCopied && 'The link is copied.'}
      </span>
      {refusedAt && (
        <Dialog label="Link" className="link-box" anchor={refusedAt} onClose={() => setRefusedAt(undefined)}>
          <label>
            The browser would not copy the link. Copy it from here:
            <input type="text" readOnly value={link} onFocus={({ target }) => target.select()} />
          </label>
        </Dialog>
      )}
    </>
  );
}
