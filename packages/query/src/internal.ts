// What the `cubewright` command and the workbench share with the writers. It is not public API: any release may change it.

export { annotated, filterNote, levelName, type RowType } from './layout/annotate.ts';
export { type Heading, type Headings, headingsOf } from './layout/headings.ts';
export { aboutNotes } from './layout/sheet.ts';
export { MEASURE_FIELD, slicerInWords, subselectsInWords } from './layout/statement-filters.ts';
export { currencyFormat } from './values/currency-format.ts';
export { folded } from './values/folded.ts';
export { plainValue } from './values/plain-value.ts';
export { controlCharacters, printable, printableLines } from './values/printable.ts';
