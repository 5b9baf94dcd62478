// What the other packages share with the engine. It is not public API: any release may change it.

export { localeOf } from '@cubewright/calc/internal';
export { readXmlTree, type XmlFault } from '@cubewright/schema/internal';
export { type ConnectString, engineOptionsOf, parseConnectString } from './connect/connect-string.ts';
export { loginParametersOf, schemaPathOf, withParameters } from './connect/locations.ts';
export { type CatalogCopy, isOpenCopy, type OpenEngineOptions, openEngine } from './connect/open-engine.ts';
export { HEAP_CAPACITY } from './memory/heap.ts';
export { parseXmlTree, type XmlElement } from './settings/xml-tree.ts';
