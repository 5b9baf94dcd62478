/**
 * Rows that add up others would count twice, so they are left out. Most show by their form what they are, whatever
 * their numbers: `Total,,,9` is a total, and `2024-01-15,Paris,Total Care Kit,4` is a sale. Only the sums tell what
 * `Total,11` is below `Shell,5` and `BP,6`. They change with each edit, so such a verdict is kept in `rowLabels`.
 */
import { type Cell, describeRows, filledCells, quoted, type Reading, type Row } from './data-file.ts';
import { columnKinds, kindOf } from './find-header.ts';
import { parseNumber } from './numbers.ts';
import { Sums } from './sums.ts';
import { type TotalLabel, totalLabelOf } from './total-labels.ts';

/** Stands in `rowLabels` for the last row that has only numbers. */
const NO_LABEL = '(no label)';
/** A row without a label that is this far from the sums is not taken for a total that is out of date. */
const FAR_OFF = 0.5;
const NEARLY_ALL = 0.9;

/** `sparse` lacks something that rows usually have, and `full` does not. Either may be a total or data. */
type Form = 'total' | 'data' | 'sparse' | 'full';

interface Suspect {
  readonly row: Row;
  readonly label: string;
  readonly form: Form;
  readonly addsUp: boolean;
}

export function withoutTotals(rows: readonly Row[], reading: Reading): readonly Row[] {
  if (reading.file.totals === 'keep') return rows;
  const suspects = findSuspects(rows, reading);
  const totals = new Set(suspects.filter(({ form }) => form === 'total').map(({ row }) => row));
  const doubts = { kept: [] as Suspect[], dropped: [] as Suspect[] };

  for (const [label, alike] of byLabel(suspects.filter(({ form }) => form === 'sparse' || form === 'full'))) {
    // Where a label is also on rows that do not add up, a sum that fits is chance.
    const verdict = reading.rowLabels.get(label) ?? (alike.every(({ addsUp }) => addsUp) ? 'total' : 'unsure');
    reading.rowLabels.set(label, verdict);
    for (const suspect of alike) {
      if (verdict === 'total') totals.add(suspect.row);
      if (verdict === 'total' && !suspect.addsUp) doubts.dropped.push(suspect);
      if (verdict === 'unsure') doubts.kept.push(suspect);
    }
  }

  if (totals.size > 0) {
    const found = describeRows([...totals].sort((a, b) => a.line - b.line));
    reading.note(`Left out as a total: ${found}. If it is data, use ${reading.setting('totals', 'keep')}.`);
  }
  const linesOf = (some: readonly Suspect[]): string => describeRows(some.map(({ row }) => row));
  const entryOf = (some: readonly Suspect[]): string => `${quoted(some[0]!.label)} in the file's \`rowLabels\``;
  if (doubts.kept.length > 0) {
    reading.doubt(
      `Kept as data: ${linesOf(doubts.kept)}. If it is a total of other rows, they count twice. ` +
        `Set ${entryOf(doubts.kept)} to total or to data.`,
    );
  }
  if (doubts.dropped.length > 0) {
    reading.doubt(
      `Left out as a total, though the rows above do not add up to it: ${linesOf(doubts.dropped)}. ` +
        `Mend it, or set ${entryOf(doubts.dropped)} to data.`,
    );
  }
  return rows.filter((row) => !totals.has(row));
}

function findSuspects(rows: readonly Row[], reading: Reading): Suspect[] {
  const labels = new Map<Row, TotalLabel | undefined>();
  for (const row of rows) {
    const label = totalLabelOf(row);
    if (label) labels.set(row, label);
  }
  // Rows may have been added below a total that is known.
  const hasBareTotal = reading.rowLabels.get(NO_LABEL) === 'total';
  const bare = (hasBareTotal ? rows : rows.slice(-1)).findLast(
    (row) => row.cells.includes('') && filledCells(row).every(parseNumber),
  );
  if (bare) labels.set(bare, undefined);
  if (labels.size === 0 || labels.size === rows.length) return [];

  const formOf = formTest(rows.filter((row) => !labels.has(row)));
  const forms = new Map(Array.from(labels, ([row, label]) => [row, formOf(row, label)]));
  const isData = (row: Row): boolean =>
    (forms.get(row) ?? 'data') === 'data' || reading.rowLabels.get(labels.get(row)?.text ?? NO_LABEL) === 'data';
  const data = rows.filter((row) => forms.get(row) !== 'total' && isData(row));
  const sums = new Sums(data);

  const suspects: Suspect[] = [];
  let start = 0;
  let end = 0;
  for (const row of rows) {
    if (data[end] === row) {
      end++;
      continue;
    }
    const form = forms.get(row)!;
    const label = labels.get(row)?.text ?? NO_LABEL;
    // A full row that equals the one before it is no sum of it.
    const fewest = form === 'full' || row === bare ? 2 : 1;
    const stretches = [[start, end] as const, [0, end] as const, [0, data.length] as const];
    const addsUp = stretches.some(([from, to]) => to - from >= fewest && sums.areIn(row, from, to));
    if (row === bare && !addsUp && !hasBareTotal && !sums.areIn(row, 0, end, FAR_OFF)) continue;
    suspects.push({ row, label, form, addsUp });
    if (addsUp || form === 'total') start = end;
  }
  return suspects;
}

/** What a row is, by how it differs from the `plain` ones. */
function formTest(plain: readonly Row[]): (row: Row, label: TotalLabel | undefined) => Form {
  const kinds = columnKinds(plain);
  const describing = kinds.flatMap((kind, column) => {
    const share = kind === 'number' ? 0 : plain.filter(({ cells }) => cells[column]).length / plain.length;
    return share > 0.5 ? [{ column, share }] : [];
  });
  let allCells: ReadonlySet<Cell> | undefined;
  /** Whether it is nothing, a period or a value of other rows, as `France` is in `France Total`. */
  const namesGroup = (subject: string): boolean => {
    if (/^(Q[1-4] ?)?(\d{4})?$/i.test(subject)) return true;
    allCells ??= new Set(plain.flatMap(({ cells }) => cells.filter((_, column) => kinds[column] === 'text')));
    return allCells.has(subject);
  };

  return ({ cells }, label) => {
    const lacking = describing.filter(({ column }) => !cells[column]);
    const isSparse = lacking.length > 1 || lacking.some(({ share }) => share >= NEARLY_ALL);
    if (label === undefined) return isSparse ? 'sparse' : 'data';

    const hasDate = cells.some((cell) => kindOf(cell) === 'date');
    const texts = cells.flatMap((cell, column) => (column !== label.column && kindOf(cell) === 'text' ? [column] : []));
    const isDescribed = hasDate || texts.some((column) => column > label.column);
    const isMisplaced = kinds[label.column] === 'number' || kinds[label.column] === 'date';
    if (isMisplaced && !isDescribed) return 'total';

    const lacksText = lacking.some(({ column }) => kinds[column] === 'text');
    if (hasDate && !lacksText) return 'data';
    const hasAllTexts = texts.length > 0 && !lacksText;
    if (namesGroup(label.subject)) {
      if (isSparse && !isDescribed && !hasAllTexts) return 'total';
    } else {
      // Such as Total Care Kit, which is a name unless it stands alone.
      if (hasDate || hasAllTexts) return 'data';
      if (isSparse && lacksText && texts.length === 0) return 'total';
    }
    return isSparse ? 'sparse' : 'full';
  };
}

function byLabel(suspects: readonly Suspect[]): Map<string, Suspect[]> {
  const groups = new Map<string, Suspect[]>(suspects.map(({ label }) => [label, []]));
  for (const suspect of suspects) groups.get(suspect.label)!.push(suspect);
  return groups;
}
