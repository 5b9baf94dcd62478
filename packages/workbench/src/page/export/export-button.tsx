import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { useMenu } from '../controls/menu.tsx';
import type { FileFormat } from './download.ts';

interface ExportButtonProps {
  readonly disabled: boolean;
  readonly onExport: (format: FileFormat) => void;
}

export function ExportButton({ disabled, onExport }: ExportButtonProps): ReactNode {
  const [trigger, menu] = useMenu('Export', [
    [
      { text: 'Excel workbook (.xlsx)', icon: 'table', run: () => onExport('xlsx') },
      { text: 'Plain values (.csv)', icon: 'rows', run: () => onExport('csv') },
    ],
  ]);
  return (
    <>
      <Button icon="download" disabled={disabled} {...trigger}>
        Export
      </Button>
      {menu}
    </>
  );
}
