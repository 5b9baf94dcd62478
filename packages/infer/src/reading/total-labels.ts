import type { Row } from './data-file.ts';

const TOTAL_WORD =
  '(?:grand |sub-? ?|sous-)?(?:totals?|totale|totaal|sum|summe|summa|gesamt(?:summe|ergebnis)?|zwischensumme|insgesamt|razem|итого|всего|合计|总计|合計|総計|합계)';
const TOTAL_LABEL = new RegExp(`^${TOTAL_WORD}(?:$|[ :(])| ${TOTAL_WORD}:?$`, 'iu');
const ALL_BUT_SUBJECT = new RegExp(
  `^${TOTAL_WORD}(?:$|[ :]+(?:for |of )?|(?=\\())| ${TOTAL_WORD}:?$|\\(.*\\)|:$`,
  'giu',
);

/** A cell that starts or ends with a word for a total. */
export interface TotalLabel {
  readonly text: string;
  readonly column: number;
  /** What else it says: `France` of `France Total`, `Care Kit` of `Total Care Kit`, and nothing of `Total (EUR)`. */
  readonly subject: string;
}

export function totalLabelOf({ cells }: Row): TotalLabel | undefined {
  const column = cells.findIndex((cell) => typeof cell === 'string' && !isFigure(cell) && TOTAL_LABEL.test(cell));
  if (column < 0) return undefined;
  const text = String(cells[column]);
  return { text, column, subject: text.replace(ALL_BUT_SUBJECT, '').trim() };
}

/** A quick way past most numbers and dates, which start and end with a sign or a digit. */
function isFigure(cell: string): boolean {
  return cell[0]! <= '9' && cell[cell.length - 1]! <= '9';
}
