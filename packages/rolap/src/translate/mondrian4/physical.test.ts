import { describe, expect, test } from 'vitest';
import { useDatabase, watch } from '../../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE fact (firm INTEGER, code INTEGER, sold DATE, amount INTEGER);
  INSERT INTO fact VALUES (1, 1, '2024-12-28', 1), (1, 2, '2024-12-29', 10), (2, 1, '2024-12-29', 100),
    (2, 2, '2025-01-05', 1000), (2, 9, '2025-01-05', 10000);
  CREATE TABLE shop (firm INTEGER, code INTEGER, label VARCHAR, boss INTEGER, land VARCHAR, town VARCHAR, owner_id INTEGER);
  INSERT INTO shop VALUES (1, 1, 'b', NULL, 'X', 'Ash', 1), (1, 2, 'a', 1, 'Y', 'Ash', 2), (2, 1, NULL, 2, 'Y', 'Ash', 2),
    (2, 2, 'c', NULL, 'Y', 'Elm', NULL);
  CREATE TABLE town (land VARCHAR, town VARCHAR, climate VARCHAR);
  INSERT INTO town VALUES ('X', 'Ash', 'Wet'), ('Y', 'Ash', 'Dry'), ('Z', 'Oak', 'Icy');
  CREATE TABLE owner (id INTEGER, label VARCHAR);
  INSERT INTO owner VALUES (1, 'Ann'), (2, 'Bob');
  CREATE TABLE by_land AS SELECT land, sum(amount) AS total, count(*) AS facts FROM fact JOIN shop USING (firm, code) GROUP BY land;
  CREATE TABLE by_shop AS SELECT firm AS f, code AS c, sum(amount) AS total, count(*) AS facts FROM fact GROUP BY firm, code`);

const columns = (...names) => names.map((name) => `<Column name="${name}"/>`).join('');

function schemaOf({ heading = '', tables = '', dimensions = '', links = '', groups = '', members = '' } = {}) {
  return `<Schema name="S" missingLink="ignore" ${heading}>
    <PhysicalSchema>
      <Table name="fact"/>
      <Table name="shop"><Key>${columns('firm', 'code')}</Key></Table>
      <Table name="town"><Key>${columns('land', 'town')}</Key></Table>
      <Link source="town" target="shop"><ForeignKey>${columns('land', 'town')}</ForeignKey></Link>
      ${tables}
    </PhysicalSchema>
    <Cube name="C">
      <Dimensions>
        <Dimension name="Shop" table="shop" key="Shop">
          <Attributes>
            <Attribute name="Shop" nameColumn="label"><Key>${columns('firm', 'code')}</Key><Property attribute="Climate"/></Attribute>
            <Attribute name="Boss" nameColumn="boss" hasHierarchy="false"><Key>${columns('firm', 'boss')}</Key></Attribute>
            <Attribute name="Land" keyColumn="land"/>
            <Attribute name="Town" keyColumn="town"/>
            <Attribute name="Climate" table="town" keyColumn="climate"/>
            <Attribute name="Owner" keyColumn="owner_id" hasHierarchy="false"/>
          </Attributes>
          <Hierarchies>
            <Hierarchy name="Tree"><Level attribute="Shop" parentAttribute="Boss"/></Hierarchy>
            <Hierarchy name="Places"><Level attribute="Land"/><Level attribute="Town"/><Level attribute="Climate"/></Hierarchy>
          </Hierarchies>
        </Dimension>
        ${dimensions}
      </Dimensions>
      <MeasureGroups>
        <MeasureGroup table="fact">
          <Measures><Measure name="Amount" column="amount" aggregator="sum"/></Measures>
          <DimensionLinks>
            <ForeignKeyLink dimension="Shop"><ForeignKey>${columns('firm', 'code')}</ForeignKey></ForeignKeyLink>
            ${links}
          </DimensionLinks>
        </MeasureGroup>
        ${groups}
      </MeasureGroups>
      <CalculatedMembers>${members}</CalculatedMembers>
    </Cube>
  </Schema>`;
}

/** Each member's path below its hierarchy, with its cell. */
async function answer(set, parts = {}, settings = {}) {
  const { values, sent } = await watch(database(), schemaOf(parts), { settings });
  const cells = Object.entries(await values(set)).map(
    ([name, value]) => `${name.split('].[').slice(2).join('/').slice(0, -1)} ${value}`,
  );
  return { cells, sql: sent.map(({ sql }) => sql).join('\n') };
}

describe.each([{}, { preAggregate: 'always' }])('under %j', (settings) => {
  test.each([
    {
      rule: 'a key of two columns joins by both, and goes by its name with NULL first',
      set: '[Shop].[Shop].Members',
      cells: ['All Shop 11111', '#null 100', 'a 10', 'b 1', 'c 1000'],
    },
    {
      rule: 'a link of two columns leads to an outer table, whose other rows are no members',
      set: '[Climate].Children',
      cells: ['Dry 110', 'Wet 1'],
    },
    {
      rule: 'a member needs no row in the tables of lower levels, and constrains none of its ancestors',
      set: '[Places].Members',
      cells: [
        'All Placess 11111',
        'X 1',
        'X/Ash 111',
        'X/Ash/Wet 1',
        'Y 1110',
        'Y/Ash 111',
        'Y/Ash/Dry 110',
        'Y/Elm 1000',
      ],
    },
    {
      rule: 'a parent has a key of two columns',
      set: '[Tree].[Shop].Members',
      cells: ['b 11', 'b/a 10', 'c 1100', 'c/#null 100'],
    },
    {
      rule: 'a property in another table hides no member',
      set: `Filter([Shop].[Shop].Children, IsEmpty([Shop].[Shop].CurrentMember.Properties("Climate")))`,
      cells: ['c 1000'],
    },
  ])('$rule', async ({ set, cells }) => {
    expect((await answer(set, {}, settings)).cells).toEqual(cells);
  });
});

test('a reference link goes through another dimension', async () => {
  const { cells } = await answer('[Owner].[Name].Children', {
    tables: '<Table name="owner" keyColumn="id"/>',
    dimensions: `<Dimension name="Owner" table="owner"><Attributes><Attribute name="Name" keyColumn="id" nameColumn="label"/></Attributes></Dimension>`,
    links: '<ReferenceLink dimension="Owner" viaDimension="Shop" viaAttribute="Owner"/>',
  });
  expect(cells).toEqual(['Ann 1', 'Bob 110']);
});

test('a date table that the database lacks is worked out, and its last date is left out', async () => {
  const { cells } = await answer('Descendants([Day].[Weeks].[All Weekss], 2)', {
    tables: '<AutoGeneratedDateTable name="days" startDate="2024-12-28" endDate="2024-12-31" keyColumn="the_date"/>',
    dimensions: `<Dimension name="Day" table="days" key="Date">
      <Attributes>
        <Attribute name="Date" keyColumn="the_date" nameColumn="the_day" orderByColumn="time_id"/>
        <Attribute name="Week" keyColumn="week_of_year"/>
      </Attributes>
      <Hierarchies><Hierarchy name="Weeks"><Level attribute="Week"/><Level attribute="Date"/></Hierarchy></Hierarchies></Dimension>`,
    links: '<ForeignKeyLink dimension="Day" foreignKeyColumn="sold"/>',
  });
  expect(cells).toEqual(['1/Sunday 110', '1/Monday null', '52/Saturday 1']);
  expect((await database().tables()).map(({ name }) => name)).not.toContain('days');
});

test('a hanger holds calculated members', async () => {
  const { cells } = await answer('[View].[View].AllMembers', {
    dimensions: '<Dimension name="View" hanger="true"><Attributes><Attribute name="View"/></Attributes></Dimension>',
    members: '<CalculatedMember name="Twice" dimension="View" formula="[View].[All View] * 2"/>',
  });
  expect(cells).toEqual(['All View 11111', 'Twice 22222']);
});

test('a hanger has an All member, at which the facts are, even if it says not', async () => {
  const { cells } = await answer('[Land].Children', {
    dimensions: `<Dimension name="View" hanger="true"><Attributes><Attribute name="View" hierarchyHasAll="false"/></Attributes></Dimension>`,
    members: '<CalculatedMember name="Actual" dimension="View" formula="[Measures].[Amount]"/>',
  });
  expect(cells).toEqual(['X 1', 'Y 1110']);
});

test('names that are not quoted match in any case', async () => {
  const { cells } = await answer('[Sale].Children', {
    heading: 'quoteSql="false"',
    tables: '<Table name="FACT" alias="again"/>',
    dimensions:
      '<Dimension name="Sale" table="again"><Attributes><Attribute name="Sale" keyColumn="Amount"/></Attributes></Dimension>',
    links: '<ForeignKeyLink dimension="Sale" foreignKeyColumn="AMOUNT"/>',
  });
  expect(cells).toEqual(['1 1', '10 10', '100 100', '1000 1000', '10000 10000']);
});

describe('aggregate groups', () => {
  const group = (table, link) => ({
    tables: `<Table name="${table}"/>`,
    groups: `<MeasureGroup table="${table}" type="aggregate">
      <Measures><MeasureRef name="[Measures].[Amount]" aggColumn="total"/><MeasureRef name="Fact Count" aggColumn="facts"/></Measures>
      <DimensionLinks>${link}</DimensionLinks></MeasureGroup>`,
  });
  const copied = group('by_land', '<CopyLink dimension="Shop"><Column name="land" aggColumn="land"/></CopyLink>');
  const keyed = group(
    'by_shop',
    `<ForeignKeyLink dimension="Shop"><ForeignKey>${columns('f', 'c')}</ForeignKey></ForeignKeyLink>`,
  );
  const ON = { useAggregates: true, readAggregates: true };

  test.each([
    { rule: 'a copied column is read', parts: copied, settings: ON, isRead: true },
    { rule: 'a foreign key of two columns is joined', parts: keyed, settings: ON, isRead: true },
    { rule: 'none is read unless the settings say so', parts: keyed, settings: {}, isRead: false },
    {
      rule: 'a missing one is passed over',
      parts: group('by_nothing', '<NoLink dimension="Shop"/>'),
      settings: ON,
      isRead: false,
    },
  ])('$rule', async ({ parts, settings, isRead }) => {
    const { cells, sql } = await answer('[Land].Children', parts, settings);
    expect(cells).toEqual(['X 1', 'Y 1110']);
    expect(/"by_\w+"\."total"/.test(sql)).toBe(isRead);
  });
});
