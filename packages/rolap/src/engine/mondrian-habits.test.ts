import { describe, expect, test } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE period (id INTEGER);
  INSERT INTO period VALUES (1), (2), (3);
  CREATE TABLE shop (id INTEGER, name VARCHAR);
  INSERT INTO shop VALUES (1, 'OR'), (2, 'New York'), (3, 'Idle');
  CREATE TABLE sale (period_id INTEGER, shop_id INTEGER, amount INTEGER);
  INSERT INTO sale VALUES (1, 1, 10), (1, 2, 20), (2, 2, 40);
  CREATE TABLE stock (period_id INTEGER, units INTEGER);
  INSERT INTO stock VALUES (1, 5), (2, 7)`);

const SCHEMA = `<Schema name="S">
  <Dimension name="Time" type="TimeDimension"><Hierarchy hasAll="false" primaryKey="id"><Table name="period"/>
    <Level name="Year" column="id" type="Integer" levelType="TimeYears"/></Hierarchy></Dimension>
  <Dimension name="Shop">
    <Hierarchy name="Shop" hasAll="true" primaryKey="id"><Table name="shop"/><Level name="Name" column="name"/></Hierarchy>
    <Hierarchy name="Numbered" hasAll="true" primaryKey="id"><Table name="shop"/><Level name="Id" column="id" type="Integer"/></Hierarchy>
  </Dimension>
  <Cube name="C"><Table name="sale"/>
    <DimensionUsage name="Time" source="Time" foreignKey="period_id"/><DimensionUsage name="Shop" source="Shop" foreignKey="shop_id"/>
    <Measure name="Amount" column="amount" aggregator="sum"/></Cube>
  <Cube name="Stock"><Table name="stock"/><DimensionUsage name="Time" source="Time" foreignKey="period_id"/>
    <Measure name="Units" column="units" aggregator="sum"/></Cube>
  <VirtualCube name="V" defaultMeasure="Amount"><VirtualCubeDimension name="Time"/><VirtualCubeDimension name="Shop"/>
    <VirtualCubeMeasure cubeName="C" name="[Measures].[Amount]"/><VirtualCubeMeasure cubeName="Stock" name="[Measures].[Units]"/></VirtualCube>
  <Role name="Reader"><SchemaGrant access="all"/></Role>
</Schema>`;

async function ask(mdx, { settings = {}, ...options } = {}) {
  return (await watch(database(), SCHEMA, { settings })).engine.query(mdx, options);
}

const valuesOf = (result) => Array.from({ length: result.cellCount }, (_, index) => result.cell(index).value);
const formula = (text, cube = 'C') => `WITH MEMBER [Measures].[x] AS ${text} SELECT [Measures].[x] ON 0 FROM ${cube}`;

describe.each([
  { sparseEvaluation: 'always', bulkReads: 'always' },
  { sparseEvaluation: false, bulkReads: false },
])('with %o', (ways) => {
  test.each([
    { measure: '([Amount], [Time].PrevMember)', prefix: 'NON EMPTY', values: [20, 10, 40] },
    { measure: '([Amount], [Time].PrevMember)', prefix: '', values: [null, null, 20, 10, 40, null] },
    { measure: 'Sum(LastPeriods(2), [Amount])', prefix: 'NON EMPTY', values: [20, 10, 60, 10, 40] },
    { measure: '([Amount], [Time].CurrentMember)', prefix: '', values: [20, 10, 40] },
    { measure: 'CoalesceEmpty([Amount], 0)', prefix: '', values: [20, 10, 40] },
  ])('$prefix NonEmptyCrossJoin under $measure', async ({ measure, prefix, values }) => {
    const mdx = `WITH MEMBER [Measures].[x] AS ${measure} SELECT [Measures].[x] ON 0,
      ${prefix} NonEmptyCrossJoin([Time].Members, [Shop].[Name].Members) ON 1 FROM C`;
    expect(valuesOf(await ask(mdx, { settings: ways }))).toEqual(values);
  });

  test('NonEmptyCrossJoin does not follow Lag, as in Mondrian, and says so', async () => {
    const mdx = `WITH MEMBER [Measures].[x] AS ([Amount], [Time].CurrentMember.Lag(0)) SELECT [Measures].[x] ON 0,
      NonEmptyCrossJoin([Time].Members, [Shop].[Name].Members) ON 1 FROM C`;
    const result = await ask(mdx, { settings: ways });
    expect([valuesOf(result), result.warnings]).toMatchObject([[20, 10, 40], [{ code: 'MDX_LAGGED_ROWS_LOST' }]]);
  });

  // Mondrian's answers.
  test.each([
    { text: '([Units], [Shop].[All Shops])', value: null },
    { text: '([Units], [Time].[2])', value: 7 },
    { text: '([Amount], [Shop].[All Shops])', value: 30 },
    { text: 'Sum({[Time].[1], [Time].[2]}, ([Units], [Shop].[All Shops]))', value: null },
    { text: 'Sum({[Shop].[All Shops]}, [Units])', value: 5 },
    { text: 'Aggregate({[Shop].[All Shops]} * {[Units], [Amount]})', value: 30 },
    { text: 'ValidMeasure(([Units], [Shop].[All Shops]))', value: 5 },
  ])('with ignoreMeasureForNonJoiningDimension, $text is $value', async ({ text, value }) => {
    const settings = { ...ways, ignoreMeasureForNonJoiningDimension: true };
    expect(valuesOf(await ask(formula(text, 'V'), { settings }))).toEqual([value]);
  });

  test.each(['[Shop].[All Shops]', 'Aggregate({[Shop].[All Shops]})', 'Max({[Shop].[All Shops]})'])(
    'only that setting empties %s for a measure that has no shops',
    async (text) => {
      const mdx = `WITH MEMBER [Shop].[x] AS ${text} SELECT {[Amount], [Units]} ON 0 FROM V WHERE [Shop].[x]`;
      const settings = { ...ways, ignoreMeasureForNonJoiningDimension: true };
      expect(valuesOf(await ask(mdx, { settings }))).toEqual([30, null]);
      expect(valuesOf(await ask(mdx, { settings: ways }))).toEqual([30, 5]);
    },
  );
});

test.each([
  { text: 'Sum(CachedExists([Time].Members * [Shop].[Name].Members, ([Shop].[New York]), "s"), [Amount])', value: 60 },
  {
    text: 'CachedExists([Time].Members * [Shop].[Name].Members, ([Shop].[All Shops], [Time].[2]), "s").Count',
    value: 3,
  },
  { text: 'Sum(StrToSet("{Shop.OR, Shop.New York}", [Shop]), [Amount])', value: 30 },
  { text: 'Sum(StrToSet("{(Time.2, [Shop].New York), (Time.1, Shop.OR)}", CONSTRAINED), [Amount])', value: 50 },
  { text: 'StrToTuple("[Shop].[OR]", [Shop]).UniqueName', value: '[Shop].[OR]' },
  { text: 'StrToTuple("([Shop].[OR])", [Shop]).Item(0).Name', value: 'OR' },
  { text: '[Shop.Shop].[OR]', value: 10 },
  {
    text: 'Parameter("a", NUMERIC, IIf(2 > 1, 10, ParamRef("b"))) * Parameter("b", NUMERIC, ParamRef("a") * 3)',
    value: 300,
  },
  { text: 'Parameter("m", [Shop], CASE WHEN 2 > 1 THEN [Shop].[OR] ELSE ParamRef("m") END)', value: 10 },
  {
    text: 'ParamRef("Role") || " " || ParamRef("Locale")',
    options: { role: 'Reader', locale: 'de-DE' },
    value: 'Reader de_DE',
  },
  { text: 'ParamRef("Role")', value: null },
])('$text is $value', async ({ text, options, value }) => {
  expect(valuesOf(await ask(formula(text), options))).toEqual([value]);
});

test.each([
  { text: 'ParamRef("Jdbc")', code: 'MDX_UNKNOWN_PARAMETER' },
  { text: 'ParamRef("Role")', options: { parameters: { Role: 'Boss' } }, code: 'MDX_INVALID_PARAMETER' },
  { text: 'Parameter("a", NUMERIC, IIf(1 > 2, 10, ParamRef("a")))', code: 'MDX_CYCLE' },
  { text: '[Time.Time].[1]', code: 'MDX_UNKNOWN_NAME' },
])('$text fails with $code', async ({ text, options, code }) => {
  const error = await ask(formula(text), options).then(
    (result) => result.cell(0).error,
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ code });
});

test.each([
  { year: 1, values: [30] },
  { year: 2, values: [40] },
])(
  'a set is evaluated under the slicer, less the member that is made from it: year $year',
  async ({ year, values }) => {
    const mdx = `WITH SET s AS Filter([Shop.Numbered].[Id].Members, [Amount] > 0) MEMBER [Shop].[Picked] AS Aggregate(s)
    SELECT [Amount] ON 0 FROM C WHERE ([Shop].[Picked], [Time].[${year}])`;
    expect(valuesOf(await ask(mdx))).toEqual(values);
  },
);

test('with ssasNaming, the name of a calculated member may leave out its hierarchy', async () => {
  const mdx = 'WITH MEMBER [Shop].[Numbered].[Plan] AS 7 SELECT [Shop].[Plan] ON 0 FROM C';
  expect(valuesOf(await ask(mdx, { settings: { ssasNaming: true } }))).toEqual([7]);
});

test.each([
  { language: '2057', text: '£1,234.50' },
  { language: 'IIf([Amount] > 0, 2057, 1033)', text: '£1,234.50' },
  { language: 'NULL', text: '$1,234.50' },
])('LANGUAGE = $language formats a cell as $text', async ({ language, text }) => {
  const result = await ask(formula(`1234.5, LANGUAGE = ${language}, FORMAT_STRING = 'Currency'`));
  expect(result.cell(0).formatted).toBe(text);
});

test('text after the expression in a quoted formula is ignored, with a warning that points at it', async () => {
  const mdx = formula(`'[Amount] / 4, FORMAT_STRING = "0%"'`);
  const result = await ask(mdx);
  const [{ code, span }] = result.warnings;
  expect([valuesOf(result), code, mdx.slice(span.start, span.end)]).toEqual([
    [7.5],
    'MDX_TEXT_IGNORED',
    ', FORMAT_STRING = "0%"',
  ]);
});
