import { expect, test } from 'vitest';
import { linkTo, openLink } from './link.ts';
import { viewFromJson, viewToJson } from './stored.ts';

// People keep links. This one has every field of version 1: never change it, or what it must open as.
const FIRST_LINK =
  '#v1.eyJjYXRhbG9nIjoiTGFya3NwdXIiLCJjdWJlIjoiU2FsZXMiLCJtZWFzdXJlcyI6WyJbTWVhc3VyZXNdLltVbml0c10iXSwibWVhc3VyZXNPbiI6ImNvbHVtbnMiLCJyb3dzIjpbeyJoaWVyYXJjaHkiOiJbU3RvcmVdIiwibGV2ZWxzIjpbIltTdG9yZV0uW1JlZ2lvbl0iLCJbU3RvcmVdLltDb3VudHJ5XSJdLCJleHBhbmRlZCI6WyJbU3RvcmVdLltFdXJvcGVdLltVS10iXSwiY29sbGFwc2VkIjpbIltTdG9yZV0uW0FtZXJpY2FzXSJdLCJzb3J0Ijp7Im1lYXN1cmUiOiJbTWVhc3VyZXNdLltVbml0c10iLCJhdCI6W3siaGllcmFyY2h5IjoiW1RpbWVdIiwibWVtYmVyIjoiW1RpbWVdLlsyMDI0XSJ9XSwiZGVzY2VuZGluZyI6dHJ1ZX0sInRvcCI6eyJjb3VudCI6MiwibWVhc3VyZSI6IltNZWFzdXJlc10uW1JldmVudWVdIiwiYm90dG9tIjpmYWxzZX19LHsiaGllcmFyY2h5IjoiW1Byb2R1Y3RdIiwibmFtZWRTZXQiOiJbQmVzdCBTZWxsZXJzXSJ9XSwiY29sdW1ucyI6W3siaGllcmFyY2h5IjoiW1RpbWVdIiwibGV2ZWxzIjpbIltUaW1lXS5bWWVhcl0iXX1dLCJmaWx0ZXJzIjpbeyJoaWVyYXJjaHkiOiJbVGltZV0iLCJjaG9pY2VzIjpbeyJtZW1iZXIiOiJbVGltZV0uWzIwMjNdLltRMV0iLCJjYXB0aW9uIjoiUTEg4oCTIMOpIiwiYW5jZXN0b3JzIjpbIltUaW1lXS5bMjAyM10iXX1dLCJleGNsdWRlIjp0cnVlfV0sInRvdGFscyI6ZmFsc2UsImhpZGVFbXB0eSI6dHJ1ZSwiZGlzcGxheSI6ImhlYXRtYXAiLCJtZHgiOiJTRUxFQ1QgRlJPTSBbU2FsZXNdIn0';
const FIRST_VIEW = {
  catalog: 'Larkspur',
  cube: 'Sales',
  measures: ['[Measures].[Units]'],
  measuresOn: 'columns',
  rows: [
    {
      hierarchy: '[Store]',
      levels: ['[Store].[Region]', '[Store].[Country]'],
      expanded: ['[Store].[Europe].[UK]'],
      collapsed: ['[Store].[Americas]'],
      sort: { measure: '[Measures].[Units]', at: [{ hierarchy: '[Time]', member: '[Time].[2024]' }], descending: true },
      top: { count: 2, measure: '[Measures].[Revenue]', bottom: false },
    },
    { hierarchy: '[Product]', namedSet: '[Best Sellers]' },
  ],
  columns: [{ hierarchy: '[Time]', levels: ['[Time].[Year]'] }],
  filters: [
    {
      hierarchy: '[Time]',
      choices: [{ member: '[Time].[2023].[Q1]', caption: 'Q1 – é', ancestors: ['[Time].[2023]'] }],
      exclude: true,
    },
  ],
  totals: false,
  hideEmpty: true,
  display: 'heatmap',
  mdx: 'SELECT FROM [Sales]',
};

const linkOf = (value) => `#v1.${Buffer.from(JSON.stringify(value)).toString('base64url')}`;

test('a link of version 1 opens', () => {
  expect(openLink(FIRST_LINK)).toMatchObject({
    view: { ...FIRST_VIEW, measures: [{ measure: '[Measures].[Units]' }] },
  });
});

// The same holds for this one, of version 2.
const SECOND_VIEW = {
  catalog: 'Larkspur',
  cube: 'Orders',
  measures: [{ measure: '[Measures].[Each]', show: 'share-of-row', colours: 'diverging' }],
  formulas: [{ name: 'Each', formula: 'Revenue / Orders', format: '0.0' }],
  rows: [
    {
      hierarchy: '[Employee]',
      levels: ['[Employee].[Employee]'],
      sort: { measure: '[Measures].[Each]', show: 'share-of-row', descending: true },
      top: { count: 2, measure: '[Measures].[Each]', bottom: true, level: '[Employee].[Employee]', generation: 2 },
    },
  ],
  columns: [{ hierarchy: '[Shipping]', calculated: ['[Shipping].[All Methods].[Delivered]'] }],
  filters: [
    { hierarchy: '[Order Date]', dates: { range: 'last 30 days' } },
    { hierarchy: '[Ship Date]', dates: { from: '2024-01-01', to: '2024-06-30' } },
    {
      hierarchy: '[Product]',
      choices: [{ member: '[Product].[Guitars]', caption: 'Guitars' }],
      exceptions: [{ member: '[Product].[Guitars].[Bass]', caption: 'Bass', ancestors: ['[Product].[Guitars]'] }],
      text: { level: '[Product].[Brand]', test: 'startsWith', text: 'a' },
      value: { level: '[Product].[Product]', measure: '[Measures].[Revenue]', test: 'between', bound: 1, upper: 2 },
    },
  ],
};

test('a link and a saved view of version 2 open', () => {
  const { view } = openLink(linkOf(SECOND_VIEW).replace('v1', 'v2'));
  expect(view).toMatchObject(SECOND_VIEW);
  expect(viewFromJson({ ...SECOND_VIEW, version: 2 })).toEqual({ view });
  expect(viewFromJson(viewToJson(view))).toEqual({ view });
});

test('a view comes back from its link', () => {
  const { view } = openLink(FIRST_LINK);
  expect(openLink(linkTo(view))).toEqual({ view });
});

test('what a link leaves out has its default, and what it adds is ignored', () => {
  expect(openLink(linkOf({ catalog: 'a', cube: 'b', later: 1 }))).toEqual({
    view: {
      catalog: 'a',
      cube: 'b',
      measures: [],
      formulas: [],
      measuresOn: 'columns',
      rows: [],
      columns: [],
      filters: [],
      totals: true,
      hideEmpty: true,
      display: 'table',
    },
  });
});

test.each([
  { rule: 'is cut short', link: FIRST_LINK.slice(0, 200), problem: /damaged/ },
  { rule: 'is no view', link: '#top', problem: /damaged/ },
  { rule: 'has a value of the wrong type', link: linkOf({ ...FIRST_VIEW, rows: 7 }), problem: /damaged/ },
  { rule: 'has more than a name', link: linkOf({ ...FIRST_VIEW, measures: ['[a]} ON 0 --'] }), problem: /damaged/ },
  { rule: 'has a field of nothing', link: linkOf({ ...FIRST_VIEW, rows: [{ hierarchy: '[a]' }] }), problem: /damaged/ },
  { rule: 'is of a later version', link: FIRST_LINK.replace('v1', 'v3'), problem: /later release/ },
])('refuses a link that $rule', ({ link, problem }) => {
  expect(openLink(link)).toEqual({ problem: expect.stringMatching(problem) });
});
