import type { Call } from '../../call.ts';
import { defineRowset } from '../rowset.ts';
import { PROVIDER_NAME } from './server.ts';

interface ServerProperty {
  readonly name: string;
  readonly type: string;
  readonly access: 'Read' | 'Write' | 'ReadWrite';
  readonly value: string | number | boolean | ((call: Call) => string | undefined);
  readonly description: string;
}

// biome-ignore format: a table
const PROPERTIES: readonly ServerProperty[] = [
  { name: 'Catalog', type: 'string', access: 'ReadWrite', value: ({ catalogs }) => catalogs.currentName, description: 'The catalog in use.' },
  { name: 'Cube', type: 'string', access: 'ReadWrite', value: ({ properties }) => properties.get('Cube'), description: 'What CURRENTCUBE means, and a FROM that names no cube.' },
  { name: 'CustomData', type: 'string', access: 'ReadWrite', value: ({ properties }) => properties.get('CustomData'), description: 'What CustomData() gives.' },
  { name: 'ExecutionMode', type: 'string', access: 'Write', value: 'Execute', description: 'Execute, or Prepare to check a statement and not run it.' },
  { name: 'MdxMissingMemberMode', type: 'string', access: 'Write', value: 'Default', description: 'Error, Ignore or Default: what a member that does not exist is met with.' },
  { name: 'Roles', type: 'string', access: 'ReadWrite', value: ({ properties }) => properties.get('Roles'), description: "Those of the user's roles that apply." },
  { name: 'UserName', type: 'string', access: 'Read', value: ({ user }) => user.name, description: 'Who is asking.' },
  { name: 'Password', type: 'string', access: 'Write', value: '', description: 'Ignored: HTTP does the authentication.' },
  { name: 'DataSourceInfo', type: 'string', access: 'ReadWrite', value: PROVIDER_NAME, description: 'Ignored: there is one data source.' },
  { name: 'Format', type: 'string', access: 'Write', value: 'Native', description: 'Tabular, Multidimensional or Native.' },
  { name: 'Content', type: 'string', access: 'Write', value: 'SchemaData', description: 'Whether an answer has its schema, its data or both.' },
  { name: 'AxisFormat', type: 'string', access: 'Write', value: 'TupleFormat', description: 'Ignored: an axis is always a list of tuples.' },
  { name: 'BeginRange', type: 'int', access: 'Write', value: -1, description: 'The ordinal of the first cell to send.' },
  { name: 'EndRange', type: 'int', access: 'Write', value: -1, description: 'The ordinal of the last cell to send.' },
  { name: 'EmitInvisibleMembers', type: 'boolean', access: 'Write', value: false, description: 'Whether hidden members are listed.' },
  { name: 'LocaleIdentifier', type: 'int', access: 'ReadWrite', value: 1033, description: 'The locale of formats and captions.' },
  { name: 'Timeout', type: 'int', access: 'ReadWrite', value: 0, description: 'The seconds after which a request is stopped.' },
  { name: 'VisualMode', type: 'int', access: 'ReadWrite', value: 0, description: 'Ignored: VisualTotals and subselects give visual totals.' },
  { name: 'StateSupport', type: 'string', access: 'Read', value: 'Sessions', description: 'There are sessions.' },
  { name: 'MDXSupport', type: 'string', access: 'Read', value: 'Core', description: 'The level of MDX.' },
  { name: 'ServerName', type: 'string', access: 'Read', value: PROVIDER_NAME, description: 'The name of the server.' },
  { name: 'ProviderName', type: 'string', access: 'Read', value: PROVIDER_NAME, description: 'The name of the product.' },
  { name: 'ProviderVersion', type: 'string', access: 'Read', value: '13.0.5026.0', description: 'The version of Analysis Services whose protocol is spoken.' },
  { name: 'DBMSVersion', type: 'string', access: 'Read', value: '13.0.5026.0', description: 'The same as ProviderVersion.' },
  { name: 'MdpropMdxSubqueries', type: 'int', access: 'Read', value: 63, description: "Subselects, which Excel's filters need." },
  { name: 'MdpropMdxDrillFunctions', type: 'int', access: 'Read', value: 7, description: 'Drilling on tuples, and INCLUDE_CALC_MEMBERS.' },
  { name: 'MdpropMdxNamedSets', type: 'int', access: 'Read', value: 15, description: 'Named sets, with captions and folders.' },
  { name: 'MdpropMdxDdlExtensions', type: 'int', access: 'Read', value: 4, description: 'REFRESH CUBE, but not CREATE SESSION CUBE.' },
];

export const serverProperties = defineRowset({
  name: 'DISCOVER_PROPERTIES',
  guid: '4B40ADFB-8B09-4758-97BB-636E8AE97BCF',
  description: 'The properties that a request may set, and those that say what the server can do.',
  columns: {
    PropertyName: 'string',
    PropertyDescription: 'string',
    PropertyType: 'string',
    PropertyAccessType: 'string',
    IsRequired: 'boolean',
    Value: 'string',
  },
  restrictions: ['PropertyName'],
  rows: (call) => [
    PROPERTIES.map(({ name, type, access, value, description }) => ({
      PropertyName: name,
      PropertyDescription: description,
      PropertyType: type,
      PropertyAccessType: access,
      IsRequired: false,
      Value: typeof value === 'function' ? (value(call) ?? '') : value,
    })),
  ],
});
