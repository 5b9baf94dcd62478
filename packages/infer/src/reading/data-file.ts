import type { DataFileConfig, RowLabel } from '../basics/data-file-config.ts';
import { InferError } from '../basics/infer-error.ts';
import type { Wording } from '../basics/wording.ts';

/** Trimmed text, which is empty for an empty cell. Only a workbook has numbers. */
export type Cell = string | number;

export interface Row {
  /** Where it starts, counted from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** The rows of a text file or a sheet that are not empty. */
export interface Grid {
  /** The first of them: a few hundred below the header, wherever that is. */
  readonly top: readonly Row[];
  /** All of them, a batch at a time, so that a file may be larger than memory. Each call reads it again. */
  batches(): AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
  /** Undefined for a sheet. */
  readonly separator?: string | undefined;
}

/** Goes through some rows in their order. */
export type EachRow = (visit: (row: Row) => void) => Promise<void>;

type Setting = Exclude<keyof DataFileConfig, 'path' | 'columns' | 'rowLabels'> | 'text';

/** One reading of a file or a sheet: what was said about it, and what there is to tell. */
export class Reading {
  /** Each guess and each repair, as a sentence. */
  readonly notes: string[] = [];
  /** Those of the notes that may mean a wrong number. */
  readonly doubts: string[] = [];
  /** Those of the file's settings, and those that this reading decided on. */
  readonly rowLabels: Map<string, RowLabel>;

  constructor(
    readonly file: DataFileConfig,
    private readonly wording: Wording,
    /** Whether its settings were given for several files, so that this one may lack a column that they name. */
    readonly isShared = false,
  ) {
    this.rowLabels = new Map(Object.entries(file.rowLabels ?? {}));
  }

  get label(): string {
    return this.file.sheet === undefined ? this.file.path : `${this.file.path}, sheet ${quoted(this.file.sheet)}`;
  }

  note(text: string): void {
    this.notes.push(text);
  }

  doubt(text: string): void {
    this.note(text);
    this.doubts.push(text);
  }

  /** Sentences about the file, each with the file's name before it. */
  placed(sentences: readonly string[]): string[] {
    return sentences.map((sentence) => `${this.label}: ${sentence}`);
  }

  mistake(message: string, line?: number): Error {
    const place = line === undefined ? this.label : `${this.label}, line ${line}`;
    return new InferError('CONFIG_DATA_FILE', `${place}: ${message}`);
  }

  /** How the user would write a setting. */
  setting(name: Setting, value: string): string {
    return this.wording(name, value);
  }
}

const LONGEST_QUOTE = 60;

export function quoted(cell: Cell): string {
  const text = String(cell).replace(/\s+/g, ' ');
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function filledCells({ cells }: Row): Cell[] {
  return cells.filter((cell) => cell !== '');
}

/** `line 3 ("Total")`, or `4 lines, from line 3 ("Total")`. */
export function describeRows(rows: readonly Row[], count: number = rows.length): string {
  const first = `line ${rows[0]!.line} (${quoted(filledCells(rows[0]!).join(' | '))})`;
  return count === 1 ? first : `${count} lines, from ${first}`;
}

/** A part of a text keeps the whole in memory, so a cell that outlives its batch is copied. */
export function detached<Own extends Cell>(cell: Own): Own {
  return typeof cell === 'string' ? JSON.parse(JSON.stringify(cell)) : cell;
}

export function detachedRow({ line, cells }: Row): Row {
  return { line, cells: cells.map(detached) };
}

const MOST_TO_REMEMBER = 20_000;

/** Most cells repeat, so what was made of the first ones is kept. */
export function remembering<From extends Cell, To>(make: (cell: From) => To): (cell: From) => To {
  const known = new Map<From, To>();
  return (cell) => {
    // Where they do not repeat, looking for them only costs time.
    if (known.size === MOST_TO_REMEMBER) return make(cell);
    const found = known.get(cell);
    if (found !== undefined) return found;
    const own = detached(cell);
    const made = make(own);
    known.set(own, made);
    return made;
  };
}

/** For a class of a pattern: the usual characters that `cleanText` leaves as they are, but for the space and the quote. */
export const CLEAN_CHARACTERS = String.raw`!#-~\u00a1-\u02ff\u0400-\u0482\u20a0-\u20bf\u4e00-\u9fff`;
const UNCLEAN = new RegExp(`[^ "${CLEAN_CHARACTERS}]`);

/** Makes texts equal that look equal: accents are composed, and spaces that do not break or show are plain or gone. */
export function cleanText(text: string): string {
  if (!UNCLEAN.test(text)) return text.trim();
  return text
    .normalize('NFC')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .replace(/[\0\u200b\ufeff]/g, '')
    .replace(/\r\n?/g, '\n')
    .trim();
}
