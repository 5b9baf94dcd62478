import type { CellValue, Hierarchy, Member } from '@cubewright/udf-sdk';
import { type Edge, flatten } from './flatten.ts';
import { headingsOf } from './headings.ts';

/** A table for a file: every row has all its headings, so that it can be sorted and filtered there. */
export interface Sheet {
  readonly names: readonly string[];
  /** How many of the columns are headings. */
  readonly headings: number;
  readonly rows: Iterable<readonly SheetCell[]>;
}

export interface SheetCell {
  readonly value: CellValue;
  /** The value as the engine formatted it, if it did. */
  readonly formatted?: string | undefined;
  /** Whether a text is a date in ISO 8601, which a workbook stores as a date. */
  readonly isDate?: boolean | undefined;
  /** A workbook uses it where Excel has the same format. */
  readonly formatString?: string | undefined;
  readonly isBold?: boolean | undefined;
  readonly indent?: number | undefined;
}

/** What is needed of the result of `engine.query`. */
export interface ResultLike {
  readonly axes: readonly Edge<Hierarchy, Member>[];
  cell(ordinal: number): { readonly value: CellValue; readonly formatted: string; readonly error?: unknown };
}

/** What is needed of the result of `engine.drillthrough`. */
export interface FactsLike {
  readonly columns: readonly { readonly name: string }[];
  readonly rows: readonly (readonly (CellValue | bigint)[])[];
}

/** Its rows are made as they are read. A cell that failed is `#ERROR`. */
export function sheetOfResult(result: ResultLike): Sheet {
  const flat = flatten(result.axes);
  const rows = headingsOf(flat.rows);
  const names = headingsOf(flat.columns).positions.map((each) => each.map(({ label }) => label).join(' / ') || 'Value');

  function* sheetRows(): Iterator<SheetCell[]> {
    for (const [row, headings] of rows.positions.entries()) {
      const cells = names.map((_, column): SheetCell => {
        const { value, formatted, error } = result.cell(flat.ordinal(row, column));
        return error ? { value: '#ERROR' } : { value, formatted };
      });
      yield [...headings.map(({ label }) => ({ value: label })), ...cells];
    }
  }
  return { names: [...rows.titles, ...names], headings: rows.titles.length, rows: { [Symbol.iterator]: sheetRows } };
}

export function sheetOfFacts({ columns, rows }: FactsLike): Sheet {
  return {
    names: columns.map(({ name }) => name),
    headings: 0,
    // A number would round a long key.
    rows: rows.map((row) => row.map((value) => ({ value: typeof value === 'bigint' ? String(value) : value }))),
  };
}
