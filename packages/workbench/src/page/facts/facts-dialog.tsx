import { type ReactNode, useEffect, useState } from 'react';
import type { DrillthroughResponse, JsonError } from '../../api/types.ts';
import { api, type DrillthroughRequest, errorOf } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Button } from '../controls/button.tsx';
import { count } from '../controls/count.ts';
import { Dialog } from '../controls/dialog.tsx';
import { Failure, Loading, Message } from '../controls/message.tsx';
import { Warnings } from '../controls/warnings.tsx';
import { download, type FileFormat } from '../export/download.ts';
import { ExportButton } from '../export/export-button.tsx';
import { sheetOfFacts } from '../export/sheet.ts';

const SHOWN_ROWS = 200;
const EXPORTED_ROWS = 100_000;
const NUMERIC_TYPES = new Set(['integer', 'decimal', 'float']);

export interface Facts {
  readonly request: DrillthroughRequest;
  /** The cell, in words. */
  readonly subject: string;
  /** Takes an error that has a place in the statement, which the window then closes to show. */
  readonly onMistake?: (error: JsonError) => void;
}

export function FactsDialog({
  request,
  subject,
  onMistake,
  onClose,
}: Facts & { readonly onClose: () => void }): ReactNode {
  const { value, error } = useRequest(JSON.stringify(request), (signal) =>
    api.drillthrough({ ...request, maxRows: SHOWN_ROWS }, signal),
  );
  const [exportNote, setExportNote] = useState('');

  useEffect(() => {
    if (error?.span === undefined || onMistake === undefined) return;
    onMistake(error);
    onClose();
  }, [error, onMistake, onClose]);

  async function exportAs(format: FileFormat): Promise<void> {
    setExportNote('Exporting…');
    try {
      const all = await api.drillthrough({ ...request, maxRows: EXPORTED_ROWS });
      await download(sheetOfFacts(all), 'Rows', format);
      setExportNote(`Exported ${all.hasMore ? 'only the first ' : ''}${count(all.rows.length, 'row')}.`);
    } catch (thrown) {
      setExportNote(errorOf(thrown).message);
    }
  }

  return (
    <Dialog label="Rows behind the cell" className="facts" onClose={onClose}>
      <header>
        <h2>Rows behind the cell</h2>
        <span className="note">{subject}</span>
        <span className="spacer" />
        <Button icon="close" label="Close" onClick={onClose} />
      </header>
      <Warnings warnings={value?.warnings} />
      {error && <Failure title="These rows cannot be shown" error={error} />}
      {!error && !value && <Loading />}
      {value &&
        (value.rows.length > 0 ? (
          <FactsTable {...value} />
        ) : (
          <Message icon="rows" title="No rows lie behind this cell" />
        ))}
      <footer>
        <span className="hint" role="status">
          {value && `${value.hasMore ? 'The first ' : ''}${count(value.rows.length, 'row')}. ${exportNote}`}
        </span>
        <span className="spacer" />
        <ExportButton disabled={!value?.rows.length} onExport={exportAs} />
      </footer>
    </Dialog>
  );
}

function FactsTable({ columns, rows }: DrillthroughResponse): ReactNode {
  const classNames = columns.map(({ type }) => (NUMERIC_TYPES.has(type) ? 'number' : undefined));
  return (
    <div className="facts-table">
      <table>
        <thead>
          <tr>
            {columns.map(({ name }, column) => (
              <th key={name} className={classNames[column]}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([position, row]) => (
            <tr key={position}>
              {columns.map(({ name }, column) => (
                <td key={name} className={classNames[column]}>
                  {String(row[column] ?? '')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
