import { nearestNames } from '@cubewright/mdx-parser';
import { quote, XmlaError } from '../xmla-error.ts';
import { defineRowset, type Row, type Rowset } from './rowset.ts';
import { actions, catalogs, cubes, schemata, sets } from './rowsets/cubes.ts';
import { dimensions, hierarchies, levels } from './rowsets/dimensions.ts';
import { functions } from './rowsets/functions.ts';
import { kpis, measureGroupDimensions, measureGroups, measures } from './rowsets/measures.ts';
import { members } from './rowsets/members.ts';
import { properties } from './rowsets/properties.ts';
import { dataSources, enumerators, keywords, literals } from './rowsets/server.ts';
import { serverProperties } from './rowsets/server-properties.ts';
import { columns, providerTypes, tables, tablesInfo } from './rowsets/tables.ts';

const schemaRowsets = defineRowset({
  name: 'DISCOVER_SCHEMA_ROWSETS',
  guid: 'EEA0302B-7922-4992-8991-0E605D0E5593',
  description: 'The rowsets, with their restrictions.',
  columns: {
    SchemaName: 'string',
    SchemaGuid: 'uuid',
    Restrictions: 'restrictions',
    Description: 'string',
    RestrictionsMask: 'unsignedLong',
  },
  restrictions: ['SchemaName'],
  rows: () => [ROWSETS.map(describe)],
});

const ROWSETS: readonly Rowset[] = [
  catalogs,
  schemata,
  tables,
  tablesInfo,
  columns,
  providerTypes,
  dataSources,
  serverProperties,
  schemaRowsets,
  enumerators,
  keywords,
  literals,
  cubes,
  dimensions,
  hierarchies,
  levels,
  measures,
  measureGroups,
  measureGroupDimensions,
  members,
  properties,
  sets,
  kpis,
  actions,
  functions,
];

export function rowsetNamed(name: string): Rowset {
  const upperName = name.toUpperCase();
  const found = ROWSETS.find((rowset) => rowset.name === upperName);
  if (found !== undefined) return found;
  const names = ROWSETS.map((rowset) => rowset.name);
  throw new XmlaError('XMLA_UNKNOWN_ROWSET', `There is no rowset ${quote(name)}.`, nearestNames(name, names));
}

function describe(rowset: Rowset): Row {
  return {
    SchemaName: rowset.name,
    SchemaGuid: rowset.guid,
    // Those that are no column are all sets of bits.
    Restrictions: rowset.restrictions.map(
      (name) => rowset.columns.find((column) => column.name === name) ?? { name, type: 'unsignedShort' },
    ),
    Description: rowset.description,
    RestrictionsMask: 2 ** rowset.restrictions.length - 1,
  };
}
