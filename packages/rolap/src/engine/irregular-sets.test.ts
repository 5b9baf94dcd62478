import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

// Staff:  Ann ─ Bob ─ Dan ─ Fay      Place:  Eire ─ (blank) ─ Cork, Dublin
//             │     └ Eve                    Spain ─ Madrid ─ (Madrid), Pinto
//             └ Cat
const database = useDatabase(`
  CREATE TABLE staff AS FROM (VALUES (1, 'Ann', NULL), (2, 'Bob', 1), (3, 'Cat', 1), (4, 'Dan', 2), (5, 'Eve', 2),
    (6, 'Fay', 4)) t(id, name, boss);
  CREATE TABLE place AS FROM (VALUES (1, 'Eire', '', 'Cork'), (2, 'Eire', '', 'Dublin'), (3, 'Spain', 'Madrid', 'Madrid'),
    (4, 'Spain', 'Madrid', 'Pinto')) t(id, country, region, city);
  CREATE TABLE fact AS FROM (VALUES (3, 1, 1), (4, 2, 2), (5, 3, 8), (6, 4, 4)) t(staff_id, place_id, amount)`);

const schema = cubeOf(
  dimensionOf(
    'Staff',
    'staff',
    '<Level name="Person" column="id" type="Integer" nameColumn="name" parentColumn="boss" uniqueMembers="true"/>',
  ) +
    dimensionOf(
      'Place',
      'place',
      `<Level name="Country" column="country"/>
       <Level name="Region" column="region" hideMemberIf="IfBlankName"/>
       <Level name="City" column="city" hideMemberIf="IfParentsName"/>`,
    ),
);

async function expectNames({ set, names }) {
  const { engine } = await watch(database(), schema);
  for (const state of ['cold', 'warm']) {
    const { axes } = await engine.query(`SELECT ${set} ON 0 FROM C`);
    expect(axes[0].tuples.map(([member]) => member.name).join(' '), state).toBe(names);
  }
}

describe('sets of a parent-child hierarchy', () => {
  const BOB = '[Staff].[Ann].[Bob]';
  test.each([
    { rule: 'a level is the whole tree', set: '[Staff].[Person].Members', names: 'Ann Bob Dan Fay Eve Cat' },
    {
      rule: 'POST has parents last',
      set: 'Hierarchize([Staff].[Person].Members, POST)',
      names: 'Fay Dan Eve Bob Cat Ann',
    },
    { rule: 'a depth counts generations', set: 'Descendants([Staff].[Ann], 2)', names: 'Dan Eve' },
    { rule: 'a level stops at its topmost members', set: 'Descendants([Staff], [Staff].[Person])', names: 'Ann' },
    { rule: 'leaves lie at any depth', set: 'Descendants([Staff], , LEAVES)', names: 'Fay Eve Cat' },
    { rule: 'leaves within reach', set: 'Descendants([Staff].[Ann], 1, LEAVES)', names: 'Eve Cat' },
    { rule: 'leaves of a level', set: `Descendants(${BOB}, [Staff].[Person], LEAVES)`, names: 'Fay Eve' },
    { rule: 'a range stays in its generation', set: `${BOB} : [Staff].[Ann].[Cat]`, names: 'Bob Cat' },
    { rule: 'so does LastPeriods', set: 'LastPeriods(3, [Staff].[Ann].[Cat])', names: 'Bob Cat' },
    {
      rule: 'DESC sorts each family',
      set: 'Order([Staff].[Person].Members, [Measures].[Amount], DESC)',
      names: 'Ann Bob Eve Dan Fay Cat',
    },
    {
      rule: 'Exists follows the tree',
      set: `Exists([Staff].[Person].Members, ${BOB}.[Dan])`,
      names: 'Ann Bob Dan Fay',
    },
    {
      rule: 'EXISTING follows the tree',
      set: `Generate(${BOB}.[Dan], EXISTING [Staff].[Person].Members)`,
      names: 'Ann Bob Dan Fay',
    },
    {
      rule: 'RECURSIVE goes to the leaves',
      set: `DrilldownMember(${BOB}, [Staff].Members, RECURSIVE)`,
      names: 'Bob Dan Fay Eve',
    },
    {
      rule: 'drilling up drops the deepest generation',
      set: `DrillupLevel(Descendants(${BOB}))`,
      names: 'Bob Dan Eve',
    },
  ])('$rule', expectNames);
});

describe('sets of a ragged hierarchy', () => {
  test.each([
    {
      rule: 'hidden members are left out',
      set: 'Tail([Place].Members, 6)',
      names: 'Eire Cork Dublin Spain Madrid Pinto',
    },
    {
      rule: 'a branch that skips a level has no member on it',
      set: 'Descendants([Place], [Place].[Region])',
      names: 'Madrid',
    },
    { rule: 'a depth counts visible steps', set: 'Descendants([Place], 2)', names: 'Cork Dublin Madrid' },
    {
      rule: 'what lies past a skipped level is after it',
      set: 'Descendants([Place], [Place].[Region], AFTER)',
      names: 'Cork Dublin Pinto',
    },
    {
      rule: "siblings are the visible parent's children",
      set: '[Place].[Eire].FirstChild.Siblings',
      names: 'Cork Dublin',
    },
    {
      rule: 'ancestors stop at their level',
      set: 'Ancestors([Place].[Eire].FirstChild, [Place].[Country])',
      names: 'Eire',
    },
    {
      rule: 'DESC sorts through a hidden parent',
      set: 'Order([Place].[City].Members, [Measures].[Amount], DESC)',
      names: 'Pinto Dublin Cork',
    },
  ])('$rule', expectNames);
});
