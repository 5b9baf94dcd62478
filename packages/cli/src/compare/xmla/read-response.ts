import { SaxesParser, type SaxesTagNS } from 'saxes';
import { type Answer, type AnswerCell, type Cells, toValue, type Value } from '../answers/answer.ts';

const NUMERIC_TYPE = /(double|float|decimal|int|integer|long|short|byte)$/i;
const NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|Infinity)$|^NaN$/i;

/**
 * The cells, rows or fault of an XMLA response, read as it arrives. Elements go by their local names, as servers
 * differ in their prefixes.
 *
 * @throws a plain `Error` for anything else, such as a sign-in page.
 */
export async function readResponse(text: AsyncIterable<string>): Promise<Answer> {
  const reader = new ResponseReader();
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => reader.open(tag));
  parser.on('closetag', (tag) => reader.close(tag));
  for (const event of ['text', 'cdata'] as const) parser.on(event, (content: string) => reader.addText(content));
  for await (const chunk of text) parser.write(chunk);
  parser.close();
  return reader.answer();
}

class ResponseReader {
  private readonly path: string[] = [];
  private text = '';
  private kind: 'cells' | 'rows' | undefined;
  private readonly faults: string[] = [];

  private readonly axes: Cells['axes'] = [];
  /** Undefined in the slicer, which is not compared. */
  private axis: string[][] | undefined;
  private readonly cells: Cells['cells'] = {};
  private cell: AnswerCell = { value: null };

  /** The names of the columns, by the names of their elements. */
  private readonly columns = new Map<string, string>();
  private readonly rows: Map<string, Value>[] = [];

  open(tag: SaxesTagNS): void {
    const parent = this.path.at(-1);
    this.path.push(tag.local);
    this.text = '';
    if (parent === 'row') return;

    if (tag.local === 'root') this.kind = tag.uri.endsWith('mddataset') ? 'cells' : 'rows';
    else if (tag.local === 'row' && parent === 'root') this.rows.push(new Map());
    else if (tag.local === 'element') this.declareColumn(tag);
    else if (tag.local === 'Axis') this.openAxis(attribute(tag, 'name'));
    else if (tag.local === 'Tuple') this.axis?.push([]);
    else if (tag.local === 'Cell') this.openCell(Number(attribute(tag, 'CellOrdinal')));
    else if (tag.local === 'Error' && parent === 'Messages') this.faults.push(attribute(tag, 'Description') ?? '');
  }

  addText(content: string): void {
    this.text += content;
  }

  close(tag: SaxesTagNS): void {
    this.path.pop();
    const parent = this.path.at(-1);
    if (parent === 'row') this.addField(tag);
    else if (parent === 'Member' && tag.local === 'UName') this.axis?.at(-1)?.push(this.text);
    else if (parent === 'Cell' && tag.local === 'Value') this.cell.value = typedValue(tag, this.text);
    else if (parent === 'Cell' && tag.local === 'FmtValue') this.setFormatted(this.text);
    else if (parent === 'Error' && tag.local === 'Description') this.cell.error = this.text;
    else if (tag.local === 'faultstring' || tag.local === 'desc') this.faults.push(this.text.trim());
    this.text = '';
  }

  answer(): Answer {
    // Mondrian's last word is the cause, and its first only the kind of request that failed.
    if (this.faults.length > 0) return { kind: 'refused', message: this.faults.at(-1)! };
    if (this.kind === 'cells') return { kind: 'cells', axes: this.axes, cells: this.cells };
    if (this.kind === undefined) throw new Error('it holds neither a result nor a fault');
    const elements = [...this.columns.keys()];
    const rows = this.rows.map((row) => elements.map((element) => row.get(element) ?? null));
    return { kind: 'rows', columns: [...this.columns.values()], rows };
  }

  private declareColumn(tag: SaxesTagNS): void {
    const field = attribute(tag, 'field');
    if (field !== undefined) this.columns.set(attribute(tag, 'name') ?? field, field);
  }

  private addField(tag: SaxesTagNS): void {
    if (!this.columns.has(tag.local)) this.columns.set(tag.local, tag.local);
    this.rows.at(-1)?.set(tag.local, typedValue(tag, this.text));
  }

  private openAxis(name: string | undefined): void {
    this.axis = name === 'SlicerAxis' ? undefined : [];
    if (this.axis) this.axes.push(this.axis);
  }

  private openCell(ordinal: number): void {
    this.cell = { value: null };
    this.cells[ordinal] = this.cell;
  }

  private setFormatted(formatted: string): void {
    if (!formatted.startsWith('#ERR')) {
      this.cell.formatted = formatted;
      return;
    }
    this.cell.error ??= formatted.replace(/^#ERR(OR)?:?\s*/, '');
    this.cell.value = null;
  }
}

function attribute(tag: SaxesTagNS, name: string): string | undefined {
  return Object.values(tag.attributes).find(({ local }) => local === name)?.value;
}

/** Mondrian types a cell by its measure, so what it calls a number may be text. */
function typedValue(tag: SaxesTagNS, text: string): Value {
  const type = attribute(tag, 'type') ?? '';
  if (attribute(tag, 'nil') === 'true') return null;
  if (type.endsWith('boolean')) return text === 'true' || text === '1';
  if (/date(Time)?$/.test(type)) return { date: text };
  const number = text.trim().replace('INF', 'Infinity');
  if (!NUMERIC_TYPE.test(type) || !NUMBER.test(number)) return text;
  return toValue(/^-?\d+$/.test(number) ? BigInt(number) : Number(number));
}
