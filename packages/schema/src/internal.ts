// What other packages share with this one. It is not public API: any release may change it.

export { allAggregators } from './model/cube.ts';
export * as mondrian4 from './model/mondrian4/index.ts';
export { fiscalFirstMonth, otherHierarchiesOf, rollingLengths } from './model/time.ts';
export { suggest } from './problems/suggest.ts';
export { rowFilterFaults } from './validate/rules/row-filters.ts';
export { readXmlTree, type XmlElement, type XmlFault } from './xml/xml-tree.ts';
