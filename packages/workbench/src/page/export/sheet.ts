import type { Sheet, SheetCell, SheetNote } from '@cubewright/query';
import { aboutNotes, annotated, currencyFormat, filterNote, type RowType } from '@cubewright/query/internal';
import type { CubeResponse, DrillthroughResponse } from '../../api/types.ts';
import type { Answer } from '../app/use-answer.ts';
import { type CheckedCell, checksOf } from '../facts/check.ts';
import type { Label } from '../table/labels.ts';
import { levelOf } from '../table/level-of.ts';
import { isSummary, nameOf } from '../table/pivot.ts';

export function sheetOfAnswer({ pivot, result, mdx }: Answer, cube: CubeResponse | undefined): Sheet {
  const { rows, columns } = pivot;
  const filters = pivot.filters.map(filterNote);
  const sheet: Sheet = {
    names: [
      ...rows.hierarchies.map(({ caption }) => caption),
      ...columns.positions.map((each) => nameOf(each) || 'Value'),
    ],
    headings: rows.hierarchies.length,
    rows: rows.positions.map((labels, row) => {
      const isBold = isSummary(labels);
      const headings = labels.map(({ fullText, above }) => ({ value: fullText, indent: above.length, isBold }));
      const cells = columns.positions.map((_, column): SheetCell => {
        const cell = pivot.cell(row, column);
        return cell?.error ? { value: '#ERROR' } : { value: null, ...cell, isBold };
      });
      return [...headings, ...cells];
    }),
    about: [
      ...aboutNotes({ cube: cube?.caption ?? result.cube, filters, warnings: result.warnings, mdx }),
      ...timeOf(result),
    ],
  };

  // A total has a type that says so, and needs no column of levels for that alone.
  const levels = rows.hierarchies.map(({ type }, at) => {
    const labels = rows.positions.map((position) => position[at]!);
    const ofParts = new Set(labels.flatMap((label) => (label.isTotal ? [] : levelOf(label, cube))));
    return type !== 'measures' && ofParts.size > 1 ? labels.map((label) => levelOf(label, cube)) : [];
  });
  const fieldsOf = (labels: readonly Label[]): Label[] =>
    labels.filter((_, at) => rows.hierarchies[at]!.type !== 'measures');
  return annotated(sheet, { levels, rowTypes: rows.positions.map(fieldsOf).map(rowTypeOf), constants: filters });
}

function rowTypeOf(labels: readonly Label[]): RowType {
  if (!isSummary(labels)) return 'Detail';
  return labels.every(({ isTotal, member }) => isTotal || member.isAll) ? 'Total' : 'Subtotal';
}

function timeOf({ status }: Pick<DrillthroughResponse, 'status'>): SheetNote[] {
  return status ? [{ name: 'Asked at', text: status.asOf }] : [];
}

export interface FactsOrigin {
  /** The cell, in words. */
  readonly subject: string;
  readonly cell?: CheckedCell | undefined;
  readonly filters?: Answer['pivot']['filters'] | undefined;
}

export function sheetOfFacts(facts: DrillthroughResponse, { subject, cell, filters = [] }: FactsOrigin): Sheet {
  const { columns, rows, summary, warnings } = facts;
  const looks = columns.map(({ type }, index) => {
    const { formatString = '' } = summary?.columns[index] ?? {};
    const currency = currencyFormat(formatString, cell?.value, cell?.formatted);
    return { isDate: type === 'date' || type === 'timestamp', formatString: currency ?? formatString };
  });
  return {
    names: columns.map(({ name }, index) => summary?.columns[index]?.caption ?? name),
    headings: 0,
    rows: rows.map((row) => row.map((value, column) => ({ value, ...looks[column] }))),
    about: [
      ...(subject ? [{ name: 'Cell', text: subject }] : []),
      ...aboutNotes({ filters: filters.map(filterNote), warnings }),
      { name: 'Rows', text: `${rows.length} of ${summary?.rowCount ?? rows.length}` },
      ...checksOf(summary?.columns ?? [], cell).map(({ text }) => ({ name: 'Of all the rows', text })),
      ...timeOf(facts),
    ],
  };
}
