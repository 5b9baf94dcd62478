import { expect, test } from 'vitest';
import { useDatabase, watch } from '../../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE fact (buyer INTEGER, day_id INTEGER, account_id INTEGER, amount INTEGER);
  INSERT INTO fact VALUES (1, 1, 2, 100), (1, 2, 3, 20), (2, 2, 2, 8), (3, 2, 2, 1);
  CREATE TABLE pair (buyer INTEGER, tag_id INTEGER, part DOUBLE);
  INSERT INTO pair VALUES (1, 1, 0.25), (1, 2, 0.75), (2, 2, 0.5), (2, 3, 0.5);
  CREATE TABLE tag (id INTEGER, label VARCHAR, kind VARCHAR, kind_id INTEGER);
  INSERT INTO tag VALUES (1, 'Jazz', 'Music', 1), (2, 'Rock', 'Music', 1), (3, 'Golf', 'Sport', 2);
  CREATE TABLE kind (id INTEGER, label VARCHAR);
  INSERT INTO kind VALUES (1, 'Music'), (2, 'Sport');
  CREATE TABLE days (id INTEGER, year_number INTEGER);
  INSERT INTO days VALUES (1, 2024), (2, 2024);
  CREATE TABLE account (id INTEGER, parent INTEGER, label VARCHAR, sign VARCHAR);
  INSERT INTO account VALUES (1, NULL, 'Profit', '+'), (2, 1, 'Income', '+'), (3, 1, 'Outlay', '-')`);

const BRIDGE =
  'bridgeTable="pair" factForeignKeyColumn="buyer" bridgeFactKeyColumn="buyer" bridgeDimensionKeyColumn="tag_id"';

const SCHEMA = `<Schema name="S">
  <PhysicalSchema>
    <Table name="fact"/><Table name="pair"/><Table name="tag" keyColumn="id"/><Table name="kind" keyColumn="id"/>
    <Table name="days"/><Table name="account"/>
    <Link source="tag" target="pair" foreignKeyColumn="tag_id"/>
  </PhysicalSchema>
  <Dimension name="Tag" table="tag" key="Tag">
    <Attributes>
      <Attribute name="Tag" keyColumn="id" nameColumn="label"/>
      <Attribute name="Kind" keyColumn="kind"/>
      <Attribute name="Kind Id" keyColumn="kind_id" hasHierarchy="false"/>
    </Attributes>
  </Dimension>
  <Dimension name="Pair" table="pair" key="Buyer" manyToMany="true">
    <Attributes>
      <Attribute name="Buyer" keyColumn="buyer" hasHierarchy="false"/>
      <Attribute name="Kind" table="tag" keyColumn="kind"/>
    </Attributes>
  </Dimension>
  <Cube name="C">
    <Dimensions>
      <Dimension source="Tag"/>
      <Dimension name="Share" source="Tag"/>
      <Dimension source="Pair"/>
      <Dimension name="Part" source="Pair" weightColumn="part"/>
      <Dimension name="Field" table="kind"><Attributes><Attribute name="Field" keyColumn="id" nameColumn="label"/></Attributes></Dimension>
      <Dimension name="Time" table="days" type="TIME" key="Day">
        <Attributes>
          <Attribute name="Year" keyColumn="year_number" levelType="TimeYears"/>
          <Attribute name="Day" keyColumn="id" levelType="TimeDays"/>
        </Attributes>
        <Hierarchies><Hierarchy name="Days"><Level attribute="Year"/><Level attribute="Day"/></Hierarchy></Hierarchies>
      </Dimension>
      <Dimension name="Account" table="account" key="Account">
        <Attributes>
          <Attribute name="Account" keyColumn="id" nameColumn="label" hasHierarchy="false"/>
          <Attribute name="Parent" keyColumn="parent" hasHierarchy="false"/>
        </Attributes>
        <Hierarchies>
          <Hierarchy name="Chart"><Level attribute="Account" parentAttribute="Parent"/></Hierarchy>
        </Hierarchies>
      </Dimension>
    </Dimensions>
    <MeasureGroups>
      <MeasureGroup table="fact">
        <Measures>
          <Measure name="Amount" column="amount" aggregator="sum"/>
          <Measure name="Median" column="amount" aggregator="median"/>
          <Measure name="Top" column="amount" aggregator="percentile" percentile="90"/>
          <Measure name="Closing" column="amount" aggregator="sum" overTime="last"/>
        </Measures>
        <DimensionLinks>
          <BridgeLink dimension="Tag" ${BRIDGE}/>
          <BridgeLink dimension="Share" ${BRIDGE} aggregation="weighted" weightColumn="part"/>
          <ForeignKeyLink dimension="Pair" foreignKeyColumn="buyer"/>
          <ForeignKeyLink dimension="Part" foreignKeyColumn="buyer"/>
          <ReferenceLink dimension="Field" viaDimension="Tag" viaAttribute="Kind Id"/>
          <ForeignKeyLink dimension="Time" foreignKeyColumn="day_id"/>
          <ForeignKeyLink dimension="Account" foreignKeyColumn="account_id"/>
        </DimensionLinks>
      </MeasureGroup>
    </MeasureGroups>
  </Cube>
</Schema>`;

const SIGNED = SCHEMA.replace('parentAttribute="Parent"', '$& unaryOperatorColumn="sign"');

test.each([
  { rule: 'a bridge gives a fact whole to each member', set: '[Tag].[Tag].Members', values: [129, 8, 120, 128] },
  { rule: 'and once to what they share', set: '[Tag].[Kind].Children', values: [128, 8] },
  { rule: 'a weighted bridge shares it out', set: '[Share].[Tag].Children', values: [4, 30, 94] },
  { rule: 'a reference goes on across a bridge', set: '[Field].Children', values: [128, 8] },
  { rule: 'a dimension is many-to-many', set: '[Pair].Children', values: [128, 8] },
  { rule: 'and a use of it has weights', set: '[Part].Children', values: [124, 4] },
  { rule: 'a median', set: '{[Measures].[Median]}', values: [(8 + 20) / 2] },
  { rule: 'a percentile', set: '{[Measures].[Top]}', values: [20 + 0.7 * 80] },
  { rule: 'the last period', set: '{([Measures].[Closing], [Time].[Days].[2024])}', values: [29] },
  { rule: 'the last period, in another hierarchy', set: '{([Measures].[Closing], [Time].[Day].[1])}', values: [100] },
  { rule: 'a signed account', set: '{[Account].[Profit]}', values: [109 - 20], schema: SIGNED },
])('$rule', async ({ set, values, schema = SCHEMA }) => {
  const found = await (await watch(database(), schema)).values(set);
  expect(Object.values(found)).toEqual(values.map((value) => expect.closeTo(value, 6)));
});
