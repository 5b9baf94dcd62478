import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import type { FileFormat } from '../export/download.ts';
import { ExportButton } from '../export/export-button.tsx';
import type { History } from './use-history.ts';
import type { Theme } from './use-theme.ts';

interface HeaderProps {
  readonly title: string;
  readonly description: string | undefined;
  readonly userName: string | undefined;
  readonly history: History;
  readonly theme: Theme;
  readonly onToggleTheme: () => void;
  /** Undefined while there is nothing to export. */
  readonly onExport: ((format: FileFormat) => void) | undefined;
  readonly onNotice: (notice: string) => void;
}

export function Header({
  title,
  description,
  userName,
  history,
  theme,
  onToggleTheme,
  onExport,
  onNotice,
}: HeaderProps): ReactNode {
  const [isCopied, setCopied] = useState(false);

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(location.origin + location.pathname + location.search + location.hash);
      setCopied(true);
      setTimeout(() => setCopied(false), 2000);
    } catch {
      // Browsers keep the clipboard from pages that are served without TLS.
      onNotice('The browser would not copy the link. Copy it from the address bar: it holds this whole view.');
    }
  }

  return (
    <header className="header">
      <span className="brand">Cubewright</span>
      <h1 className="text">{title}</h1>
      <span className="note">{description}</span>
      <span className="spacer" />
      <Button icon="undo" label="Undo" disabled={!history.undo} onClick={history.undo} />
      <Button icon="redo" label="Redo" disabled={!history.redo} onClick={history.redo} />
      <span className="divider" />
      <Button icon={isCopied ? 'check' : 'link'} onClick={copyLink}>
        Copy link
      </Button>
      <ExportButton disabled={!onExport} onExport={(format) => onExport?.(format)} />
      <span className="divider" />
      <Button
        icon={theme === 'dark' ? 'sun' : 'moon'}
        label={theme === 'dark' ? 'Light theme' : 'Dark theme'}
        onClick={onToggleTheme}
      />
      {userName && <span className="user text">{userName}</span>}
    </header>
  );
}
