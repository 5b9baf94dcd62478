// What the `cubewright` command shares with the engine. It is not public API: any release may change it.

export { type ConnectString, engineOptionsOf, parseConnectString } from './connect/connect-string.ts';
export { loginParametersOf, schemaPathOf, withParameters } from './connect/locations.ts';
export { parseXmlTree, type XmlElement } from './settings/xml-tree.ts';
