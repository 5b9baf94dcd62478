import { print, type SelectStatement } from '@cubewright/mdx-parser';
import type { CellValue, Hierarchy, Member } from '@cubewright/udf-sdk';
import { annotated, filterNote, levelName } from './annotate.ts';
import { type Edge, flatten } from './flatten.ts';
import { headingsOf } from './headings.ts';
import { pathOf } from './member-labels.ts';
import { MEASURE_FIELD, slicerInWords, subselectsInWords } from './statement-filters.ts';

/** A table for a file: every row has all its headings, so that it can be sorted and filtered there. */
export interface Sheet {
  readonly names: readonly string[];
  /** How many of the columns are headings. */
  readonly headings: number;
  readonly rows: Iterable<readonly SheetCell[]>;
  /** Where the table came from: its cube, filters and warnings. A workbook has them on a second sheet. */
  readonly about?: readonly SheetNote[] | undefined;
}

export interface SheetNote {
  readonly name: string;
  readonly text: string;
}

export interface SheetOptions {
  /** Adds columns, after the others, that give the filters and tell rows of different levels apart. */
  readonly annotate?: boolean | undefined;
}

interface ResultSheetOptions extends SheetOptions {
  /** The result's statement. Only it knows of the subselects. */
  readonly statement?: SelectStatement | undefined;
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
  readonly cube?: { readonly caption: string };
  readonly slicer?: Edge<Hierarchy, Member>;
  readonly warnings?: readonly { readonly message: string }[];
  cell(ordinal: number): {
    readonly value: CellValue;
    readonly formatted: string;
    readonly formatString?: string;
    readonly error?: unknown;
  };
}

/** What is needed of the result of `engine.drillthrough`. */
export interface FactsLike {
  readonly columns: readonly { readonly name: string }[];
  readonly rows: readonly (readonly (CellValue | bigint)[])[];
}

/** Its rows are made as they are read. A cell that failed is `#ERROR`. */
export function sheetOfResult(result: ResultLike, { annotate, statement }: ResultSheetOptions = {}): Sheet {
  const flat = flatten(result.axes);
  const rows = headingsOf(flat.rows);
  const names = headingsOf(flat.columns).positions.map((each) => each.map(({ label }) => label).join(' / ') || 'Value');

  function* sheetRows(): Iterator<SheetCell[]> {
    for (const [row, headings] of rows.positions.entries()) {
      const cells = names.map((_, column): SheetCell => {
        const { value, formatted, formatString, error } = result.cell(flat.ordinal(row, column));
        return error ? { value: '#ERROR' } : { value, formatted, formatString };
      });
      yield [...headings.map(({ label, indent }) => ({ value: label, indent })), ...cells];
    }
  }
  const { cube, slicer = { hierarchies: [], tuples: [[]] }, warnings = [] } = result;
  const sliced = slicerInWords(
    slicer.hierarchies.map(({ caption, dimension }) => (dimension.type === 'measures' ? MEASURE_FIELD : caption)),
    slicer.tuples.map((tuple) => tuple.map((member) => pathOf(member).join(' / '))),
  );
  const filters = [...sliced, ...(statement ? subselectsInWords(statement) : [])].map(filterNote);
  const sheet: Sheet = {
    names: [...rows.titles, ...names],
    headings: rows.titles.length,
    rows: { [Symbol.iterator]: sheetRows },
    about: aboutNotes({ cube: cube?.caption, filters, warnings, mdx: statement && print(statement) }),
  };
  if (!annotate) return sheet;
  const levels = flat.rows.hierarchies.map(({ dimension }, index) =>
    dimension.type === 'measures' ? [] : flat.rows.tuples.map((tuple) => levelName(tuple[index]!, tuple[index]!.level)),
  );
  return annotated(sheet, { levels, constants: filters });
}

interface Origin {
  readonly cube?: string | undefined;
  readonly filters: readonly SheetNote[];
  readonly warnings: readonly { readonly message: string }[];
  readonly mdx?: string | undefined;
}

export function aboutNotes({ cube, filters, warnings, mdx }: Origin): SheetNote[] {
  return [
    ...(cube === undefined ? [] : [{ name: 'Cube', text: cube }]),
    ...filters,
    ...warnings.map(({ message }) => ({ name: 'Warning', text: message })),
    ...(mdx === undefined ? [] : [{ name: 'MDX', text: mdx }]),
  ];
}

export function sheetOfFacts({ columns, rows }: FactsLike): Sheet {
  return {
    names: columns.map(({ name }) => name),
    headings: 0,
    // A number would round a long key.
    rows: rows.map((row) => row.map((value) => ({ value: typeof value === 'bigint' ? String(value) : value }))),
  };
}
