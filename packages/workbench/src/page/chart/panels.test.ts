import { describe, expect, test } from 'vitest';
import { STAR, useCatalogs } from '../../../test/fixture.ts';
import { pivotOf } from '../table/pivot.ts';
import { viewFromJson } from '../view/stored.ts';
import { toMdx } from '../view/to-mdx.ts';
import { figurePanels } from './figure-panels.ts';
import { missingPeriods } from './missing-periods.ts';
import { seriesPanels } from './panels.ts';
import { scatterPanels } from './scatter-panels.ts';

const { call, sql } = useCatalogs();

const measure = (name, show?) => ({ measure: `[Measures].[${name}]`, show });
const field = (hierarchy, level, rest = {}) => ({
  hierarchy: `[${hierarchy}]`,
  levels: [`[${hierarchy}].[${level}]`],
  ...rest,
});
const [YEAR, MONTH, CHANNEL] = [field('Time', 'Year'), field('Time', 'Month'), field('Channel', 'Channel')];
const [REGION, STORE] = [field('Store', 'Region'), field('Store', 'Store')];
const BY_UNITS = { sort: { measure: '[Measures].[Units]', descending: true } };

async function sourceOf(fields) {
  const { view } = viewFromJson({
    version: 2,
    catalog: 'Larkspur',
    cube: 'Sales',
    measures: [measure('Units')],
    ...fields,
  });
  const cube = await call('cube', { query: { cube: view.cube } });
  const result = await call('query', { body: { mdx: toMdx(view, cube) } });
  expect(result.error).toBeUndefined();
  return { cube, pivot: pivotOf(result, view, cube) };
}

const chartOf = async (kind, fields) => seriesPanels(await sourceOf(fields), kind);
const valuesOf = ({ cells }) => cells.map((cell) => cell?.value ?? null);
const namesOf = ({ series }) => series.map(({ name }) => name);
const column = async (text) => (await sql(text)).flat();
const unitsBy = (keys, where = 'true') =>
  column(`SELECT sum(quantity)::int FROM ${STAR} WHERE ${where} GROUP BY ${keys} ORDER BY ${keys}`);

describe('the axis and the series', () => {
  test.each([
    ['line', 'both on rows', { rows: [MONTH, CHANNEL] }],
    ['line', 'the months inside', { rows: [CHANNEL, MONTH] }],
    ['line', 'the months sorted', { rows: [{ ...MONTH, ...BY_UNITS }], columns: [CHANNEL] }],
    ['bar', 'the months on columns', { rows: [CHANNEL], columns: [MONTH] }],
    ['stacked', 'the measure on rows', { columns: [CHANNEL, MONTH], measuresOn: 'rows' }],
    ['heatmap', 'the months on rows', { rows: [{ ...MONTH, ...BY_UNITS }], columns: [CHANNEL] }],
  ])('%s runs along time, in its order, with %s', async (kind, _, fields) => {
    const [panel, ...others] = (await chartOf(kind, fields)).panels;
    expect([panel.kind, panel.title, others]).toEqual([kind, 'Units by Month and Channel', []]);
    expect(namesOf(panel)).toEqual(['Online', 'Phone', 'Shop']);
    expect(valuesOf(panel.series[2])).toEqual(await unitsBy('year_number, month_number', `channel = 'Shop'`));
  });

  test('a sort in MDX does not scramble time either', async () => {
    const mdx =
      'SELECT Order([Time].[Quarter].Members, [Measures].[Units], BDESC) ON 0 FROM [Sales] WHERE [Measures].[Units]';
    const [panel] = (await chartOf('line', { mdx })).panels;
    expect(panel.title).toBe('Units by Quarter');
    expect(valuesOf(panel.series[0]).filter(Boolean)).toEqual(await unitsBy('year_number, quarter_name'));
  });

  test('other fields keep the order of the table, and the larger is the axis', async () => {
    const [panel] = (await chartOf('bar', { rows: [CHANNEL], columns: [{ ...STORE, ...BY_UNITS }] })).panels;
    const totals = panel.categories.map((_, at) => panel.series.reduce((sum, each) => sum + valuesOf(each)[at], 0));
    expect(totals).toEqual((await unitsBy('store_name')).sort((a, b) => b - a));
  });

  test('a few years of many stores are the series, in their order', async () => {
    const [panel] = (await chartOf('bar', { rows: [{ ...YEAR, ...BY_UNITS }], columns: [STORE] })).panels;
    expect(namesOf(panel)).toEqual(['2023', '2024', '2025']);
  });
});

describe('levels', () => {
  test.each(['line', 'bar', 'stacked', 'heatmap'])('of time have a %s chart each', async (kind) => {
    const { panels } = await chartOf(kind, { rows: [{ ...YEAR, expanded: ['[Time].[2024]'] }] });
    expect(panels.map(({ title, series }) => [title, valuesOf(series[0])])).toEqual([
      ['Units by Year', await unitsBy('year_number')],
      ['Units by Quarter', await unitsBy('quarter_name', 'year_number = 2024')],
    ]);
  });

  test.each([
    ['is not opened', { rows: [{ ...YEAR, expanded: ['[Time].[2023]', '[Time].[2025]'] }] }],
    ['is left out', { mdx: 'SELECT {[Time].[2025].Children, [Time].[2023].Children} ON 0 FROM [Sales]' }],
  ])('a line breaks at a year that %s', async (_, fields) => {
    const source = await sourceOf(fields);
    const missing = await missingPeriods(source.pivot, 'Sales', (mdx) => call('query', { body: { mdx } }));
    const { categories, series } = seriesPanels({ ...source, missing }, 'line').panels.at(-1);
    const blanks = categories.filter((_, at) => series[0].cells[at] === null);
    expect([blanks, categories.slice(4, 8)]).toEqual([['Q1 2024', 'Q2 2024', 'Q3 2024', 'Q4 2024'], blanks]);
  });

  test('no line joins regions to countries, and bars say that they draw a region by its parts', async () => {
    const fields = { rows: [{ ...REGION, expanded: ['[Store].[Europe]'] }] };
    expect((await chartOf('line', fields)).panels.map(({ title }) => title)).toEqual([
      'Units by Region',
      'Units by Country',
    ]);
    const { panels, notes } = await chartOf('bar', fields);
    expect([valuesOf(panels[0].series[0]).reduce((a, b) => a + b)]).toEqual(
      await column('SELECT sum(quantity)::int FROM sales'),
    );
    expect(notes).toEqual(['Totals are left out.', expect.stringContaining('Europe is drawn only by')]);
  });
});

describe('nothing is dropped in silence', () => {
  test('more series than colours go on in a chart of the same scale', async () => {
    const { panels } = await chartOf('line', { rows: [MONTH, STORE] });
    expect(panels.flatMap(namesOf).sort()).toEqual((await column(`SELECT DISTINCT store_name FROM ${STAR}`)).sort());
    expect(panels.map(({ range }) => range)).toEqual([expect.any(Array), panels[0].range]);
  });

  test('a stack of many series keeps its height', async () => {
    const [{ series, categories }] = (await chartOf('stacked', { rows: [YEAR, STORE] })).panels;
    expect([series.length, series.at(-1).name]).toEqual([10, expect.stringMatching(/^\d+ others$/)]);
    const heights = categories.map((_, at) => series.reduce((sum, each) => sum + valuesOf(each)[at], 0));
    expect(heights).toEqual(await unitsBy('year_number'));
  });

  test('names beyond the limit, and cells that are no numbers, are counted', async () => {
    const [customers] = await column('SELECT count(DISTINCT customer_id)::int FROM sales');
    const [many] = (await chartOf('bar', { rows: [field('Customer', 'Customer')] })).panels;
    expect(many.notes).toEqual([`Only the first 100 of ${customers.toLocaleString('en-US')} names are drawn.`]);
    const mdx = 'WITH MEMBER [Measures].[X] AS "x" SELECT [Measures].[X] ON 0, [Channel].Children ON 1 FROM [Sales]';
    expect((await chartOf('bar', { mdx })).panels[0].notes).toEqual([
      '3 cells with an error or no number are not drawn.',
    ]);
  });

  test('percentages of calculated members are not lost beside amounts', async () => {
    const mdx = `WITH MEMBER [Channel].[Share] AS [Channel].[Shop] / [Channel].[All Channels], FORMAT_STRING = '0%'
      SELECT {[Channel].[Shop], [Channel].[Share]} ON 0, [Store].Children ON 1 FROM [Sales]`;
    expect((await chartOf('bar', { mdx })).panels.map(({ title }) => title)).toEqual([
      'Revenue by Region: Shop',
      'Revenue by Region: Share',
    ]);
  });
});

test.each([
  ['a sum', [measure('Revenue')], false, 'stacked'],
  ['a difference of sums', [measure('Profit')], false, 'stacked'],
  ['a ratio', [measure('Margin')], true, 'bar'],
  ['a distinct count', [measure('Customers')], true, 'bar'],
  ['a share that its totals bear out', [measure('Units', 'share')], true, 'stacked'],
  ['a rank', [measure('Units', 'rank')], true, 'bar'],
])('asked to stack %s', async (_, measures, totals, kind) => {
  const [panel] = (await chartOf('stacked', { measures, totals, rows: [YEAR], columns: [CHANNEL] })).panels;
  expect([panel.kind, panel.notes.length]).toEqual([kind, kind === 'bar' ? 1 : 0]);
});

test('a scatter chart has a point for each part, coloured by the smaller field', async () => {
  const source = await sourceOf({ measures: [measure('Units'), measure('Lines')], rows: [CHANNEL], columns: [STORE] });
  const [{ title, series }] = scatterPanels(source).panels;
  expect(title).toBe('Lines against Units, by Channel and Store');
  const expected = await sql(
    `SELECT channel, sum(quantity)::int, count(*)::int FROM ${STAR} GROUP BY channel, store_name`,
  );
  expect(series.flatMap(({ name, points }) => points.map(({ x, y }) => [name, x.value, y.value])).sort()).toEqual(
    expected.sort(),
  );
});

test('a headline figure is the total of the table, and is never added up', async () => {
  const fields = { measures: [measure('Customers')], rows: [CHANNEL] };
  const [customers] = await column(`SELECT format('{:,}', count(DISTINCT customer_id)) FROM sales`);
  const [panel] = figurePanels(await sourceOf(fields)).panels;
  expect([panel.headline, panel.parts.length]).toEqual([{ name: 'Total', text: customers }, 3]);
  expect(figurePanels(await sourceOf({ ...fields, totals: false })).panels[0].headline).toBeUndefined();
});
