import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';

/** Counted from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** Where a sheet shows more than its cells hold. */
export interface SheetLooks {
  /** The value of each is in its first cell alone. */
  readonly merged: readonly { readonly first: Place; readonly last: Place }[];
  /** Numbers with a format such as `00000`, which shows their leading zeros. */
  readonly padded: readonly (Place & { readonly digits: number })[];
  /** Formulas that show an error, such as `#DIV/0!`. */
  readonly failed: readonly Place[];
}

type Attributes = Partial<Record<string, string>>;

/** By the names of the sheets. The reader of the cells does not tell these things. */
export function readSheetLooks(workbook: Uint8Array): Map<string, SheetLooks> {
  const parts = unzipSync(workbook, { filter: ({ name }) => /^xl\/.*\.(xml|rels)$/.test(name) });
  const textOf = (path: string): string => strFromU8(parts[path] ?? new Uint8Array());
  const digitsByStyle = paddingStyles(textOf('xl/styles.xml'));

  const paths = new Map<string | undefined, string>();
  eachElement(textOf('xl/_rels/workbook.xml.rels'), (_, { Id, Target = '' }) => {
    paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
  });
  const looks = new Map<string, SheetLooks>();
  eachElement(textOf('xl/workbook.xml'), (element, { name = '', 'r:id': id }) => {
    if (element === 'sheet') looks.set(name, looksOf(textOf(paths.get(id) ?? ''), digitsByStyle));
  });
  return looks;
}

function looksOf(xml: string, digitsByStyle: ReadonlyMap<string | undefined, number>): SheetLooks {
  const merged: SheetLooks['merged'][number][] = [];
  const padded: SheetLooks['padded'][number][] = [];
  const failed: Place[] = [];
  if (digitsByStyle.size === 0 && !/mergeCell | t="e"/.test(xml)) return { merged, padded, failed };
  eachElement(xml, (element, { r: address, s: style, t: type, ref = '' }) => {
    const digits = element === 'c' && digitsByStyle.get(style);
    if (digits && address) padded.push({ ...placeOf(address), digits });
    if (element === 'c' && type === 'e' && address) failed.push(placeOf(address));
    if (element !== 'mergeCell') return;
    const [first = '', last = first] = ref.split(':');
    merged.push({ first: placeOf(first), last: placeOf(last) });
  });
  return { merged, padded, failed };
}

/** The number of digits of each style that pads with zeros, by the style's index. */
function paddingStyles(xml: string): Map<string, number> {
  const digitsByFormat = new Map<string | undefined, number>();
  const digitsByStyle = new Map<string, number>();
  let index: number | undefined;
  eachElement(xml, (element, { numFmtId, formatCode = '' }) => {
    if (element === 'numFmt' && /^00+$/.test(formatCode)) digitsByFormat.set(numFmtId, formatCode.length);
    if (element === 'cellXfs') index = 0;
    if (element !== 'xf' || index === undefined) return;
    const digits = digitsByFormat.get(numFmtId);
    if (digits) digitsByStyle.set(String(index), digits);
    index++;
  });
  return digitsByStyle;
}

function eachElement(xml: string, visit: (name: string, attributes: Attributes) => void): void {
  const parser = new SaxesParser();
  // The reader of the cells has accepted the workbook, and is the judge of it.
  parser.on('error', () => {});
  parser.on('opentag', ({ name, attributes }) => visit(name.replace(/^\w+:/, ''), attributes));
  parser.write(xml).close();
}

function placeOf(address: string): Place {
  const letters = [...address.replace(/[^A-Z]/g, '')];
  const column = letters.reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0);
  return { row: Number(address.replace(/\D/g, '')) - 1, column: column - 1 };
}
