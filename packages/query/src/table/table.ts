import type { MdxErrorCode, Span } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';

/** A field's value is its member's caption, or null for the member of facts that have none. */
export type Row = Record<string, CellValue>;

export interface TableColumn {
  /** Its key in each row. */
  readonly name: string;
  readonly kind: 'field' | 'time' | 'measure';
  /** That of its level or its measure. */
  readonly uniqueName: string;
  readonly formatString?: string | undefined;
  /** Where `formatString` takes its currency from the locale: the same, with the symbol written out. */
  readonly currencyFormat?: string | undefined;
}

export interface TableWarning {
  readonly code: MdxErrorCode;
  readonly message: string;
  readonly span?: Span | undefined;
}

/** The answer to a query without MDX. */
export interface Table<Each = Row> {
  readonly columns: readonly TableColumn[];
  readonly rows: Each[];
  /** For each row, the unique names of its members: of each hierarchy, the deepest. */
  readonly members: string[][];
  /** Before `limit` and `offset`. */
  readonly rowCount: number;
  /** If asked for: a row for each group of leading fields, without the keys of the others. */
  readonly subtotals?: Partial<Each>[] | undefined;
  /** If asked for. */
  readonly total?: Partial<Each> | undefined;
  readonly warnings: readonly TableWarning[];
  /** The statement that gave the rows. */
  readonly mdx: string;
}
