import { XMLA } from '../../xml/namespaces.ts';

/** An element of a member or a cell. One without a type says it with each value. */
export interface Declared {
  readonly tag: string;
  readonly type?: string | undefined;
}

const MANY = 'minOccurs="0" maxOccurs="unbounded"';
/** What OlapInfo declares, which depends on the query. */
const ANY = `<xsd:any namespace="##any" processContents="lax" ${MANY}/>`;

const OLAP_INFO = element(
  'OlapInfo',
  element('CubeInfo', element('Cube', ANY)) +
    element('AxesInfo', repeated('AxisInfo', 'name', repeated('HierarchyInfo', 'name', ANY))) +
    element('CellInfo', ANY),
);
const TUPLE = element('Tuple', `<xsd:element name="Member" type="MemberType" ${MANY}/>`, { occurs: MANY });
const AXES = element('Axes', repeated('Axis', 'name', element('Tuples', TUPLE)));
const ROOT = element('root', `${OLAP_INFO}${AXES}<xsd:element name="CellData" type="CellData" minOccurs="0"/>`);

/** xmla4js finds the types `MemberType` and `CellData` by name, and reads only the elements that they list. */
export function datasetSchema(ofMember: readonly Declared[], ofCell: readonly Declared[]): string {
  const cell = repeated('Cell', 'CellOrdinal', declare(ofCell, 'minOccurs="0"'), 'unsignedInt');
  return (
    `<xsd:schema targetNamespace="${XMLA}:mddataset" elementFormDefault="qualified">` +
    namedType('MemberType', declare(ofMember) + ANY, attributeOf('Hierarchy', 'string')) +
    `${namedType('CellData', cell)}${ROOT}</xsd:schema>`
  );
}

export function typeAttribute(type: Declared['type']): string {
  return type === undefined ? '' : ` type="xsd:${type}"`;
}

function declare(elements: readonly Declared[], occurs = ''): string {
  return elements.map(({ tag, type }) => `<xsd:element name="${tag}"${typeAttribute(type)} ${occurs}/>`).join('');
}

function namedType(name: string, content: string, attribute = ''): string {
  return `<xsd:complexType name="${name}"><xsd:sequence>${content}</xsd:sequence>${attribute}</xsd:complexType>`;
}

function element(name: string, content: string, { occurs = '', attribute = '' } = {}): string {
  const type = `<xsd:complexType><xsd:sequence>${content}</xsd:sequence>${attribute}</xsd:complexType>`;
  return `<xsd:element name="${name}" ${occurs}>${type}</xsd:element>`;
}

/** An element that is repeated, and is told from its like by an attribute. */
function repeated(name: string, key: string, content: string, keyType = 'string'): string {
  return element(name, content, { occurs: MANY, attribute: attributeOf(key, keyType) });
}

function attributeOf(name: string, type: string): string {
  return `<xsd:attribute name="${name}" type="xsd:${type}"/>`;
}
