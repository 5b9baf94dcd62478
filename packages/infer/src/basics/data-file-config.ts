/** A file, and how to read it if it is not Parquet. What is left out is found from the file. */
export interface DataFileConfig {
  readonly path: string;
  /** The sheet of a workbook. The default is the first that is not empty. */
  readonly sheet?: string | undefined;
  /** The code page, for when the file is not Unicode. */
  readonly encoding?: string | undefined;
  /** One character, or `tab`. */
  readonly separator?: string | undefined;
  /** The line of the column names, or 0 if there is none. */
  readonly header?: number | undefined;
  readonly decimal?: '.' | ',' | undefined;
  /** The order of the parts in a date such as `01/02/2024`. */
  readonly dates?: DateOrder | undefined;
  /** Texts that stand for an empty cell. */
  readonly empty?: readonly string[] | undefined;
  /** Whether rows that add up others are data. The default is `drop`. */
  readonly totals?: 'drop' | 'keep' | undefined;
  /** What the rows with such a label as `Total` are, where their form does not tell. */
  readonly rowLabels?: Readonly<Record<string, RowLabel>> | undefined;
  /** Columns that the file must have, and their types. */
  readonly columns?: Readonly<Record<string, DataFileColumnType>> | undefined;
}

/** Rows that are `unsure` are data, and are told of at every read. */
export type RowLabel = 'total' | 'data' | 'unsure';

export const dateOrders = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof dateOrders)[number];

export type DataFileColumnType = 'text' | 'number' | 'date' | 'boolean';
