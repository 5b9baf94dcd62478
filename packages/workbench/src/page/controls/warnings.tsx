import type { ReactNode } from 'react';
import type { JsonWarning } from '../../api/types.ts';
import { Icon } from './icon.tsx';

/** Stands above the numbers that the warnings are about. Several places in a query may give the same words. */
export function Warnings({ warnings = [] }: { readonly warnings: readonly JsonWarning[] | undefined }): ReactNode {
  if (warnings.length === 0) return undefined;
  const codes = new Map(warnings.map(({ message, code }) => [message, code]));
  return (
    <div className="warnings" role="status" aria-label="Warnings">
      {Array.from(codes, ([message, code]) => (
        <p key={message}>
          <Icon name="alert" />
          <span>
            {message} <code>{code}</code>
          </span>
        </p>
      ))}
    </div>
  );
}
