import type { JsonError } from '../../api/types.ts';
import type { DrillthroughRequest } from '../api/client.ts';
import type { Answer } from '../app/use-answer.ts';
import type { FactsOrigin } from '../export/sheet.ts';
import type { Cursor } from '../grid/cursor.ts';
import { nameOf } from '../table/pivot.ts';

/** What the window of rows is opened on. */
export interface Facts extends FactsOrigin {
  readonly request: DrillthroughRequest;
  /** Takes an error that has a place in the statement, which the window then closes to show. */
  readonly onMistake?: (error: JsonError) => void;
}

export function factsAt({ catalog, mdx, pivot }: Answer, { row, column }: Cursor): Facts {
  const cell = pivot.cell(row, column);
  const place = [pivot.rows.positions[row]!, pivot.columns.positions[column]!].map(nameOf).filter(Boolean).join(' / ');
  const subject = [place, cell?.error?.message ?? cell?.formatted].filter(Boolean).join(': ');
  const labels = [...pivot.columns.positions[column]!, ...pivot.rows.positions[row]!];
  const members = labels.map(({ member }) => member.uniqueName);
  const measureAt = [...pivot.columns.hierarchies, ...pivot.rows.hierarchies].findIndex(
    ({ type }) => type === 'measures',
  );
  const measure = members[measureAt] ?? pivot.measure?.uniqueName;
  return {
    request: { catalog, mdx, members, cell: pivot.ordinal(row, column) },
    subject,
    cell: { value: cell?.value ?? null, formatted: cell?.formatted || 'empty', measure },
    filters: pivot.filters,
  };
}
