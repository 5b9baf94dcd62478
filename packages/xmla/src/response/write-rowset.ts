import type { ResultWarning } from '@cubewright/rolap';
import { encodeName, escapeText } from '../xml/escape.ts';
import { SQL, XMLA } from '../xml/namespaces.ts';
import { rootStart, wantedParts } from './envelope.ts';
import { writeMessages } from './messages.ts';
import { type Scalar, typedElement, valueText } from './values.ts';

/** A type of XML Schema; `variant` where each value says its own; `restrictions` for a list of names and types. */
export type ColumnType =
  | 'string'
  | 'boolean'
  | 'short'
  | 'int'
  | 'long'
  | 'unsignedShort'
  | 'unsignedInt'
  | 'unsignedLong'
  | 'double'
  | 'dateTime'
  | 'uuid'
  | 'variant'
  | 'restrictions';

export interface Column {
  readonly name: string;
  readonly type: ColumnType;
}

export type Field = Scalar | readonly Column[] | null | undefined;

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: Iterable<readonly Field[]>;
  readonly warnings?: readonly ResultWarning[];
}

const UUID_TYPE =
  '<xsd:simpleType name="uuid"><xsd:restriction base="xsd:string">' +
  '<xsd:pattern value="[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}"/></xsd:restriction></xsd:simpleType>';

const RESTRICTIONS_TYPE =
  '<xsd:complexType><xsd:sequence><xsd:element sql:field="Name" name="Name" type="xsd:string" minOccurs="0"/>' +
  '<xsd:element sql:field="Type" name="Type" type="xsd:string" minOccurs="0"/></xsd:sequence></xsd:complexType>';

export function* writeRowset(
  { columns, rows, warnings = [] }: Table,
  properties: ReadonlyMap<string, string>,
): Generator<string> {
  const writer = new RowsetWriter(columns, properties);
  yield writer.start();
  if (writer.wantsRows) for (const row of rows) yield writer.row(row);
  yield writer.end(warnings);
}

/** Excel reads a row by position, so every column is declared, and written in that order. */
export class RowsetWriter {
  readonly wantsRows: boolean;
  private readonly wantsSchema: boolean;
  private readonly tags: readonly string[];

  constructor(
    private readonly columns: readonly Column[],
    properties: ReadonlyMap<string, string>,
  ) {
    ({ data: this.wantsRows, schema: this.wantsSchema } = wantedParts(properties));
    this.tags = distinctNames(columns.map(({ name }) => encodeName(name)));
  }

  start(): string {
    return rootStart('rowset') + (this.wantsSchema ? this.schema() : '');
  }

  row(fields: readonly Field[]): string {
    let xml = '<row>';
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index];
      if (field === undefined || field === null) continue;
      const tag = this.tags[index]!;
      if (isList(field)) xml += field.map((each) => restrictionElement(tag, each)).join('');
      else if (this.columns[index]!.type === 'variant') xml += typedElement(tag, field);
      else xml += `<${tag}>${valueText(field)}</${tag}>`;
    }
    return `${xml}</row>`;
  }

  end(warnings: readonly ResultWarning[]): string {
    return `${writeMessages(warnings)}</root>`;
  }

  private schema(): string {
    const declarations = this.columns.map((column, index) => declare(column, this.tags[index]!));
    return (
      `<xsd:schema targetNamespace="${XMLA}:rowset" xmlns:sql="${SQL}" elementFormDefault="qualified">` +
      '<xsd:element name="root"><xsd:complexType><xsd:sequence minOccurs="0" maxOccurs="unbounded">' +
      `<xsd:element name="row" type="row"/></xsd:sequence></xsd:complexType></xsd:element>${UUID_TYPE}` +
      `<xsd:complexType name="row"><xsd:sequence>${declarations.join('')}</xsd:sequence></xsd:complexType></xsd:schema>`
    );
  }
}

function declare({ name, type }: Column, tag: string): string {
  const start = `<xsd:element sql:field="${escapeText(name)}" name="${tag}"`;
  if (type === 'restrictions') return `${start} minOccurs="0" maxOccurs="unbounded">${RESTRICTIONS_TYPE}</xsd:element>`;
  if (type === 'variant') return `${start} minOccurs="0"/>`;
  return `${start} type="${type === 'uuid' ? type : `xsd:${type}`}" minOccurs="0"/>`;
}

function isList(field: Scalar | readonly Column[]): field is readonly Column[] {
  return Array.isArray(field);
}

function restrictionElement(tag: string, { name, type }: Column): string {
  return `<${tag}><Name>${name}</Name><Type>xsd:${type}</Type></${tag}>`;
}

/** An axis may hold a tuple twice, and a client tells columns apart by their elements. */
function distinctNames(names: readonly string[]): string[] {
  const uses = new Map(names.map((name) => [name, 0]));
  return names.map((name) => {
    let count = uses.get(name)!;
    while (count > 0 && uses.has(`${name}_${count}`)) count++;
    uses.set(name, count + 1);
    return count === 0 ? name : `${name}_${count}`;
  });
}
