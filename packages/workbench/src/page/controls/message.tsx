import type { ReactNode } from 'react';
import type { JsonError } from '../../api/types.ts';
import { Icon, type IconName } from './icon.tsx';

interface MessageProps {
  readonly icon: IconName;
  readonly title: string;
  readonly text?: string;
  /** Buttons for the way on. */
  readonly children?: ReactNode;
}

/** Fills a pane that has nothing else to show. */
export function Message({ icon, title, text, children }: MessageProps): ReactNode {
  return (
    <div className="message" role="status">
      <Icon name={icon} />
      <h2>{title}</h2>
      {text && <p>{text}</p>}
      <div className="actions">{children}</div>
    </div>
  );
}

interface FailureProps extends Pick<MessageProps, 'title' | 'children'> {
  readonly error: JsonError;
}

export function Failure({ title, error, children }: FailureProps): ReactNode {
  return (
    <div className="message failure" role="alert">
      <Icon name="alert" />
      <h2>{title}</h2>
      <p>{sentenceOf(error)}</p>
      <code>{error.code}</code>
      <div className="actions">{children}</div>
    </div>
  );
}

export function Loading({ children }: Pick<MessageProps, 'children'>): ReactNode {
  return (
    <div className="message loading" role="status">
      <span className="spinner" />
      <p>Loading…</p>
      <div className="actions">{children}</div>
    </div>
  );
}

export function sentenceOf({ message, suggestions = [] }: Pick<JsonError, 'message' | 'suggestions'>): string {
  return suggestions.length === 0 ? message : `${message} Did you mean ${suggestions.join(' or ')}?`;
}
