/**
 * Rows that add up others would count twice, so they are left out. Most show by their form what they are, whatever
 * their numbers: `Total,,,9` is a total, and `2024-01-15,Paris,Total Care Kit,4` is a sale. Only the sums tell what
 * `Total,11` is below `Shell,5` and `BP,6`. They change with each edit, so such a verdict is kept in `rowLabels`.
 */
import { describeRows, type EachRow, quoted, type Reading, type Row } from './data-file.ts';
import { columnKinds, hasDate, kindOf } from './find-header.ts';
import { Sums } from './sums.ts';
import type { TotalLabel } from './total-labels.ts';
import { NO_LABEL } from './total-suspects.ts';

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

type Labels = ReadonlyMap<Row, TotalLabel | undefined>;

/** The rows of a table, totals included. */
interface Rows {
  readonly top: readonly Row[];
  readonly each: EachRow;
}

/** Those of some rows that are totals. */
export async function totalsAmong(labels: Labels, rows: Rows, reading: Reading): Promise<ReadonlySet<Row>> {
  const suspects = await judge(labels, rows, reading);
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
  return totals;
}

async function judge(labels: Labels, rows: Rows, reading: Reading): Promise<Suspect[]> {
  const formOf = labels.size > 0 ? await formTest(labels, rows) : undefined;
  if (formOf === undefined) return [];
  const candidates = Array.from(labels, ([row, label]) => ({
    row,
    label: label?.text ?? NO_LABEL,
    form: formOf(row, label),
  })).filter(({ form, label }) => form === 'total' || (form !== 'data' && reading.rowLabels.get(label) !== 'data'));
  if (candidates.every(({ form }) => form === 'total')) return candidates.map((each) => ({ ...each, addsUp: false }));

  const stops = candidates.map(({ row }) => row);
  const sums = await Sums.between(stops, rows.each);
  const hasBareTotal = reading.rowLabels.get(NO_LABEL) === 'total';
  const suspects: Suspect[] = [];
  let start: Row | undefined;
  for (const { row, label, form } of candidates) {
    const isBare = labels.get(row) === undefined;
    // A full row that equals the one before it is no sum of it.
    const fewest = form === 'full' || isBare ? 2 : 1;
    const stretches = [{ after: start, before: row }, { before: row }, {}];
    const addsUp = stretches.some((stretch) => sums.rowCount(stretch) >= fewest && sums.areIn(row, stretch));
    if (isBare && !addsUp && !hasBareTotal && !sums.areIn(row, { before: row }, FAR_OFF)) continue;
    suspects.push({ row, label, form, addsUp });
    if (addsUp || form === 'total') start = row;
  }
  return suspects;
}

/** What a row is, by how it differs from the plain ones. There is no test if no row is plain. */
async function formTest(
  labels: Labels,
  rows: Rows,
): Promise<((row: Row, label: TotalLabel | undefined) => Form) | undefined> {
  const labelledLines = new Set(Array.from(labels.keys(), ({ line }) => line));
  const isPlain = ({ line }: Row): boolean => !labelledLines.has(line);
  const kinds = columnKinds(rows.top.filter(isPlain));
  const unseenSubjects = new Set<unknown>(Array.from(labels.values(), (label) => label?.subject));
  const filled = kinds.map(() => 0);
  let plainCount = 0;
  await rows.each((row) => {
    if (!isPlain(row)) return;
    plainCount++;
    for (let column = 0; column < kinds.length; column++) {
      if (row.cells[column]) filled[column]!++;
      if (kinds[column] === 'text') unseenSubjects.delete(row.cells[column]);
    }
  });
  if (plainCount === 0) return undefined;

  const describing = kinds.flatMap((kind, column) => {
    const share = kind === 'number' ? 0 : filled[column]! / plainCount;
    return share > 0.5 ? [{ column, share }] : [];
  });
  /** Whether it is nothing, a period or a value of other rows, as `France` is in `France Total`. */
  const namesGroup = (subject: string): boolean =>
    /^(Q[1-4] ?)?(\d{4})?$/i.test(subject) || !unseenSubjects.has(subject);

  return (row, label) => {
    const { cells } = row;
    const lacking = describing.filter(({ column }) => !cells[column]);
    const isSparse = lacking.length > 1 || lacking.some(({ share }) => share >= NEARLY_ALL);
    if (label === undefined) return isSparse ? 'sparse' : 'data';

    const isDated = hasDate(row);
    const texts = cells.flatMap((cell, column) => (column !== label.column && kindOf(cell) === 'text' ? [column] : []));
    const isDescribed = isDated || texts.some((column) => column > label.column);
    const isMisplaced = kinds[label.column] === 'number' || kinds[label.column] === 'date';
    if (isMisplaced && !isDescribed) return 'total';

    const lacksText = lacking.some(({ column }) => kinds[column] === 'text');
    if (isDated && !lacksText) return 'data';
    const hasAllTexts = texts.length > 0 && !lacksText;
    if (namesGroup(label.subject)) {
      if (isSparse && !isDescribed && !hasAllTexts) return 'total';
    } else {
      // Such as Total Care Kit, which is a name unless it stands alone.
      if (isDated || hasAllTexts) return 'data';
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
