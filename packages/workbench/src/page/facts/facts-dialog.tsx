import { type ReactNode, useEffect, useState } from 'react';
import type { DrillthroughResponse } from '../../api/types.ts';
import { api, errorOf } from '../api/client.ts';
import { locale } from '../api/locale.ts';
import { useRequest } from '../api/use-request.ts';
import { Button } from '../controls/button.tsx';
import { classes } from '../controls/classes.ts';
import { count } from '../controls/count.ts';
import { Dialog } from '../controls/dialog.tsx';
import { Icon } from '../controls/icon.tsx';
import { Failure, Loading, Message } from '../controls/message.tsx';
import { Segments } from '../controls/segments.tsx';
import { Warnings } from '../controls/warnings.tsx';
import { download, type FileFormat } from '../export/download.ts';
import { ExportButton } from '../export/export-button.tsx';
import { sheetOfFacts } from '../export/sheet.ts';
import { checksOf } from './check.ts';
import type { Facts } from './facts-at.ts';
import { FactsTable } from './facts-table.tsx';

const SHOWN_ROWS = 200;
const EXPORTED_ROWS = 100_000;

export function FactsDialog({ onClose, onMistake, ...facts }: Facts & { readonly onClose: () => void }): ReactNode {
  const [rowset, setRowset] = useState<number>();
  const request = { ...facts.request, rowset, summary: true };
  const loaded = useRequest(JSON.stringify(request), (signal) =>
    api.drillthrough({ ...request, maxRows: SHOWN_ROWS }, signal),
  );
  const { error, status } = loaded;
  const value = status === 'done' ? loaded.value : undefined;
  // The choice stays while another fact table loads, or fails to.
  const [choice, setChoice] = useState<DrillthroughResponse['summary']>();
  if (choice === undefined && value?.summary) setChoice(value.summary);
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
      await download(sheetOfFacts(all, facts), 'Rows', format);
      setExportNote(`Exported ${isWhole(all) ? '' : 'only the first '}${count(all.rows.length, 'row')}.`);
    } catch (thrown) {
      setExportNote(errorOf(thrown).message);
    }
  }

  return (
    <Dialog label="Rows behind the cell" className="facts" onClose={onClose}>
      <header>
        <h2>Rows behind the cell</h2>
        <span className="note">{facts.subject}</span>
        <span className="spacer" />
        <Button icon="close" label="Close" onClick={onClose} />
      </header>
      {choice && choice.rowsets.length > 1 && (
        <div className="facts-choice">
          <span className="hint">This cell draws on {choice.rowsets.length} tables. Show the rows of</span>
          <Segments
            label="Table"
            segments={choice.rowsets.map(({ measures }, at) => ({
              value: at + 1,
              text: measures.join(', ') || `Table ${at + 1}`,
            }))}
            value={rowset ?? choice.rowset}
            onChange={(chosen) => {
              setRowset(chosen);
              setExportNote('');
            }}
          />
        </div>
      )}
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
        <div className="facts-check" role="status">
          {value && <Summary value={value} cell={facts.cell} />}
          {exportNote && <p className="hint">{exportNote}</p>}
        </div>
        <ExportButton disabled={!value?.rows.length} onExport={exportAs} />
      </footer>
    </Dialog>
  );
}

function Summary({ value, cell }: Pick<Facts, 'cell'> & { readonly value: DrillthroughResponse }): ReactNode {
  const { rows, summary } = value;
  if (summary === undefined) return undefined;
  return (
    <>
      <p>
        <b>{count(summary.rowCount, 'row')}</b>
        {!isWhole(value) && `, of which the first ${rows.length.toLocaleString(locale)} are shown`}
      </p>
      {summary.rowCount > 0 &&
        checksOf(summary.columns, cell).map(({ text, agrees }) => (
          <p key={text} className={classes('check', { agrees: agrees === true, differs: agrees === false })}>
            {agrees !== undefined && <Icon name={agrees ? 'check' : 'alert'} />}
            {text}
          </p>
        ))}
    </>
  );
}

/** `hasMore` knows only of the page's own limit, and not of MAXROWS or the server's. */
function isWhole({ rows, summary }: DrillthroughResponse): boolean {
  return rows.length >= (summary?.rowCount ?? 0);
}
