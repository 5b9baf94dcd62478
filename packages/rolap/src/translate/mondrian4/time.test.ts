import { expect, test } from 'vitest';
import { useDatabase, watch } from '../../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE sale (sold DATE, month_id INTEGER, amount INTEGER);
  INSERT INTO sale VALUES ('2023-03-05', 202303, 50), ('2024-01-10', 202401, 10), ('2024-02-10', 202402, 20), ('2024-03-10', 202403, 60);
  CREATE TABLE refund (paid DATE, amount INTEGER);
  INSERT INTO refund VALUES ('2024-03-31', 7), ('2025-01-01', 3);
  CREATE TABLE months AS SELECT y * 100 + m AS id, y, m FROM range(2023, 2025) a (y), range(1, 13) b (m)`);

const SCHEMA = `<Schema name="S" missingLink="ignore">
  <PhysicalSchema><Table name="sale"/><Table name="refund"/><Table name="months" keyColumn="id"/></PhysicalSchema>
  <Cube name="C">
    <Dimensions>
      <Dimension name="Time" table="months" type="TIME" key="Month">
        <Attributes>
          <Attribute name="Year" keyColumn="y" levelType="TimeYears"/>
          <Attribute name="Month" keyColumn="id" nameColumn="m" levelType="TimeMonths" hasHierarchy="false"/>
        </Attributes>
        <Hierarchies><Hierarchy name="Time"><Level attribute="Year"/><Level attribute="Month"/></Hierarchy></Hierarchies>
      </Dimension>
    </Dimensions>
    <Calendar name="Date" column="sold" weeks="true"/>
    <TimeCalculations name="Period" hierarchy="[Date].[Date]"/>
    <MeasureGroups>
      <MeasureGroup table="sale">
        <Measures><Measure name="Sold" column="amount" aggregator="sum"/></Measures>
        <DimensionLinks><ForeignKeyLink dimension="Time" foreignKeyColumn="month_id"/></DimensionLinks>
      </MeasureGroup>
      <MeasureGroup table="refund">
        <Measures><Measure name="Refunded" column="amount" aggregator="sum"/></Measures>
        <DimensionLinks><ForeignKeyLink dimension="Date" foreignKeyColumn="paid"/></DimensionLinks>
      </MeasureGroup>
    </MeasureGroups>
    <TimeCalcs>
      <TimeCalc name="On Last Year" type="yoy" measure="Sold"/>
      <TimeCalc name="On Last Month" type="pop" measure="[Measures].[Sold]"/>
      <TimeCalc name="So Far" type="ytd" measure="Sold" timeDimension="Time"/>
      <TimeCalc name="Two Months" type="rolling" measure="Sold" window="2"/>
      <TimeCalc name="Mean" type="rolling" measure="Sold" window="3" function="avg" timeDimension="Date"/>
    </TimeCalcs>
  </Cube>
</Schema>`;

const MARCH = '[Time].[Time].[2024].[3]';

test.each([
  { measure: 'On Last Year', at: MARCH, value: (60 - 50) / 50 },
  { measure: 'On Last Year', at: '[Time].[Time].[2024].[2]', value: null },
  { measure: 'On Last Month', at: MARCH, value: (60 - 20) / 20 },
  { measure: 'So Far', at: MARCH, value: 10 + 20 + 60 },
  { measure: 'Two Months', at: MARCH, value: 20 + 60 },
  { measure: 'Mean', at: '[Date].[Date].[2024].[Q1].[2024-03]', value: (10 + 20 + 60) / 3 },
  { measure: 'Sold', at: '([Date].[Date].[2024], [Period].[Year Ago])', value: 50 },
  { measure: 'Refunded', at: '([Date].[Date].[2025], [Period].[Year Ago])', value: 7 },
  { measure: 'Refunded', at: '[Date].[Weekly].[2025]', value: 3 },
])('$measure at $at', async ({ measure, at, value }) => {
  const { values } = await watch(database(), SCHEMA);
  expect(Object.values(await values(`{${at}}`, measure))).toEqual([value]);
});

test("a calendar has Mondrian 4's names, and the years of every group", async () => {
  const { names } = await watch(database(), SCHEMA);
  expect(await names('[Date].[Date].Children')).toEqual([2023, 2024, 2025].map((year) => `[Date].[Date].[${year}]`));
});
