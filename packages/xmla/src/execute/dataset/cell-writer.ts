import type { Identifier } from '@cubewright/mdx-parser';
import type { Cell, Result } from '@cubewright/rolap';
import type { Call } from '../../call.ts';
import { GENERAL_ERROR_NUMBER } from '../../response/fault.ts';
import { typedElement, valueText } from '../../response/values.ts';
import { encodeName, escapeText } from '../../xml/escape.ts';
import { cellErrorText } from '../cell-errors.ts';
import { type Declared, typeAttribute } from './dataset-schema.ts';

interface CellProperty extends Declared {
  readonly name: string;
}

const KNOWN: readonly CellProperty[] = [
  { name: 'VALUE', tag: 'Value' },
  { name: 'FORMATTED_VALUE', tag: 'FmtValue', type: 'string' },
  { name: 'FORMAT_STRING', tag: 'FormatString', type: 'string' },
  { name: 'CELL_ORDINAL', tag: 'CellOrdinal', type: 'unsignedInt' },
  { name: 'LANGUAGE', tag: 'Language', type: 'unsignedInt' },
  { name: 'BACK_COLOR', tag: 'BackColor', type: 'unsignedInt' },
  { name: 'FORE_COLOR', tag: 'ForeColor', type: 'unsignedInt' },
  { name: 'FONT_FLAGS', tag: 'FontFlags', type: 'int' },
  { name: 'FONT_NAME', tag: 'FontName', type: 'string' },
  { name: 'FONT_SIZE', tag: 'FontSize', type: 'unsignedShort' },
];

const DEFAULTS = KNOWN.slice(0, 3);

export class CellWriter {
  readonly properties: readonly CellProperty[];
  private readonly errorText: (error: Error) => string;
  private readonly formatElements = new Map<string, string>();

  constructor(
    private readonly result: Result,
    listed: readonly Identifier[],
    private readonly call: Call,
  ) {
    const lasts = listed.flatMap(({ segments }) => segments.slice(-1));
    const names = new Set(lasts.flatMap((last) => (last.kind === 'name' ? last.text.toUpperCase() : [])));
    const propertyNamed = (name: string): CellProperty =>
      KNOWN.find((known) => known.name === name) ?? { name, tag: encodeName(name) };
    this.properties = names.size === 0 ? DEFAULTS : [...names].map(propertyNamed);
    this.errorText = cellErrorText(call);
  }

  info(): string {
    const declared = this.properties.map(
      ({ tag, name, type }) => `<${tag} name="${escapeText(name)}"${typeAttribute(type)}/>`,
    );
    return `<CellInfo>${declared.join('')}</CellInfo>`;
  }

  /** An empty cell is left out, unless its format has a text for it. */
  *data(): Generator<string> {
    const { result } = this;
    const last = Math.min(this.bound('EndRange') ?? result.cellCount, result.cellCount - 1);
    yield '<CellData>';
    for (let ordinal = this.bound('BeginRange') ?? 0; ordinal <= last; ordinal++) {
      const cell = result.cell(ordinal);
      if (cell.value === null && cell.formatted === '') continue;
      let xml = '';
      for (const property of this.properties) xml += this.element(property, cell, ordinal);
      if (xml !== '') yield `<Cell CellOrdinal="${ordinal}">${xml}</Cell>`;
    }
    yield '</CellData>';
  }

  /** Clients send -1 for no bound. */
  private bound(property: string): number | undefined {
    const text = this.call.properties.get(property) ?? '';
    return /^\d+$/.test(text) ? Number(text) : undefined;
  }

  private element({ name, tag, type }: CellProperty, cell: Cell, ordinal: number): string {
    const { value, formatted, error } = cell;
    switch (name) {
      case 'VALUE':
        if (error === undefined) return value === null ? '' : typedElement(tag, value, cell.isInteger);
        return (
          `<Value><Error><ErrorCode>${GENERAL_ERROR_NUMBER}</ErrorCode>` +
          `<Description>${escapeText(this.errorText(error))}</Description></Error></Value>`
        );
      case 'FORMATTED_VALUE':
        return `<FmtValue>${escapeText(error === undefined ? formatted : `#ERR: ${this.errorText(error)}`)}</FmtValue>`;
      case 'FORMAT_STRING':
        return this.formatElement(cell.formatString);
      case 'CELL_ORDINAL':
        // It is the cell's attribute.
        return '';
    }
    // A failed cell's styles would be read from its message.
    const other = error === undefined ? this.result.cellProperty(ordinal, name) : null;
    if (other === null) return '';
    const text = valueText(other);
    const isUnfit = type !== undefined && type !== 'string' && !/^\d+$/.test(text);
    return isUnfit ? '' : `<${tag}>${text}</${tag}>`;
  }

  private formatElement(format: string): string {
    let element = this.formatElements.get(format);
    if (element === undefined) {
      element = `<FormatString>${escapeText(format)}</FormatString>`;
      this.formatElements.set(format, element);
    }
    return element;
  }
}
