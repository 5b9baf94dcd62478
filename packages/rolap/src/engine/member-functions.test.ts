import { describe, expect, test } from 'vitest';
import { dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

// Malta has no regions. Ann leads Bob and Cy, and Bob leads Di.
const database = useDatabase(`
  CREATE TABLE place AS FROM (VALUES (1, 'Italy', 'Lazio', 'Rome', 'EUR'), (2, 'Malta', NULL, 'Mdina', 'EUR'),
    (3, 'Malta', NULL, 'Valletta', 'EUR')) t(id, country, region, city, currency);
  CREATE TABLE staff AS FROM (VALUES (1, NULL, 'Ann'), (2, 1, 'Bob'), (3, 1, 'Cy'), (4, 2, 'Di')) t(id, boss, name);
  CREATE TABLE fact AS FROM (VALUES (1, 1, 1), (2, 2, 20), (3, 3, 300), (1, 4, 4000)) t(place_id, staff_id, amount);
  CREATE TABLE rent AS FROM (VALUES (1, 5), (2, 70)) t(place_id, amount)`);

const place = dimensionOf(
  'Place',
  'place',
  `<Level name="Country" column="country"><Property name="Currency" column="currency"/></Level>
   <Level name="Region" column="region" hideMemberIf="IfBlankName"/><Level name="City" column="city"/>`,
);
const staff = dimensionOf(
  'Staff',
  'staff',
  '<Level name="Person" column="id" nameColumn="name" parentColumn="boss" type="Integer" uniqueMembers="true"/>',
);
const virtualCube = (name, ignores) => `
  <VirtualCube name="${name}">
    <CubeUsages><CubeUsage cubeName="Rents" ignoreUnrelatedDimensions="${ignores}"/></CubeUsages>
    <VirtualCubeDimension cubeName="C" name="Place"/><VirtualCubeDimension cubeName="C" name="Staff"/>
    <VirtualCubeMeasure cubeName="Rents" name="[Measures].[Rent]"/>
    <VirtualCubeMeasure cubeName="C" name="[Measures].[Amount]"/>
  </VirtualCube>`;
const schema = `<Schema name="S">
  <Cube name="C"><Table name="fact"/>${place}${staff}<Measure name="Amount" column="amount" aggregator="sum"/></Cube>
  <Cube name="Rents"><Table name="rent"/>${place}<Measure name="Rent" column="amount" aggregator="sum"/></Cube>
  ${virtualCube('Strict', false)}${virtualCube('Lenient', true)}</Schema>`;

async function scalar(expression, cube = 'C') {
  const { engine } = await watch(database(), schema);
  const result = await engine.query(`WITH MEMBER [Measures].[x] AS ${expression} SELECT [x] ON 0 FROM [${cube}]`);
  return result.cell(0).error?.code ?? result.cell(0).value;
}

const MDINA = '[Place].[Malta].[Mdina]';
const DI = '[Staff].[Ann].[Bob].[Di]';

describe('in a ragged hierarchy', () => {
  test.each([
    ['a distance skips the hidden member', `Ancestor(${MDINA}, 1).Name`, 'Malta'],
    ['its level has no ancestor', `Ancestor(${MDINA}, [Place].[Region]) IS NULL`, true],
    ['siblings share the visible parent', `${MDINA}.LastSibling.Name`, 'Valletta'],
    ['the parent property agrees with Parent', `${MDINA}.Properties("PARENT_UNIQUE_NAME")`, '[Place].[Malta]'],
    ['the children property agrees with Children', '[Place].[Malta].Properties("CHILDREN_CARDINALITY")', 2],
    [
      'a descendant is found through the hidden member',
      'ClosingPeriod([Place].[City], [Place].[Malta]).Name',
      'Valletta',
    ],
    ['and none is found at its level', 'ClosingPeriod([Place].[Region], [Place].[Malta]) IS NULL', true],
    ["a property of an ancestor's level is empty", `${MDINA}.Properties("Currency")`, null],
  ])('%s', async (_, expression, expected) => {
    expect(await scalar(expression)).toEqual(expected);
  });
});

describe('in a parent-child hierarchy', () => {
  test.each([
    ['a distance counts generations', `Ancestor(${DI}, 2).Name`, 'Ann'],
    ['the level is that of the member itself', `Ancestor(${DI}, [Staff].[Person]).Name`, 'Di'],
    ['NextMember stays at one depth', '[Staff].[Ann].[Bob].NextMember.Name', 'Cy'],
    ['a data member has only its own facts', '([Measures].[Amount], [Staff].[Ann].[Bob].DataMember)', 20],
    ['a leaf may be at any depth', 'IsLeaf([Staff].[Ann].[Cy]) AND NOT IsLeaf([Staff].[Ann].[Bob])', true],
    ['a generation follows the longest line', 'IsGeneration([Staff].[Ann], 2)', true],
  ])('%s', async (_, expression, expected) => {
    expect(await scalar(expression)).toEqual(expected);
  });
});

describe('with a dimension that a measure does not join', () => {
  const TEAM = '[Staff].[Ann].Children';
  test.each([
    [
      'ValidMeasure lifts it, and keeps the others',
      'Strict',
      `ValidMeasure(([Measures].[Rent], ${DI}, [Place].[Malta]))`,
      70,
    ],
    ['ValidMeasure leaves a measure that joins it alone', 'Strict', `ValidMeasure(([Measures].[Amount], ${DI}))`, 4000],
    ['ValidMeasure refuses a calculated measure', 'Strict', 'ValidMeasure([Measures].[x])', 'MDX_ARGUMENT_VALUE'],
    ['a sum over it is empty', 'Strict', `Sum(${TEAM})`, null],
    ['unless the cube ignores it, and then counts once', 'Lenient', `Sum(${TEAM})`, 75],
    ['as it does in a statistic', 'Lenient', `Avg(${TEAM})`, 75],
    ['and a visual total', 'Lenient', `VisualTotals({[Staff].[Ann], ${TEAM}}).Item(0).Item(0).Value`, 75],
    ['as does Aggregate over a crossjoin', 'Lenient', `Aggregate(${TEAM} * {[Place].[Italy]})`, 5],
  ])('%s', async (_, cube, expression, expected) => {
    expect(await scalar(expression, cube)).toEqual(expected);
  });
});
