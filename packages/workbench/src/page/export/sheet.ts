import type { Sheet, SheetCell } from '@cubewright/query';
import type { DrillthroughResponse } from '../../api/types.ts';
import { isSummary, nameOf, type Pivot } from '../table/pivot.ts';

export function sheetOfPivot(pivot: Pivot): Sheet {
  const { rows, columns } = pivot;
  return {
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
  };
}

export function sheetOfFacts({ columns, rows }: DrillthroughResponse): Sheet {
  const isDate = columns.map(({ type }) => type === 'date' || type === 'timestamp' || undefined);
  return {
    names: columns.map(({ name }) => name),
    headings: 0,
    rows: rows.map((row) => row.map((value, column) => ({ value, isDate: isDate[column] }))),
  };
}
