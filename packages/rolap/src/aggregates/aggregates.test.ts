import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { watch } from '../../test/fixture.ts';
import { type Asked, cellsOf, grid, ON, openShopDatabase, shopSchema, tablesRead } from '../../test/shop-aggregates.ts';
import { createEngine, settingsFromProperties } from '../index.ts';

const database = await openShopDatabase();
afterAll(() => database.close());

const JOINED = 'sale JOIN day USING (day_id) JOIN buyer USING (buyer_id)';
const SUMS = 'SUM(amount) AS amount, COUNT(*) AS fact_count';
const BUYERS = `${SUMS}, COUNT(DISTINCT buyer_id) AS buyers`;
const by = (keys: string, measures = SUMS, from = JOINED) => `SELECT ${keys}, ${measures} FROM ${from} GROUP BY ALL`;

const YEARS = '[Day].[Year].Members';
const QUARTERS = '[Day].[Quarter].Members';
const TAKINGS = grid('Takings', YEARS);
const DECLARED = `<AggFactCount column="N"/><AggMeasure name="[Measures].[Takings]" column="TOTAL"/>
  <AggLevel name="[Day].[Year]" column="Y"/>`;
const ODD = by('yr AS y', 'SUM(amount) AS total, COUNT(*) AS n');
const CLOSED = 'sale JOIN clerk_closure USING (clerk_id) JOIN day USING (day_id)';

interface Rule extends Partial<Asked> {
  rule: string;
  /** One SELECT stands for `agg_a_sale`. */
  tables: string | Record<string, string>;
  /** Either `agg_a_sale`, or the facts if there is a reason. */
  reads?: string;
  because?: string;
}

async function create(tables: Rule['tables']) {
  for (const [name, select] of Object.entries(typeof tables === 'string' ? { agg_a_sale: tables } : tables)) {
    await database.execute(`CREATE TABLE ${name} AS ${select}`);
    onTestFinished(() => database.dropTable({ name }));
  }
}

function rules(title: string, rows: Rule[]) {
  describe(title, () => {
    test.each(rows)('$rule', async ({ tables, because, reads = because ? 'sale' : 'agg_a_sale', ...asked }) => {
      await create(tables);
      const { read, reasons } = await tablesRead(database, { mdx: TAKINGS, ...asked });
      expect(read).toBe(reads);
      expect(reasons).toContain(because ?? '');
    });
  });
}

rules('the default rules', [
  { rule: 'a level by its column', tables: by('yr') },
  { rule: 'a level by hierarchy and level', tables: by('yr AS day_year') },
  { rule: 'a level by hierarchy and column', tables: by('yr AS day_yr') },
  { rule: 'a level by usage prefix', tables: by('yr AS sold_yr') },
  {
    rule: 'a space is an underscore',
    tables: by('land AS home_place_land'),
    mdx: grid('Takings', '[Home Place].Children'),
  },
  { rule: 'a foreign key, in any case', tables: by('day_id AS "DAY_ID"'), mdx: grid('Takings', QUARTERS) },
  { rule: 'a measure by its name', tables: by('yr', 'SUM(amount) AS takings, COUNT(*) AS fact_count') },
  {
    rule: 'a measure by aggregator',
    tables: by('yr', `${SUMS}, MAX(amount) AS amount_max`),
    mdx: grid('Top Sale', YEARS),
  },
  {
    rule: 'a bare column is the sum alone',
    tables: by('yr'),
    mdx: grid('Top Sale', YEARS),
    because: 'no max of amount',
  },
  { rule: 'the fact count is needed', tables: by('yr', 'SUM(amount) AS amount'), because: 'fact count' },
  { rule: 'the name must match', tables: { agg_sale: by('yr'), agg_a_sale_old: by('yr') }, reads: 'sale' },
  { rule: 'an unknown column is rolled up', tables: by('yr, rating AS stars') },
  { rule: 'a level needs those above it', tables: by('qtr'), mdx: grid('Takings', QUARTERS), because: 'no level' },
  { rule: 'a virtual cube reads its base cube’s', tables: by('yr'), mdx: grid('Takings', YEARS, 'Both') },
  { rule: 'nothing without Read', tables: by('yr'), settings: { useAggregates: true }, reads: 'sale' },
  { rule: 'nothing without Use', tables: by('yr'), settings: { readAggregates: true }, reads: 'sale' },
]);

rules('declarations', [
  {
    rule: 'AggName, in any case',
    tables: { odd: ODD },
    schema: shopSchema(`<AggName name="ODD">${DECLARED}</AggName>`),
    reads: 'odd',
  },
  {
    rule: 'ignorecase="false"',
    tables: { odd: ODD },
    schema: shopSchema(`<AggName name="odd" ignorecase="false">${DECLARED}</AggName>`),
    because: 'no column "N"',
  },
  {
    rule: 'a missing table is passed over',
    tables: {},
    schema: shopSchema(`<AggName name="odd">${DECLARED}</AggName>`),
    because: 'no such table',
  },
  {
    rule: 'AggPattern, with an AggExclude',
    tables: { odd_1: ODD, odd_2: ODD, an_odd_0: ODD },
    schema: shopSchema(`<AggPattern pattern="odd_\\d">${DECLARED}<AggExclude name="odd_1"/></AggPattern>`),
    reads: 'odd_2',
  },
  {
    rule: 'AggExclude by name',
    tables: by('yr'),
    schema: shopSchema('<AggExclude name="AGG_a_sale"/>'),
    because: 'AggExclude',
  },
  {
    rule: 'another cube’s AggExclude',
    tables: by('yr'),
    schema: shopSchema('', '<AggExclude pattern=".*"/>'),
    because: 'AggExclude',
  },
  {
    rule: 'AggForeignKey',
    tables: by('buyer_id AS who, yr AS y', 'SUM(amount) AS total, COUNT(*) AS n'),
    schema: shopSchema(
      `<AggName name="agg_a_sale">${DECLARED}<AggForeignKey factColumn="buyer_id" aggColumn="who"/></AggName>`,
    ),
    mdx: grid('Takings', `${YEARS} * [Gender].Members`),
  },
  {
    rule: 'a level that is not collapsed gives those above it',
    tables: by('town, yr AS y', 'SUM(amount) AS total, COUNT(*) AS n'),
    schema: shopSchema(
      `<AggName name="agg_a_sale">${DECLARED}<AggLevel name="[Home Place].[Town]" column="town" collapsed="false"/></AggName>`,
    ),
    mdx: grid('Takings', '[Home Place].Members'),
  },
  {
    rule: 'an unknown level',
    tables: ODD,
    schema: shopSchema(`<AggName name="agg_a_sale">${DECLARED}<AggLevel name="[Day].[Era]" column="y"/></AggName>`),
    because: 'no level [Day].[Era]',
  },
]);

const WIDE = by('yr', `${SUMS}, 0 AS a, 0 AS b, 0 AS c, 0 AS d, 0 AS e`);
rules('the choice', [
  {
    rule: 'the fewest rows',
    tables: { agg_a_sale: by('yr, channel'), agg_b_sale: WIDE },
    reads: 'agg_b_sale',
    because: 'no larger',
  },
  {
    rule: 'the least volume',
    tables: {
      agg_a_sale: by('yr, channel'),
      agg_b_sale: by('yr', `${SUMS}, ${[...'abcdefgh'].map((name) => `0 AS ${name}`)}`),
    },
    settings: settingsFromProperties({
      'mondrian.rolap.aggregates.Use': 'true',
      'mondrian.rolap.aggregates.Read': 'true',
      'mondrian.rolap.aggregates.ChooseByVolume': 'true',
    }),
  },
  {
    rule: 'approxRowCount',
    tables: { agg_a_sale: by('yr, qtr'), odd: ODD },
    schema: shopSchema(`<AggName name="odd" approxRowCount="9000">${DECLARED}</AggName>`),
  },
  {
    rule: 'each grain reads its own table',
    tables: { agg_a_sale: by('yr'), agg_b_sale: by('gender') },
    mdx: grid('Takings', `{${YEARS} * {[Gender].[All Genders]}, {[Day].[All Days]} * [Gender].Children}`),
    reads: 'agg_a_sale,agg_b_sale',
  },
  {
    rule: 'a compound slicer on its levels',
    tables: by('yr, qtr, gender'),
    mdx: `${grid('Takings', '[Gender].Members')} WHERE {[Day].[2023], [Day].[2024].[2]}`,
  },
  {
    rule: 'a compound slicer below them',
    tables: by('yr, gender'),
    mdx: `${grid('Takings', '[Gender].Members')} WHERE {[Day].[2023], [Day].[2024].[2]}`,
    because: 'no level [Day].[Quarter]',
  },
  { rule: 'a role’s filter on its levels', tables: by('yr, gender'), role: 'Women' },
  { rule: 'a role’s filter on another', tables: by('yr'), role: 'Women', because: 'no level [Gender].[Gender]' },
  { rule: 'a snapshot reads the facts', tables: by('yr'), settings: { ...ON, snapshotReads: true }, reads: 'sale' },
]);

rules('counts and averages', [
  { rule: 'a count is the fact count', tables: by('yr, qtr'), mdx: grid('Lines', YEARS) },
  { rule: 'an average is the sum over it', tables: by('yr, qtr'), mdx: grid('Mean Sale', YEARS) },
  {
    rule: 'stored averages are weighted',
    tables: by('yr, land', 'AVG(amount) AS mean_sale, COUNT(*) AS fact_count'),
    mdx: grid('Mean Sale', YEARS),
  },
  {
    rule: 'the fact count counts no NULLs',
    tables: by('yr', `${SUMS}, SUM(rating) AS rating_sum`),
    mdx: grid('Mean Rating', YEARS),
    because: 'NULL in some facts',
  },
  {
    rule: 'a count of its own does',
    tables: by('yr, qtr', `${SUMS}, SUM(rating) AS rating_sum, COUNT(rating) AS rating_count`),
    mdx: grid('Mean Rating', YEARS),
  },
]);

rules('distinct counts', [
  { rule: 'at the table’s grain', tables: by('yr, qtr', BUYERS), mdx: grid('Buyers', QUARTERS) },
  {
    rule: 'at its grain through the slicer',
    tables: by('yr, channel', BUYERS),
    mdx: `${grid('Buyers', YEARS)} WHERE [Channel].[Web]`,
  },
  {
    rule: 'not above it',
    tables: by('yr, qtr', BUYERS),
    mdx: grid('Buyers', YEARS),
    because: 'cannot be rolled up over qtr',
  },
  {
    rule: 'not under a compound slicer',
    tables: by('yr, channel', BUYERS),
    mdx: `${grid('Buyers', '[Channel].Children')} WHERE {${YEARS}}`,
    because: 'cannot be rolled up',
  },
  { rule: 'over what the key determines', tables: by('yr, gender, land', BUYERS), mdx: grid('Buyers', YEARS) },
  {
    rule: 'not over an unknown column',
    tables: by('yr, rating AS stars', BUYERS),
    mdx: grid('Buyers', YEARS),
    because: 'finer than the cells',
  },
  { rule: 'from the key itself', tables: by('buyer_id, yr, qtr'), mdx: grid('Buyers', '[Day].Members') },
]);

rules('parent-child levels', [
  { rule: 'from their own key', tables: by('clerk_id'), mdx: grid('Takings', '[Clerk].Members') },
  {
    rule: 'from a closure aggregate',
    tables: by('boss_id, yr', SUMS, CLOSED),
    mdx: grid('Takings', '[Clerk].[Clerk].Members'),
  },
  {
    rule: 'a subtree’s distinct count',
    tables: by('boss_id, yr', BUYERS, CLOSED),
    mdx: grid('Buyers', `[Clerk].[1].Children * ${YEARS}`),
  },
  {
    rule: 'a closure aggregate gives no total',
    tables: by('boss_id, yr', SUMS, CLOSED),
    because: 'once for each matching row',
  },
  {
    rule: 'a declared closure aggregate',
    tables: by('boss_id AS head, yr AS y', 'SUM(amount) AS total, COUNT(*) AS n', CLOSED),
    schema: shopSchema(
      `<AggName name="agg_a_sale">${DECLARED}<AggLevel name="[Clerk$Closure].[Closure]" column="head"/></AggName>`,
    ),
    mdx: grid('Takings', `{[Clerk].[1], [Clerk].[1].[2]} * ${YEARS}`),
  },
]);

const WEB = by('yr AS y', 'SUM(amount) AS total, COUNT(*) AS n', `${JOINED} WHERE channel = 'Web'`);
const FOR_WEB = shopSchema('', `<AggName name="agg_a_sale">${DECLARED}</AggName>`);
rules('tables that do not have the same facts', [
  { rule: 'a stale one', tables: by('yr', SUMS, `${JOINED} WHERE day_id < 23`), because: 'stands for 575 facts' },
  {
    rule: 'a filtered cube and the rules',
    tables: by('yr'),
    mdx: grid('Takings', YEARS, 'Web'),
    because: 'filters its facts',
  },
  { rule: 'a filtered cube and its own table', tables: WEB, schema: FOR_WEB, mdx: grid('Takings', YEARS, 'Web') },
  { rule: 'that table and another cube', tables: WEB, schema: FOR_WEB, because: 'filters the facts differently' },
  {
    rule: 'its own table, made without the filter',
    tables: ODD,
    schema: FOR_WEB,
    mdx: grid('Takings', YEARS, 'Web'),
    because: 'stands for 600 facts',
  },
]);

const DANGLING = shopSchema().replaceAll('<Table name="day"/>', '<Table name="some_days"/>');
const SOME_DAYS = { some_days: 'SELECT * FROM day WHERE day_id > 2' };
const INNER = { ...SOME_DAYS, agg_a_sale: by('yr', SUMS, 'sale JOIN some_days USING (day_id)') };
rules('dangling keys', [
  { rule: 'an inner join serves its own levels', tables: INNER, schema: DANGLING },
  {
    rule: 'but no total',
    tables: INNER,
    schema: DANGLING,
    mdx: grid('Takings', '[Day].[All Days]'),
    because: 'stands for 525 facts',
  },
  {
    rule: 'a foreign key serves both',
    tables: { ...SOME_DAYS, agg_a_sale: by('day_id') },
    schema: DANGLING,
    mdx: grid('Takings', '[Day].Members'),
  },
]);

describe('a rules file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-rules-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const RULES = `<AggRules tag="Ours">
    <TableMatch id="t" pretemplate="sum_" posttemplate="_\\d+" basename="s(.*)"/>
    <AggRule tag="Other" enabled="false"/>
    <AggRule tag="Mine">
      <TableMatchRef refId="t"/>
      <FactCountMatch id="c" factCountName="rows_in" charcase="upper"/>
      <ForeignKeyMatch id="k" pretemplate="fk_"/>
      <IgnoreMap id="i"><Regex id="r">.*_old</Regex></IgnoreMap>
      <LevelMap id="l"><Regex id="r" space="">l_\${hierarchy_name}_\${level_name}</Regex></LevelMap>
      <MeasureMap id="m"><Regex id="r" charcase="lower"> \${measure_name}(_.+)? </Regex></MeasureMap>
    </AggRule>
  </AggRules>`;
  const settingsFor = (content: string | Uint8Array | undefined, tag = 'Mine', asUrl = false) => {
    const path = join(folder, content === undefined ? 'Missing.xml' : 'Rules.xml');
    if (content !== undefined) writeFileSync(path, content);
    const rules = asUrl ? pathToFileURL(path).href : path;
    return {
      ...ON,
      ...settingsFromProperties({
        'mondrian.rolap.aggregates.rules': rules,
        'mondrian.rolap.aggregates.rule.tag': tag,
      }),
    };
  };

  test.each([
    { form: 'by path', content: RULES },
    { form: 'by URL', content: RULES, asUrl: true },
    { form: 'in UTF-16', content: Buffer.from(`\ufeff${RULES}`, 'utf16le') },
  ])('takes the place of the default rules, $form', async ({ content, asUrl }) => {
    const measures = 'SUM(amount) AS takings_all, 0 AS takings_old, COUNT(*) AS "ROWS_IN"';
    await create({
      agg_a_sale: by('yr, land'),
      sum_ale_1: by('day_id AS fk_day_id, land AS l_homeplace_land', `0 AS takings_x_old, ${measures}`),
    });
    const mdx = grid('Takings', `${YEARS} * [Home Place].Children`);
    expect((await tablesRead(database, { mdx, settings: settingsFor(content, 'Mine', asUrl) })).read).toBe('sum_ale_1');
  });

  test.each([
    { content: undefined, says: 'Missing.xml' },
    { content: '<AggRules><AggRule>', says: 'unclosed tag' },
    { content: '<Schema/>', says: 'not AggRules' },
    { content: RULES, tag: 'Other', says: 'No AggRule has the tag "Other"' },
    { content: RULES.replace('refId="t"', 'refId="u"'), says: 'No TableMatch has the id "u"' },
    { content: RULES.replace('level_name', 'level'), says: 'no parameter' },
    { content: RULES.replace('.*_old', '(old'), says: 'not a regular expression' },
  ])('is refused: $says', async ({ content, tag, says }) => {
    const engine = await createEngine({
      schema: shopSchema(),
      database: database,
      settings: settingsFor(content, tag),
    });
    await expect(engine.query(TAKINGS)).rejects.toMatchObject({
      code: 'CONFIG_AGGREGATE_RULES',
      message: expect.stringContaining(says),
    });
  });
});

describe('a running engine', () => {
  async function running(settings: Asked['settings'] = ON) {
    await create(by('yr'));
    const { engine, sent } = await watch(database, shopSchema(), { settings });
    const expected = (await database.execute(`SELECT SUM(amount) FROM ${JOINED} GROUP BY yr ORDER BY yr`)).rows.flat();
    const readsAggregate = async () => {
      await engine.cache.flush();
      sent.length = 0;
      expect(await cellsOf(engine, TAKINGS)).toEqual(expected);
      return sent.some(({ sql }) => /"yr".*from "agg_a_sale".*group by/is.test(sql));
    };
    return { engine, sent, readsAggregate };
  }

  test('takes a table offline, and brings it back', async () => {
    const { engine, readsAggregate } = await running();
    expect(await readsAggregate()).toBe(true);
    engine.aggregates.takeOffline('AGG_A_SALE');
    expect(await readsAggregate()).toBe(false);
    expect((await engine.aggregates.list())[0]).toMatchObject({
      cube: 'Sales',
      table: 'agg_a_sale',
      origin: 'rules',
      isOnline: false,
      rows: 2,
    });
    engine.aggregates.bringOnline('agg_a_sale');
    expect(await readsAggregate()).toBe(true);
  });

  test('reads the facts when a table has been dropped', async () => {
    const { engine } = await running();
    await engine.query(TAKINGS);
    await database.dropTable({ name: 'agg_a_sale' });
    expect(await cellsOf(engine, grid('Lines', YEARS))).toEqual([300, 300]);
  });

  test('counts the facts once, and not at all without checkAggregates', async () => {
    const { engine, sent } = await running({ ...ON, rollUpFromCache: false });
    const readsOfFacts = (statements) => statements.filter(({ sql }) => sql.includes('from "sale"')).length;
    await engine.query(TAKINGS);
    await engine.query(grid('Takings', '[Day].[All Days]'));
    expect(readsOfFacts(sent)).toBe(1);
    const trusting = await watch(database, shopSchema(), { settings: { ...ON, checkAggregates: false } });
    await trusting.engine.query(TAKINGS);
    expect(readsOfFacts(trusting.sent)).toBe(0);
  });

  test.each([
    { when: 'while it is off', settings: {}, mdx: TAKINGS, looks: false },
    { when: 'before cells are read', settings: ON, mdx: `SELECT {} ON 0, ${YEARS} ON 1 FROM Sales`, looks: false },
    { when: 'when cells are read', settings: ON, mdx: TAKINGS, looks: true },
  ])('looks for tables $when: $looks', async ({ settings, mdx, looks }) => {
    await create(by('yr'));
    const looked = [];
    const columns = (relation, options) => {
      looked.push(relation.name);
      return database.columns(relation, options);
    };
    const engine = await createEngine({ schema: shopSchema(), database: { ...database, columns }, settings });
    await engine.query(mdx);
    expect(looked.includes('agg_a_sale')).toBe(looks);
  });
});
