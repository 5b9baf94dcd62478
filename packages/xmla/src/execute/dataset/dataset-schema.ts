import { XMLA } from '../../xml/namespaces.ts';

const MANY = 'minOccurs="0" maxOccurs="unbounded"';
/** Which properties a member or a cell has depends on the query, and OlapInfo declares them. */
const PROPERTIES = `<xsd:any namespace="##any" processContents="lax" ${MANY}/>`;

function element(name: string, content: string, { occurs = '', attribute = '' } = {}): string {
  const type = `<xsd:complexType><xsd:sequence>${content}</xsd:sequence>${attribute}</xsd:complexType>`;
  return `<xsd:element name="${name}" ${occurs}>${type}</xsd:element>`;
}

/** An element that is repeated, and is told from its like by an attribute. */
function repeated(name: string, key: string, content: string, keyType = 'string'): string {
  return element(name, content, { occurs: MANY, attribute: `<xsd:attribute name="${key}" type="xsd:${keyType}"/>` });
}

const OLAP_INFO = element(
  'OlapInfo',
  element('CubeInfo', element('Cube', PROPERTIES)) +
    element('AxesInfo', repeated('AxisInfo', 'name', repeated('HierarchyInfo', 'name', PROPERTIES))) +
    element('CellInfo', PROPERTIES),
);
const TUPLES = element('Tuples', element('Tuple', repeated('Member', 'Hierarchy', PROPERTIES), { occurs: MANY }));
const AXES = element('Axes', repeated('Axis', 'name', TUPLES));
const CELL_DATA = element('CellData', repeated('Cell', 'CellOrdinal', PROPERTIES, 'unsignedInt'));

export const DATASET_SCHEMA = `<xsd:schema targetNamespace="${XMLA}:mddataset" elementFormDefault="qualified">${element('root', OLAP_INFO + AXES + CELL_DATA)}</xsd:schema>`;
