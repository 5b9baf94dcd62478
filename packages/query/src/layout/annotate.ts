// A file travels without the screen that it came from. Annotating adds columns, after all the others, which say what
// each row is and what it was filtered by:
//
//   Store,  Units, Store level, Row type, Filter: Channel
//   Europe, 500,   Region,      Subtotal, Online
//   UK,     200,   Country,     Detail,   Online

import type { Sheet, SheetCell, SheetNote } from './sheet.ts';
import { type FilterInWords, MEASURE_FIELD } from './statement-filters.ts';

export type RowType = 'Detail' | 'Subtotal' | 'Total';

export interface Annotations {
  /** For each column of headings, the level of each row. A column of one level gains nothing. */
  readonly levels?: readonly (readonly string[])[] | undefined;
  readonly rowTypes?: readonly RowType[] | undefined;
  /** What holds for every row. */
  readonly constants: readonly SheetNote[];
}

/** A longer text is written once: on every row, a list of many members would outweigh the data. */
const MOST_REPEATED = 200;

/** The most that a workbook's cell takes, with room to spare. */
const MOST_WRITTEN = 32_000;

export function annotated(sheet: Sheet, { levels = [], rowTypes = [], constants }: Annotations): Sheet {
  const columns: { name: string; at: (row: number) => string }[] = [];
  for (const [column, names] of levels.entries()) {
    if (new Set(names).size > 1) columns.push({ name: `${sheet.names[column]} level`, at: (row) => names[row]! });
  }
  if (rowTypes.some((type) => type !== 'Detail')) columns.push({ name: 'Row type', at: (row) => rowTypes[row]! });
  for (const { name, text } of constants) {
    const first = text.length > MOST_WRITTEN ? `${text.slice(0, MOST_WRITTEN)}… (and more)` : text;
    columns.push({ name, at: (row) => (row === 0 || text.length <= MOST_REPEATED ? first : 'As in the first row') });
  }

  function* rows(): Iterator<SheetCell[]> {
    let row = 0;
    for (const cells of sheet.rows) {
      yield [...cells, ...columns.map(({ at }) => ({ value: at(row) }))];
      row++;
    }
  }
  return { ...sheet, names: [...sheet.names, ...columns.map(({ name }) => name)], rows: { [Symbol.iterator]: rows } };
}

export function filterNote({ field, text }: FilterInWords): SheetNote {
  return { name: field === MEASURE_FIELD ? field : `Filter: ${field}`, text };
}

/** A generation of a parent-child level counts as a level: `Employee 2`. */
export function levelName(
  member: { readonly isAll: boolean; readonly isCalculated: boolean; readonly depth: number },
  level: { readonly caption: string; readonly depth: number; readonly isParentChild: boolean } | undefined,
): string {
  if (member.isAll) return 'All';
  if (member.isCalculated) return 'Calculated';
  if (level === undefined) return `Level ${member.depth}`;
  return level.isParentChild ? `${level.caption} ${member.depth - level.depth + 1}` : level.caption;
}
