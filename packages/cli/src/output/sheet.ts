import { type CellValue, type DrillthroughResult, type Result, splitStyled } from '@cubewright/rolap';
import { pivotOf } from './pivot.ts';
import { plainValue } from './plain-value.ts';

export interface SheetCell {
  readonly value: CellValue;
  /** The value as people should read it. */
  readonly text: string;
}

/** A result or some fact rows as one plain table, with every heading written out. */
export interface Sheet {
  readonly names: readonly string[];
  readonly rows: Iterable<readonly SheetCell[]>;
}

const failed = textCell('#ERROR');

export function sheetOfResult(result: Result): Sheet {
  const { columns, rows, cellsOf } = pivotOf(result);
  const names = columns.positions.map((headings) => headings.map(({ label }) => label).join(' / ') || 'Value');

  function* sheetRows(): Iterable<SheetCell[]> {
    for (const [row, headings] of rows.positions.entries()) {
      const cells = cellsOf(row).map(({ value, formatted, error }) =>
        error ? failed : { value, text: typeof value === 'string' ? formatted : splitStyled(formatted).text },
      );
      yield [...headings.map(({ label }) => textCell(label)), ...cells];
    }
  }
  return { names: [...rows.titles, ...names], rows: sheetRows() };
}

export function sheetOfFacts({ columns, rows }: DrillthroughResult): Sheet {
  return {
    names: columns.map(({ name }) => name),
    rows: rows.map((row) =>
      // A number would round a long key.
      row.map((value) =>
        typeof value === 'bigint' ? textCell(String(value)) : { value, text: `${plainValue(value) ?? ''}` },
      ),
    ),
  };
}

function textCell(text: string): SheetCell {
  return { value: text, text };
}
