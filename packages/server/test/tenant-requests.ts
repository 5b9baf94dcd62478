// What a tenant may ask of the cubes of `rolap/test/tenants.ts`, by every route. Many requests name what only another
// tenant has, or nearly do.

/** A path of the JSON API, with a body for a POST; or the content of a SOAP body. */
export type Asking = { readonly path: string; readonly body?: object } | { readonly xmla: string };

const escaped = (text: string): string => text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const NAMESPACE = 'xmlns="urn:schemas-microsoft-com:xml-analysis"';

const get = (route: string, fields: Record<string, string> = {}): Asking => ({
  path: `${route}?${new URLSearchParams(fields)}`,
});

function discover(rowset: string, restrictions: Record<string, string> = {}): Asking {
  const list = Object.entries(restrictions).map(([name, value]) => `<${name}>${escaped(value)}</${name}>`);
  return {
    xmla: `<Discover ${NAMESPACE}><RequestType>${rowset}</RequestType>
      <Restrictions><RestrictionList>${list.join('')}</RestrictionList></Restrictions><Properties/></Discover>`,
  };
}

export const byXmla = (mdx: string, format = 'Multidimensional'): Asking => ({
  xmla: `<Execute ${NAMESPACE}><Command><Statement>${escaped(mdx)}</Statement></Command>
    <Properties><PropertyList><Format>${format}</Format></PropertyList></Properties></Execute>`,
});

export const byJson = (mdx: string): Asking => ({
  path: mdx.startsWith('DRILLTHROUGH') ? 'drillthrough' : 'query',
  body: { mdx },
});

const onRows = (set: string, cube = 'Orders'): string =>
  `SELECT [Measures].AllMembers ON 0, ${set} ON 1 FROM [${cube}]`;

export const STATEMENTS = [
  'SELECT FROM [Orders]',
  'SELECT FROM [Defaults]',
  'SELECT [Measures].[Amount] ON 0, [Channel].Members ON 1 FROM [Orders]',
  'SELECT [Measures].[Amount] ON 0, NON EMPTY [Customer].[Region].Members ON 1 FROM [Orders]',
  onRows('[Customer].Members DIMENSION PROPERTIES [Customer].[Name].[Email], CHILDREN_CARDINALITY'),
  onRows('[Staff].AllMembers'),
  onRows('[Date].[Quarter].Members'),
  onRows('NON EMPTY [Customer].[Name].Members * [Channel].Children'),
  onRows('TopCount([Customer].[Name].Members, 2, [Measures].[Amount])'),
  onRows('Exists([Channel].Members, [Customer].[North], "Orders")'),
  onRows('[Favourites]'),
  onRows('[Customer].[North].[Zoe]'),
  onRows('[Customer].[North].[Anne]'),
  onRows('[Staff].[Person].&[11]'),
  onRows('[Staff].[Yan].[Twice]'),
  onRows('[Channel].[phones]'),
  onRows('[Date].[2021]'),
  onRows('[Customer].DefaultMember', 'Defaults'),
  onRows('[Order].Members * [Product].Members', 'Lines'),
  'WITH MEMBER [N] AS [Customer].[Name].Members.Count SELECT [N] ON 0 FROM [Orders]',
  `WITH MEMBER [E] AS StrToMember("[Customer].[South].[Zed]").Properties("Email") SELECT [E] ON 0 FROM [Orders]`,
  'DRILLTHROUGH SELECT FROM [Orders]',
  'DRILLTHROUGH SELECT FROM [Orders] WHERE [Measures].[Closing]',
  'DRILLTHROUGH SELECT FROM [Lines] WHERE [Order].[web]',
];

const ROWSETS = ['CUBES', 'DIMENSIONS', 'HIERARCHIES', 'LEVELS', 'MEASURES', 'MEASUREGROUPS', 'PROPERTIES', 'SETS'];

const select = (query: object): Asking => ({
  path: 'select',
  body: { cube: 'Orders', measures: ['Amount'], ...query },
});

export const BROWSING: readonly Asking[] = [
  byXmla(STATEMENTS[4]!, 'Tabular'),
  get('catalogs'),
  ...['Orders', 'Defaults', 'Lines'].map((cube) => get('cube', { cube })),
  get('members', { cube: 'Defaults', hierarchy: '[Channel]' }),
  get('members', { cube: 'Lines', hierarchy: '[Product]', search: 'l' }),
  ...['[Customer].[North]', '[Customer].[North].[Zoe]'].map((parent) =>
    get('members', { cube: 'Orders', hierarchy: '[Customer]', parent, limit: '1' }),
  ),
  ...['An', 'Z'].map((search) => get('members', { cube: 'Orders', hierarchy: '[Customer]', search })),
  get('members', { cube: 'Orders', hierarchy: '[Staff]', search: 'y' }),
  select({ by: ['[Customer].[Name]'], measures: ['Buyers', { measure: 'Amount', show: 'share', as: 'Share' }] }),
  select({ by: ['[Date].[Year]'], fillGaps: true, format: 'csv' }),
  select({ filters: [{ field: '[Customer].[Name]', startsWith: 'z' }] }),
  select({ filters: [{ field: '[Customer].[Name]', in: ['[Customer].[South].[Zedd]'] }] }),
  ...ROWSETS.map((name) => discover(`MDSCHEMA_${name}`)),
  discover('DBSCHEMA_TABLES_INFO'),
  discover('MDSCHEMA_MEMBERS', { CUBE_NAME: 'Lines' }),
  discover('MDSCHEMA_MEMBERS', { CUBE_NAME: 'Orders', HIERARCHY_UNIQUE_NAME: '[Customer]' }),
  discover('MDSCHEMA_MEMBERS', { CUBE_NAME: 'Orders', LEVEL_UNIQUE_NAME: '[Date].[Year]' }),
  discover('MDSCHEMA_MEMBERS', { CUBE_NAME: 'Orders', MEMBER_UNIQUE_NAME: '[Staff].[Yan]', TREE_OP: '9' }),
];
