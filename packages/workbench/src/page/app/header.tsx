import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { CopyLink } from '../controls/copy-link.tsx';
import { linkTo } from '../view/link.ts';
import type { History } from './use-history.ts';
import type { Theme } from './use-theme.ts';

interface HeaderProps {
  readonly title: string;
  readonly description: string | undefined;
  /** Whether the view differs from the saved one that the title names. */
  readonly isEdited: boolean;
  readonly history: History;
  readonly theme: Theme;
  readonly onToggleTheme: () => void;
  /** In a narrow window, the list of fields is shown only on request. */
  readonly showsFields: boolean;
  readonly onToggleFields: () => void;
  /** The buttons that save and export the view. */
  readonly actions: ReactNode;
  readonly account: ReactNode;
}

export function Header(props: HeaderProps): ReactNode {
  const { title, description, isEdited, history, actions, account } = props;
  const { theme, onToggleTheme, showsFields, onToggleFields } = props;
  return (
    <header className="header">
      <span className="brand">Cubewright</span>
      <h1 className="text">{title}</h1>
      {isEdited && <span className="edited">Edited</span>}
      <span className="note">{description}</span>
      <span className="spacer" />
      <div className="view-actions">
        <span className="fields-switch">
          <Button icon="fields" aria-pressed={showsFields} onClick={onToggleFields}>
            Fields
          </Button>
        </span>
        <Button icon="undo" label="Undo" disabled={!history.undo} onClick={history.undo} />
        <Button icon="redo" label="Redo" disabled={!history.redo} onClick={history.redo} />
        <span className="divider" />
        <CopyLink fragment={linkTo(history.view)}>Copy link</CopyLink>
        {actions}
        <span className="divider" />
      </div>
      <Button
        icon={theme === 'dark' ? 'sun' : 'moon'}
        label={theme === 'dark' ? 'Light theme' : 'Dark theme'}
        onClick={onToggleTheme}
      />
      {account}
    </header>
  );
}
