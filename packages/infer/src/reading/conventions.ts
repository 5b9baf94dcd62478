import { type DateOrder, dateOrders } from '../basics/data-file-config.ts';
import { type Cell, quoted, type Reading } from './data-file.ts';
import type { WrittenDate } from './dates.ts';
import type { DecimalMark, WrittenNumber } from './numbers.ts';

/** A column whose cells may be read in several ways. */
interface Undecided<Way extends string> {
  readonly name: string;
  readonly lines: ReadonlyMap<Cell, number>;
  readonly parsed: ReadonlyMap<Cell, Readonly<Record<Way, string | undefined>>>;
}

/** Something that writers differ in, and that only some of their cells betray. */
interface Convention<Way extends string> {
  readonly setting: 'decimal' | 'dates';
  readonly ways: readonly Way[];
  readonly given: Way | undefined;
  describe(way: Way): string;
  /** Drops the ways that are possible and yet not to be believed. */
  narrow(ways: readonly Way[], column: Undecided<Way>): readonly Way[];
  /** The way that the kind of file makes usual, where neither the column nor its neighbours tell. */
  usual(ways: readonly Way[], example: Cell): Way | undefined;
}

export interface Choice<Way extends string> {
  /** The way to read each column. One whose cells read the same in all ways is missing. */
  readonly byColumn: ReadonlyMap<string, Way>;
  /** The way of the whole file, if it has just one. */
  readonly shared: Way | undefined;
}

export function chooseDecimalMarks(
  columns: readonly (Undecided<DecimalMark> & { parsed: ReadonlyMap<Cell, WrittenNumber> })[],
  separator: string | undefined,
  reading: Reading,
): Choice<DecimalMark> {
  return choose(columns, reading, {
    setting: 'decimal',
    ways: ['.', ','],
    given: reading.file.decimal,
    describe: (mark) => `with a decimal ${mark === '.' ? 'point' : 'comma'}`,
    narrow: (marks) => marks,
    // Those who write decimal commas part their cells with semicolons, and some with tabs.
    usual: (_, example) =>
      separator === ',' || (separator !== ';' && !String(example).includes(',')) ? '.' : undefined,
  });
}

export function chooseDateOrders(
  columns: readonly (Undecided<DateOrder> & { parsed: ReadonlyMap<Cell, WrittenDate> })[],
  reading: Reading,
): Choice<DateOrder> {
  return choose(columns, reading, {
    setting: 'dates',
    ways: dateOrders,
    given: reading.file.dates,
    describe: (order) => `with the ${{ dmy: 'day', mdy: 'month', ymd: 'year' }[order]} first`,
    narrow(orders, { parsed }) {
      // Days mistaken for two-digit years scatter the dates over decades.
      const years = orders.map(
        (order) => new Set(Array.from(parsed.values(), (date) => date[order]!.slice(0, 4))).size,
      );
      return orders.filter((_, index) => years[index]! <= Math.min(...years) * 2);
    },
    usual: (orders, example) => (orders.includes('dmy') && /^\d+\. ?\d+\./.test(String(example)) ? 'dmy' : undefined),
  });
}

function choose<Way extends string>(
  columns: readonly Undecided<Way>[],
  reading: Reading,
  convention: Convention<Way>,
): Choice<Way> {
  const { setting, ways, given, describe } = convention;
  const open = columns
    .filter((column) => tellingCell(column, ways) !== undefined)
    .map((column) => ({ column, possible: convention.narrow(possibleWays(column, convention, reading), column) }));
  const proven = new Set(open.flatMap(({ possible }) => (possible.length === 1 ? possible : [])));

  const byColumn = new Map<string, Way>();
  for (const { column, possible } of open) {
    const example = tellingCell(column, possible);
    if (example === undefined) {
      byColumn.set(column.name, possible[0]!);
      continue;
    }
    const readAs = (way: Way): string => column.parsed.get(example)![way]!;
    const lent = possible.filter((way) => proven.has(way));
    const way = lent.length === 1 ? lent[0] : convention.usual(possible, example);
    const subject = `${quoted(example)} in the column ${quoted(column.name)}`;
    if (way === undefined) {
      const choices = possible.map((way) => `${reading.setting(setting, way)} for ${readAs(way)}`).join(', or ');
      const message = `${subject} can be read in more than one way, and no other cell tells which. Use ${choices}.`;
      throw reading.mistake(message, column.lines.get(example));
    }
    if (readAs(way) !== String(example).replace(/0+$/, '')) {
      const other = reading.setting(setting, possible.find((other) => other !== way)!);
      reading.note(`${subject} was read as ${readAs(way)}. If not, use ${other}.`);
    }
    byColumn.set(column.name, way);
  }

  const used = new Set(byColumn.values());
  for (const way of used) {
    const names = [...byColumn].flatMap(([name, own]) => (own === way ? quoted(name) : []));
    if (way !== '.' && given === undefined) reading.note(`Read ${describe(way)}: ${names.join(', ')}.`);
  }
  return { byColumn, shared: given ?? (used.size === 1 ? [...used][0] : undefined) };
}

/** A cell that does not read the same in all of some ways. */
function tellingCell<Way extends string>({ parsed }: Undecided<Way>, ways: readonly Way[]): Cell | undefined {
  for (const [cell, readings] of parsed) if (ways.some((way) => readings[way] !== readings[ways[0]!])) return cell;
  return undefined;
}

/** The ways in which every cell can be read. Never empty. */
function possibleWays<Way extends string>(
  { name, lines, parsed }: Undecided<Way>,
  { setting, ways, given, describe }: Convention<Way>,
  reading: Reading,
): readonly Way[] {
  let possible = given === undefined ? ways : [given];
  let reason = given === undefined ? '' : reading.setting(setting, given);
  for (const [cell, readings] of parsed) {
    if (possible.every((way) => readings[way] !== undefined)) continue;
    const left = possible.filter((way) => readings[way] !== undefined);
    if (left.length === 0) {
      const problem = `${quoted(cell)} in the column ${quoted(name)} cannot be read ${describe(possible[0]!)}`;
      const advice = `Write them all alike, or keep the column as text with ${reading.setting('text', name)}.`;
      throw reading.mistake(`${problem}, as ${reason} asks for. ${advice}`, lines.get(cell));
    }
    possible = left;
    reason = `${quoted(cell)} in line ${lines.get(cell)}`;
  }
  return possible;
}
