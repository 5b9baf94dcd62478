import { openSample, sampleSchema } from '@cubewright/sample';
import { loadSchema, writeSchema } from '@cubewright/schema';
import { definePlugin } from '@cubewright/udf-sdk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { tablesRead } from '../../test/shop-aggregates.ts';
import { buildAggregates, recommendAggregates } from '../aggregates.ts';
import { checkSchema, createEngine } from '../index.ts';

// Day keys and month names are out of order, so only the ordinal says which is later. Day 99 and shop 9 have no row.
const database = useDatabase(`
  CREATE TABLE period (id INTEGER, month_name TEXT, month_order INTEGER, day_order INTEGER);
  INSERT INTO period VALUES (5, 'Jan', 1, 1), (4, 'Jan', 1, 2), (3, 'Feb', 2, 1), (2, 'Feb', 2, 2), (1, 'Mar', 3, 1);
  CREATE TABLE shop (id INTEGER, region TEXT, name TEXT);
  INSERT INTO shop VALUES (1, 'North', 'Ayr'), (2, 'North', 'Wick'), (3, 'South', 'Rye');
  CREATE TABLE account (id INTEGER, parent INTEGER, name TEXT, op TEXT);
  INSERT INTO account VALUES (1, NULL, 'Profit', NULL), (2, 1, 'Sales', '+'), (3, 1, 'Costs', '-'), (4, 3, 'Rent', '+'),
    (5, 3, 'Rebate', '-'), (6, NULL, 'Memo', '~');
  CREATE TABLE fact (id INTEGER, day_id INTEGER, shop_id INTEGER, account_id INTEGER, amount DECIMAL(8, 1), on_date DATE, note TEXT);
  INSERT INTO fact VALUES
    (1, 5, 1, 2, 10, '2024-01-01', 'a'), (2, 5, 2, 4, 20, '2024-01-01', 'b'), (3, 4, 1, 2, 40, '2024-01-02', 'c'),
    (4, 3, 1, 4, 10, '2024-02-01', 'd'), (5, 3, 3, 5, 2.5, '2024-02-01', 'e'), (6, 2, 3, 3, 100, '2024-02-02', 'f'),
    (7, 2, 3, 6, 300, '2024-02-02', 'g'), (8, 99, 9, 2, 1000, NULL, 'h'), (9, 4, 1, 2, NULL, '2024-01-02', 'i')`);

const TIME = `<Dimension name="Time" type="TimeDimension" foreignKey="day_id"><Hierarchy hasAll="true" primaryKey="id">
  <Table name="period"/><Level name="Month" column="month_name" ordinalColumn="month_order" levelType="TimeMonths"/>
  <Level name="Day" column="id" type="Integer" ordinalColumn="day_order" uniqueMembers="true" levelType="TimeDays"/>
  </Hierarchy></Dimension>`;
const SHOP = `<Dimension name="Shop" foreignKey="shop_id"><Hierarchy hasAll="true" primaryKey="id"><Table name="shop"/>
  <Level name="Region" column="region"/><Level name="Shop" column="id" type="Integer" nameColumn="name" uniqueMembers="true"/>
  </Hierarchy></Dimension>`;
const account = (
  more = '',
) => `<Dimension name="Account" foreignKey="account_id"><Hierarchy hasAll="true" primaryKey="id">
  <Table name="account"/><Level name="Account" column="id" type="Integer" nameColumn="name" parentColumn="parent" uniqueMembers="true" ${more}/>
  </Hierarchy></Dimension>`;
const PLAIN = TIME + SHOP + account();
const SIGNED = TIME + SHOP + account('unaryOperatorColumn="op"');
const CALENDAR = `${SHOP}<Calendar name="Time" column="on_date"/>`;
const ROLE = `<Role name="Ayr"><SchemaGrant access="all"><CubeGrant cube="C" access="all">
  <HierarchyGrant hierarchy="[Shop]" access="custom" rollupPolicy="partial"><MemberGrant member="[Shop].[North].[Ayr]" access="all"/>
  </HierarchyGrant></CubeGrant></SchemaGrant></Role>`;

const schemaOf = (
  measure,
  dimensions = PLAIN,
  rest = '',
) => `<Schema name="S"><Cube name="C"><Table name="fact"/>${dimensions}
  <Measure name="M" ${measure.includes('column=') ? '' : 'column="amount"'} ${measure}/>
  <Measure name="Rows" column="id" aggregator="count"/><Measure name="Id" column="id" aggregator="max"/></Cube>${rest}</Schema>`;

const spread = { name: 'spread', aggregate: (values) => values.at(-1).value - values[0].value };
const pluginOf = (...aggregators) => [definePlugin({ name: 'test', spiVersion: 1, aggregators })];
const plugins = pluginOf(spread, {
  ...spread,
  name: 'sqlSpread',
  aggregate: () => -1,
  sql: ({ operand }) => `max(${operand}) - min(${operand})`,
});

async function open(schema, options = {}) {
  const engine = await createEngine({ schema, database: database(), plugins, ...options });
  onTestFinished(() => engine.close());
  return engine;
}

async function cells(engine, mdx, options = {}) {
  const result = await engine.query(mdx, options);
  return Array.from(
    { length: result.cellCount },
    (_, ordinal) => result.cell(ordinal).error ?? result.cell(ordinal).value,
  );
}

const on = (set, rest = 'C') => `SELECT ${set} ON 0 FROM ${rest}`;
const where = (slicer) => `SELECT FROM C WHERE ${slicer}`;
const MONTHS = on('{[Time].[All Times], [Time].[Month].Members}');
const ACCOUNTS = on('[Account].Members');
const [SALES, COSTS] = ['Sales', 'Costs'].map((name) => `[Account].[Profit].[${name}]`);
const [RENT, REBATE] = ['Rent', 'Rebate'].map((name) => `${COSTS}.[${name}]`);
const JAN_FEB = '{[Time].[Jan], [Time].[Feb]}';
const MEDIAN = 'aggregator="median"';
const SUM = 'aggregator="sum"';
const LAST = `${SUM} overTime="last"`;
const PER_SHOP = 'overTimePer="[Shop].[Shop]"';

// biome-ignore format: a row for each rule
describe.each([
  ['a median is of the values that are not NULL', MEDIAN, PLAIN, MONTHS, [30, 20, 55, null]],
  ['a percentile is interpolated', 'aggregator="percentile" percentile="25"', PLAIN, MONTHS, [10, 15, 8.125, null]],
  ['the hundredth is the greatest', 'aggregator="percentile" percentile="100"', PLAIN, MONTHS, [1000, 40, 300, null]],
  ['a median of a subtree is of its facts', MEDIAN, PLAIN, ACCOUNTS, [30, 20, 40, 15, 15, 2.5, 300]],
  ['and so is one of a set', MEDIAN, PLAIN, `WITH MEMBER [Time].a AS Aggregate(${JAN_FEB}) ${on('{[Time].a}')}`, [20]],
  ['and of several sets at once', MEDIAN, PLAIN, `WITH MEMBER Measures.x AS Aggregate(LastPeriods(2), Measures.M) ${on('[Time].[Month].Members')} WHERE Measures.x`, [20, 20, 55]],
  ['none is the value of an only fact', 'aggregator="None"', PLAIN, ACCOUNTS, [null, null, null, null, null, 2.5, 300]],
  ['a fact without a value is a second fact', 'aggregator="none"', PLAIN, where('[Time].[Jan].[4]'), [null]],
  ['none may be a text', 'aggregator="none" column="note" datatype="String"', PLAIN, on('[Shop].[North].Children'), [null, 'b']],
  ["a plug-in's is given the values", 'aggregator="spread"', PLAIN, MONTHS, [997.5, 30, 297.5, null]],
  ['or is computed by its SQL', 'aggregator="sqlSpread"', PLAIN, MONTHS, [997.5, 30, 297.5, null]],

  ['last is the last period with facts', LAST, PLAIN, MONTHS, [400, 40, 400, null]],
  ['first is the first', `${SUM} overTime="first"`, PLAIN, MONTHS, [30, 30, 12.5, null]],
  ['average is over the periods with facts', `${SUM} overTime="average"`, PLAIN, MONTHS, [120.625, 35, 206.25, null]],
  ['each cell has its own last period', LAST, PLAIN, on('[Shop].Members'), [400, 10, 10, 20, 400, 400]],
  ['per shop, each has its own in a total too', `${LAST} ${PER_SHOP}`, PLAIN, MONTHS, [430, 60, 410, null]],
  ['and per shop and account', `${LAST} overTimePer="[Shop].[Shop], [Account].[Account]"`, PLAIN, where('[Shop].[North]'), [70]],
  ['averages per shop are added', `${SUM} overTime="average" ${PER_SHOP}`, PLAIN, on('[Shop].Children'), [40, 201.25]],
  ['several periods have one last', LAST, PLAIN, where('{[Time].[Jan], [Time].[Feb].[3]}'), [12.5]],
  ['as has a subselect', LAST, PLAIN, 'SELECT FROM (SELECT {[Time].[Jan], [Time].[Mar]} ON 0 FROM C)', [40]],
  ['and an Aggregate of shops', LAST, PLAIN, `WITH MEMBER [Shop].a AS Aggregate([Shop].[North].Children) ${on('{[Shop].a}')}`, [10]],
  ['and a subtree', LAST, PLAIN, ACCOUNTS, [400, 100, 40, 100, 10, 2.5, 300]],
  ['a distinct count is of the last facts', 'aggregator="distinct-count" column="account_id" overTime="last"', PLAIN, MONTHS, [2, 1, 2, null]],
  ['and so is a median', `${MEDIAN} overTime="last"`, PLAIN, MONTHS, [200, 40, 200, null]],
  ['the best by closing value', LAST, PLAIN, on('TopCount([Shop].[North].Children, 1, Measures.M)'), [20]],
  ['a fact without a date is in no period of a calendar', `${SUM} overTime="first"`, CALENDAR, on('NON EMPTY {[Time].[All Times], [Time].[Month].Members}'), [30, 30, 12.5]],

  ['a child goes into its parent by its sign', SUM, SIGNED, ACCOUNTS, [922.5, 922.5, 1050, 127.5, 30, 2.5, 300]],
  ['signs count where no account is named', SUM, SIGNED, MONTHS, [922.5, 30, -107.5, null]],
  ['a data member has no sign', SUM, SIGNED, where(`${COSTS}.DataMember`), [100]],
  ['a count has no signs', 'aggregator="count"', SIGNED, ACCOUNTS, [8, 7, 3, 4, 2, 1, 1]],
  ['a set is its part of the member that holds it', SUM, SIGNED, where(`{${RENT}, ${REBATE}}`), [27.5]],
  ['however far up that is', SUM, SIGNED, `WITH MEMBER [Account].a AS Aggregate({${SALES}, ${RENT}}) ${on('{[Account].a}')}`, [1020]],
  ['a subselect keeps the signs up to the cell', SUM, SIGNED, `SELECT FROM (SELECT ${RENT} ON 0 FROM C)`, [-30]],
  ['as does a visual total', SUM, SIGNED, on(`VisualTotals({[Account].[Profit], ${COSTS}, ${REBATE}})`), [2.5, -2.5, 2.5]],
  ['a balance has signs', `${LAST} overTimePer="[Account].[Account]"`, SIGNED, ACCOUNTS, [-67.5, -67.5, 40, 107.5, 10, 2.5, 300]],
])('%s', (_, measure, dimensions, mdx, expected) => {
  test('from the facts, and from cells that are cached', async () => {
    const engine = await open(schemaOf(measure, dimensions));
    expect(await cells(engine, mdx)).toEqual(expected);

    const warm = await open(schemaOf(measure, dimensions));
    await warm.query('SELECT Measures.Members ON 0, [Time].[Day].Members * [Shop].[Shop].Members ON 1 FROM C');
    expect(await cells(warm, mdx)).toEqual(expected);
  });
});

// biome-ignore format: a row for each rule
test.each([
  ['the last days of a calendar', LAST, CALENDAR, [400, 10, 10, 20, 400, 400]],
  ['its first days per shop', `${SUM} overTime="first" ${PER_SHOP}`, CALENDAR, [32.5, 30, 10, 20, 2.5, 2.5]],
  ['no day whose key is out of order', LAST, PLAIN, [400, 10, 10, 20, 400, 400]],
])('the database may first be asked for %s', async (_, measure, dimensions, expected) => {
  const engine = await open(schemaOf(measure, dimensions), { settings: { rankInDatabase: 'always' } });
  expect(await cells(engine, on('[Shop].Members'))).toEqual(expected);
});

test('other measures keep the facts that have no period', async () => {
  expect(await cells(await open(schemaOf(LAST)), on('{Measures.M, Measures.[Rows]}'))).toEqual([400, 9]);
});

test("under a role, the last period is that of the role's facts", async () => {
  expect(await cells(await open(schemaOf(LAST, PLAIN, ROLE)), 'SELECT FROM C', { role: 'Ayr' })).toEqual([10]);
});

test.each([
  [LAST, [6, 7]],
  [`${SUM} overTime="first"`, [1, 2]],
  [`${LAST} ${PER_SHOP}`, [2, 4, 6, 7]],
  [`${LAST} overTimePer="[Account].[Account]"`, [3, 4, 5, 6, 7, 9]],
])('the rows behind a cell of %s are those of its periods', async (measure, ids) => {
  const engine = await open(schemaOf(measure));
  const { rows } = await engine.drillthrough('DRILLTHROUGH SELECT Measures.M ON 0 FROM C RETURN Measures.Id');
  expect(rows.flat().toSorted()).toEqual(ids);
});

test.each([
  ['Aggregate', [6, 7]],
  ['Sum', [3, 6, 7, 9]],
])('the rows behind the %s of two balances', async (name, ids) => {
  const engine = await open(schemaOf(LAST));
  const select = `WITH MEMBER Measures.x AS ${name}(${JAN_FEB}, Measures.M) SELECT Measures.x ON 0 FROM C`;
  const { rows } = await engine.drillthrough(`DRILLTHROUGH ${select} RETURN Measures.Id`);
  expect(rows.flat().toSorted()).toEqual(ids);
});

test.each(['xml', 'yaml', 'json'])('all of it is written and read as %s', async (format) => {
  const measure = `aggregator="percentile" percentile="50" overTime="last" overTimeHierarchy="[Time]" ${PER_SHOP}`;
  const { schema } = loadSchema(schemaOf(measure, SIGNED));
  const text = writeSchema(schema, { format });
  expect(loadSchema(text).schema).toEqual(schema);
  expect(await cells(await open(text), 'SELECT FROM C')).toEqual([60]);
});

const virtual = (dimension) => `<VirtualCube name="V"><VirtualCubeDimension cubeName="C" name="${dimension}"/>
  <VirtualCubeMeasure cubeName="C" name="[Measures].[M]"/></VirtualCube>`;

test('a virtual cube takes the last period too', async () => {
  expect(await cells(await open(schemaOf(LAST, PLAIN, virtual('Time'))), 'SELECT FROM V')).toEqual([400]);
});

// biome-ignore format: a row for each rule
test.each([
  ['a percentile without its number', schemaOf('aggregator="percentile"'), 'SCHEMA_MEASURE_OPTION', /from 0 to 100/],
  ['one over 100', schemaOf('aggregator="percentile" percentile="101"'), 'SCHEMA_MEASURE_OPTION', /from 0 to 100/],
  ['a percentile on a sum', schemaOf(`${SUM} percentile="5"`), 'SCHEMA_MEASURE_OPTION', /aggregator is sum/],
  ['overTimePer alone', schemaOf(`${SUM} ${PER_SHOP}`), 'SCHEMA_MEASURE_OPTION', /needs overTime/],
  ['averages of medians to add', schemaOf(`${MEDIAN} overTime="average" ${PER_SHOP}`), 'SCHEMA_MEASURE_OPTION', /sum or count/],
  ['overTime without time', schemaOf(LAST, SHOP), 'SCHEMA_OVER_TIME', /a time dimension/],
  ['a level that is not there', schemaOf(`${LAST} overTimePer="[Shop].[Shops]"`), 'SCHEMA_OVER_TIME', /the level \[Shop\].\[Shops\]/],
  ['a virtual cube without the periods', schemaOf(LAST, PLAIN, virtual('Shop')), 'SCHEMA_OVER_TIME', /"V" needs the dimension "Time"/],
  ['or without the signs', schemaOf(SUM, SIGNED, virtual('Shop')), 'SCHEMA_UNARY_OPERATOR', /"V" needs the dimension "Account"/],
  ['an operator that is none', schemaOf(SUM, account('unaryOperatorColumn="name"')), 'SCHEMA_UNARY_OPERATOR', /must be \+, - or ~/],
])('%s is refused', async (_, schema, code, message) => {
  const attempt = open(schema).then((engine) => engine.query('SELECT FROM C'));
  await expect(attempt).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

describe("a plug-in's aggregator", () => {
  const schema = schemaOf('aggregator="spread"');

  test('is known to the check of a schema only where it is registered', async () => {
    expect(await checkSchema({ schema, plugins })).toEqual([]);
    expect(await checkSchema({ schema })).toMatchObject([{ code: 'SCHEMA_UNKNOWN_AGGREGATOR' }]);
  });

  test.each([
    ['fails', () => JSON.parse('{')],
    ['gives a text', () => 'wide'],
  ])('is named when it %s', async (_, aggregate) => {
    const engine = await open(schema, { plugins: pluginOf({ name: 'spread', aggregate }) });
    await expect(engine.query('SELECT FROM C')).rejects.toThrow('The aggregator "spread" of the plug-in "test"');
  });

  test('may not pass for a built-in one', async () => {
    await expect(open(schemaOf(MEDIAN), { plugins: pluginOf({ ...spread, name: 'median' }) })).rejects.toThrow(
      'built-in',
    );
  });
});

test('a Mondrian 4 schema has the same', async () => {
  const engine = await open(`<Schema name="S" metamodelVersion="4.0">
    <PhysicalSchema><Table name="fact"/><Table name="account" keyColumn="id"/></PhysicalSchema>
    <Cube name="C"><Dimensions>
      <Dimension name="Time" type="TIME" table="fact" key="Day"><Attributes>
        <Attribute name="Day" keyColumn="on_date" levelType="TimeDays"/></Attributes></Dimension>
      <Dimension name="Account" table="account" key="Id"><Attributes>
        <Attribute name="Id" keyColumn="id" hasHierarchy="false"/><Attribute name="Parent" keyColumn="parent" hasHierarchy="false"/></Attributes>
        <Hierarchies><Hierarchy name="Tree"><Level attribute="Id" parentAttribute="Parent" unaryOperatorColumn="op"/></Hierarchy></Hierarchies>
      </Dimension></Dimensions>
      <MeasureGroups><MeasureGroup table="fact"><Measures>
        <Measure name="Net" column="amount" ${SUM}/><Measure name="Closing" column="amount" ${LAST}/><Measure name="Median" column="amount" ${MEDIAN}/>
      </Measures><DimensionLinks><FactLink dimension="Time"/><ForeignKeyLink dimension="Account" foreignKeyColumn="account_id"/></DimensionLinks>
      </MeasureGroup></MeasureGroups></Cube></Schema>`);
  expect(await cells(engine, on('{Measures.Net, Measures.Closing, Measures.[Median]}'))).toEqual([922.5, -100, 30]);
});

describe('a flush', () => {
  const change = async (sql, undo) => {
    await database().execute(sql);
    onTestFinished(() => database().execute(undo));
  };

  test.each([true, 'always'])('of one day moves a balance on to it (rankInDatabase: %s)', async (rankInDatabase) => {
    const engine = await open(schemaOf(LAST, CALENDAR), { settings: { rankInDatabase } });
    expect(await cells(engine, 'SELECT FROM C')).toEqual([400]);
    await change("INSERT INTO fact VALUES (10, 1, 1, 2, 7, '2024-03-01', 'j')", 'DELETE FROM fact WHERE id = 10');
    await engine.cache.flush({ cube: 'C', cells: '[Time].[2024].[Q1].[2024-03]' });
    expect(await cells(engine, 'SELECT FROM C')).toEqual([7]);
  });

  test('of the accounts signs a total anew, although it names none', async () => {
    const engine = await open(schemaOf(SUM, SIGNED));
    expect(await cells(engine, 'SELECT FROM C')).toEqual([922.5]);
    await change("UPDATE account SET op = '+' WHERE id = 6", "UPDATE account SET op = '~' WHERE id = 6");
    await engine.cache.flush({ members: '[Account]' });
    expect(await cells(engine, 'SELECT FROM C')).toEqual([1222.5]);
  });
});

describe('an aggregate table', () => {
  const sample = useDatabase(() => openSample({ size: 100 }));
  const byYear = (measure, cube) => `SELECT Measures.[${measure}] ON 0, [Time].[Year].Members ON 1 FROM ${cube}`;
  const readBy = async (mdx) =>
    (await tablesRead(sample(), { mdx, schema: sampleSchema, settings: { useAggregates: true } })).read;
  const build = (name, cube, levels, measures) => {
    const plan = { format: 'cubewright-aggregates', version: 1, tables: [{ name, cube, levels, measures }] };
    return buildAggregates({ schema: sampleSchema, database: sample(), plan, write: true });
  };

  test('serves a balance only if it has the periods, and never a median', async () => {
    await build('cw_agg_months', 'Stock', ['[Time].[Month]'], ['Last Day', 'Median Count', 'Only Count']);
    expect(await readBy(byYear('Last Day', 'Stock'))).toBe('stock_count');
    expect(await readBy(byYear('Median Count', 'Stock'))).toBe('stock_count');
    await build('cw_agg_days', 'Stock', ['[Time].[Day]'], ['Last Day']);
    expect(await readBy(byYear('Last Day', 'Stock'))).toBe('cw_agg_days');
  });

  test('serves a signed sum only if it has the accounts', async () => {
    await build('cw_agg_years', 'Ledger', ['[Time].[Year]'], ['Amount']);
    expect(await readBy(byYear('Amount', 'Ledger'))).toBe('ledger');
    const options = { schema: sampleSchema, database: sample() };
    const { plan } = await recommendAggregates({ ...options, queries: [byYear('Amount', 'Ledger')], maxRows: 50 });
    await buildAggregates({ ...options, plan, write: true });
    expect(await readBy(byYear('Amount', 'Ledger'))).toMatch(/^cw_agg_/);
  });
});
