import { sampleSchema } from '@cubewright/sample';
import { describe, expect, test } from 'vitest';
import { STAR, useCatalogs } from '../../test/fixture.ts';

const { call, sql, engineOf } = useCatalogs();

const BY_REGION = 'SELECT [Measures].[Units] ON 0, [Store].[Region].Members ON 1 FROM [Sales]';
const captions = (elements) => elements.map(({ caption }) => caption);
const matched = ({ members, matches }) => captions(matches.map((index) => members[index]));
const members = (query, role?) => call('members', { query: { cube: 'Sales', hierarchy: '[Store]', ...query }, role });

async function cellOf(formula) {
  const mdx = `WITH MEMBER [Measures].[X] AS ${formula} SELECT [Measures].[X] ON 0 FROM [Sales]`;
  return (await call('query', { body: { mdx } })).cells[0];
}

describe('metadata', () => {
  test('lists the catalogs and cubes that the user sees', async () => {
    expect((await call('catalogs')).catalogs.map(({ name }) => name)).toEqual(['Larkspur', 'Odd']);
    expect(await call('catalogs', { role: 'Europe Manager' })).toMatchObject({
      user: { name: 'Europe Manager', maySeeSql: false },
      catalogs: [{ name: 'Larkspur', cubes: [{ name: 'Sales' }] }],
    });
  });

  test('leaves out the measures and hierarchies that a role hides', async () => {
    const cube = await call('cube', { query: { cube: 'Sales' }, role: 'Guitar Supplier' });
    expect(captions(cube.measures)).toEqual(['Revenue', 'Units']);
    expect(cube.hierarchies.map(({ uniqueName }) => uniqueName)).toEqual([
      '[Time]',
      '[Time.Weekly]',
      '[Product]',
      '[Store]',
      '[Channel]',
    ]);
  });

  test("keeps to a role's top and bottom levels", async () => {
    const { hierarchies } = await call('cube', { query: { cube: 'Sales' }, role: 'USA Manager' });
    const [store, customer] = ['Store', 'Customer'].map((wanted) => hierarchies.find(({ name }) => name === wanted));
    expect([captions(store.levels), store.allMember]).toEqual([['Country', 'Store'], undefined]);
    expect([captions(customer.levels), customer.allMember]).toEqual([
      ['Country', 'City'],
      '[Customer].[All Customers]',
    ]);
  });
});

describe('members', () => {
  test('gives children a page at a time', async () => {
    const countries = (await sql(`SELECT DISTINCT country FROM store WHERE region = 'Europe' ORDER BY 1`)).flat();
    const first = await members({ parent: '[Store].[Europe]', limit: 2 });
    const rest = await members({ parent: '[Store].[Europe]', offset: 2 });
    expect([matched(first), first.hasMore, matched(rest), rest.hasMore]).toEqual([
      countries.slice(0, 2),
      true,
      countries.slice(2),
      false,
    ]);
  });

  test('gives a match with its ancestors, and none that the role hides', async () => {
    expect((await members({ search: 'wicker' })).members).toMatchObject([
      { isAll: true, parent: null },
      { name: 'Americas', parent: 0, isLeaf: false },
      { name: 'USA', parent: 1 },
      { name: 'Wicker Park', parent: 2, isLeaf: true },
    ]);
    expect((await members({ search: 'wicker' }, 'USA Manager')).members).toEqual([]);
    expect((await members({ search: 'usa' }, 'USA Manager')).members).toMatchObject([{ name: 'USA', parent: null }]);
  });

  test('knows the leaves of a parent-child hierarchy', async () => {
    const found = await members({ cube: 'Orders', hierarchy: '[Employee]', search: ' ' });
    const managers = await sql(
      'SELECT employee_name FROM employee WHERE employee_id IN (SELECT manager_id FROM employee)',
    );
    expect(captions(found.members.filter(({ isLeaf, isAll }) => !isLeaf && !isAll)).sort()).toEqual(
      managers.flat().sort(),
    );
  });
});

describe('query', () => {
  test.each([
    { role: undefined, where: 'true' },
    { role: 'Europe Manager', where: `region = 'Europe'` },
  ])('gives the cells that $role sees', async ({ role, where }) => {
    const { axes, members, cells } = await call('query', { body: { mdx: BY_REGION }, role });
    expect(axes[1].tuples.map(([index], row) => [members[index].name, cells[row].value])).toEqual(
      await sql(`SELECT region, sum(quantity)::int FROM ${STAR} WHERE ${where} GROUP BY 1 ORDER BY 1`),
    );
  });

  test.each([
    { rule: 'an empty cell is null', formula: 'NULL', cell: null },
    {
      rule: 'a date is its wall clock',
      formula: 'DateSerial(2024, 3, 9)',
      cell: { value: '2024-03-09T00:00:00', isDate: true },
    },
    { rule: 'infinity is text', formula: '1 / 0', cell: { value: 'Infinity' } },
    {
      rule: 'hints leave the text',
      formula: '5, FORMAT_STRING = "|0.0|style=red"',
      cell: { formatted: '5.0', hints: { style: 'red' } },
    },
    { rule: 'text that looks like hints stays', formula: '"|a|style=red"', cell: { formatted: '|a|style=red' } },
    {
      rule: 'a cell fails alone',
      formula: 'CDate("never")',
      cell: { value: null, error: { code: expect.stringMatching(/^MDX_/) } },
    },
  ])('$rule', async ({ formula, cell }) => {
    expect({ cell: await cellOf(formula) }).toMatchObject({ cell });
  });

  test('takes parameters and a locale', async () => {
    const mdx = `WITH MEMBER [Measures].[X] AS Parameter("P", NUMERIC, 1), FORMAT_STRING = "#,##0.0" SELECT [Measures].[X] ON 0 FROM [Sales]`;
    const { cells } = await call('query', { body: { mdx, parameters: { P: 1234.5 }, locale: 'de-DE' } });
    expect(cells[0].formatted).toBe('1.234,5');
  });

  test('shows the SQL of the run that gave the cells, and only when asked', async () => {
    const mdx = 'SELECT [Measures].[Units Received] ON 0 FROM [Inventory]';
    // The shared engine may have these cells in its cache.
    const options = { catalogs: { Larkspur: await engineOf(sampleSchema) } };
    const { explanation, cells } = await call('query', { body: { mdx, explain: true }, options });
    expect(explanation.statements.at(-1).sql).toContain('units_received');
    expect([[cells[0].value]]).toEqual(await sql('SELECT sum(units_received)::int FROM inventory'));
    expect(await call('query', { body: { mdx } })).not.toHaveProperty('explanation');
  });
});

test.each(['query', 'drillthrough'])('%s sends the warnings', async (route) => {
  const { warnings } = await call(route, { body: { mdx: 'SELECT FROM [Sales]' }, role: 'Guitar Supplier' });
  const span = { start: 12, end: 19, line: 1, column: 13 };
  expect(warnings).toEqual([{ code: 'ACCESS_TOTAL_WITHHELD', message: expect.stringContaining('[Product]'), span }]);
});

test('drill-through keeps to the role, and says when it left rows out', async () => {
  const body = { mdx: 'SELECT FROM [Sales]', returns: ['[Store].[Region]'] };
  const [[lines]] = await sql(`SELECT count(*)::int FROM ${STAR} WHERE region = 'Europe'`);
  const drill = (maxRows) => call('drillthrough', { body: { ...body, maxRows }, role: 'Europe Manager' });
  expect(await drill(lines)).toMatchObject({ rows: Array(lines).fill(['Europe']), hasMore: false });
  expect(await drill(2)).toMatchObject({ rows: [['Europe'], ['Europe']], hasMore: true });
});

describe('errors', () => {
  const role = 'Europe Manager';
  const store = { cube: 'Sales', hierarchy: '[Store]' };
  test.each([
    ['an unknown route', 'toString', {}, 404, 'REQUEST_UNKNOWN_ROUTE'],
    ['the wrong method', 'query', {}, 405, 'REQUEST_METHOD'],
    ['a body that is not JSON', 'query', { body: '{' }, 400, 'REQUEST_INVALID'],
    ['a missing field', 'query', { body: {} }, 400, 'REQUEST_INVALID'],
    ['a role in the request', 'query', { body: { mdx: BY_REGION, role: 'Analyst' }, role }, 400, 'REQUEST_INVALID'],
    ['a limit that is no number', 'members', { query: { ...store, limit: 'x' } }, 400, 'REQUEST_INVALID'],
    [
      'a large body',
      'query',
      { body: { mdx: BY_REGION }, options: { maxRequestBytes: 20 } },
      413,
      'LIMIT_REQUEST_SIZE',
    ],
    ['a large result', 'query', { body: { mdx: BY_REGION }, options: { maxCells: 2 } }, 422, 'LIMIT_RESULT_CELLS'],
    ['a hidden catalog', 'cube', { query: { catalog: 'Odd', cube: 'Names' }, role }, 404, 'REQUEST_UNKNOWN_CATALOG'],
    ['a hidden cube', 'cube', { query: { cube: 'Orders' }, role }, 400, 'MDX_UNKNOWN_CUBE'],
    [
      'a hidden hierarchy',
      'members',
      { query: { ...store, hierarchy: '[Customer]' }, role: 'Guitar Supplier' },
      400,
      'MDX_UNKNOWN_HIERARCHY',
    ],
    [
      'a hidden parent',
      'members',
      { query: { ...store, parent: '[Store].[Americas]' }, role },
      400,
      'MDX_UNKNOWN_MEMBER',
    ],
    ['SQL without the right', 'query', { body: { mdx: BY_REGION, explain: true }, role }, 403, 'ACCESS_SQL_DENIED'],
    ['an unknown role', 'catalogs', { role: 'Nobody' }, 403, 'ACCESS_UNKNOWN_ROLE'],
    ['an identify that gives nothing', 'catalogs', { options: { identify: () => undefined } }, 500, 'INTERNAL_ERROR'],
  ])('%s', async (_, route, request, status, code) => {
    expect(await call(route, request)).toEqual({ status, error: expect.objectContaining({ code }) });
  });

  test('points into the statement, and suggests a name', async () => {
    const { error } = await call('query', { body: { mdx: 'SELECT\n[Measures].[Unit] ON 0 FROM [Sales]' } });
    expect(error).toMatchObject({ span: { start: 18, end: 24, line: 2, column: 12 }, suggestions: ['[Units]'] });
  });

  test("keeps the database's words from a user who may not see SQL, and tells the operator", async () => {
    const told = [];
    const body = { catalog: 'Odd', mdx: 'SELECT FROM [Broken]' };
    const plain = await call('query', {
      body,
      options: { identify: undefined, onError: (error) => told.push(error.message) },
    });
    expect(plain.status).toBe(502);
    expect(JSON.stringify(plain)).not.toContain('secret_table');
    expect(told).toEqual([expect.stringContaining('secret_table')]);
    expect((await call('query', { body })).error.message).toContain('secret_table');
  });
});

test.each([
  { home: 'en-US', locale: 'de-DE', keepCurrency: undefined, written: '1.234,50 € de_DE' },
  { home: 'en-US', locale: 'de-DE', keepCurrency: true, written: '1.234,50 $ de_DE' },
  { home: 'en-US', locale: 'en-GB', keepCurrency: true, written: 'US$1,234.50 en_GB' },
  { home: 'de-DE', locale: 'en', keepCurrency: true, written: '€1,234.50 en' },
  { home: 'de-DE', locale: 'tlh', keepCurrency: true, written: '€1,234.50 en_US' },
  { home: 'de-DE', locale: 'fr-FR-u-cu-chf', keepCurrency: true, written: '1 234,50 € fr_FR' },
])('an engine in $home writes $written for $locale', async ({ home, written, ...formats }) => {
  const catalogs = { Larkspur: await engineOf(sampleSchema, { locale: home }) };
  const mdx = `WITH MEMBER [Measures].[A] AS 1234.5, FORMAT_STRING = 'Currency' MEMBER [Measures].[B] AS ParamRef("Locale")
    SELECT {[Measures].[A], [Measures].[B]} ON 0 FROM [Sales]`;
  const { cells } = await call('query', { body: { mdx, ...formats }, options: { catalogs } });
  expect(cells.map(({ formatted }) => formatted.replace(/\s/g, ' ')).join(' ')).toBe(written);
});
