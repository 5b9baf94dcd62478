import { describe, expect, test } from 'vitest';
import { values } from '../../../../test/harness.ts';
import { setRules } from '../../../../test/set-rules.ts';

const [ALL, FRANCE, NORWAY] = ['[Store].[All Stores]', '[Store].[France]', '[Store].[Norway]'];
const [OSLO, LYON, PARIS] = [`${NORWAY}.[Oslo]`, `${FRANCE}.[Lyon]`, `${FRANCE}.[Paris]`];
const GEAR = '[Product].[Gear]';
const IN_2024 = { where: '[Time].[2024]' };
const COAST = { with: `MEMBER ${NORWAY}.[Coast] AS 1` };

describe('DrilldownLevel and DrillupLevel', () =>
  setRules([
    ['the deepest level is drilled', `DrilldownLevel({${NORWAY}, ${ALL}})`, 'Norway | Bergen | Oslo | All Stores'],
    [
      'a member that a descendant follows is not',
      `DrilldownLevel({${FRANCE}, ${LYON}, ${NORWAY}}, [Store].[Country])`,
      'France | Lyon | Norway | Bergen | Oslo',
    ],
    [
      'tuples are drilled at their first position',
      `DrilldownLevel(${NORWAY} * ${GEAR})`,
      'Norway, Gear | Bergen, Gear | Oslo, Gear',
    ],
    [
      'or at that of the level',
      `DrilldownLevel(${NORWAY} * ${GEAR}, [Product].[Category])`,
      'Norway, Gear | Norway, Helmet | Norway, Lock',
    ],
    ['or at an index', `DrilldownLevel(${NORWAY} * ${GEAR}, , 1)`, 'Norway, Gear | Norway, Helmet | Norway, Lock'],
    ['an index out of range changes nothing', `DrilldownLevel(${NORWAY}, , 1)`, 'Norway'],
    [
      'INCLUDE_CALC_MEMBERS adds calculated children',
      `DrilldownLevel({${NORWAY}},,,INCLUDE_CALC_MEMBERS)`,
      'Norway | Bergen | Oslo | Coast',
      COAST,
    ],
    [
      'Top drills every member by the current cell',
      `DrilldownLevelTop({${ALL}, ${FRANCE}}, 1)`,
      'All Stores | Norway | France | Paris',
      IN_2024,
    ],
    [
      'or only those of a level, by a value',
      `DrilldownLevelTop({${ALL}, ${FRANCE}}, 2, [Store].[Country], [Measures].[Revenue])`,
      'All Stores | France | Lyon | Paris',
      IN_2024,
    ],
    ['Bottom has empty children first', `DrilldownLevelBottom(${ALL}, 2)`, 'All Stores | Spain | France', IN_2024],
    ['a count of 0 changes nothing', `DrilldownLevelTop(${ALL}, 0)`, 'All Stores'],
    [
      'Top refuses a level of another hierarchy',
      `DrilldownLevelTop(${ALL}, 1, [Time].[Year])`,
      'MDX_HIERARCHY_MISMATCH',
    ],
    ['drilling up drops the deepest level', 'DrillupLevel([Store].Members)', 'All Stores | France | Norway | Spain'],
    ['unless it is the only one', 'DrillupLevel([Store].Children)', 'France | Norway | Spain'],
    ['or drops all below a level', `DrillupLevel(${GEAR} * [Store].Members, [Store].[(All)])`, 'Gear, All Stores'],
  ]));

describe('DrilldownMember, DrillupMember and ToggleDrillState', () =>
  setRules([
    [
      'targets get their children',
      `DrilldownMember({${NORWAY}, ${FRANCE}}, ${NORWAY})`,
      'Norway | Bergen | Oslo | France',
    ],
    [
      'added members are not drilled',
      `DrilldownMember(${ALL}, {${ALL}, ${FRANCE}})`,
      'All Stores | France | Norway | Spain',
    ],
    [
      'unless RECURSIVE',
      `DrilldownMember(${ALL}, {${ALL}, ${FRANCE}}, RECURSIVE)`,
      'All Stores | France | Lyon | Paris | Norway | Spain',
    ],
    [
      'a child that is there is not added again',
      `DrilldownMember({${ALL}, ${NORWAY}, ${OSLO}}, ${ALL})`,
      'All Stores | France | Norway | Oslo | Spain',
    ],
    [
      "tuples are drilled in the targets' hierarchy",
      `DrilldownMember(${GEAR} * ${NORWAY}, ${NORWAY})`,
      'Gear, Norway | Gear, Bergen | Gear, Oslo',
    ],
    [
      'or in the one given',
      `DrilldownMember({${FRANCE}, ${NORWAY}} * ${GEAR}, {-{${FRANCE}}}, [Product])`,
      'France, Gear | Norway, Gear | Norway, Helmet | Norway, Lock',
    ],
    [
      'a target can be a tuple',
      `DrilldownMember({${FRANCE}, ${NORWAY}} * ${GEAR}, {(${FRANCE}, ${GEAR})})`,
      'France, Gear | France, Helmet | France, Lock | Norway, Gear',
    ],
    ['targets of another hierarchy change nothing', `DrilldownMember(${NORWAY}, ${GEAR})`, 'Norway'],
    [
      'Excel skips arguments before its flag',
      `DrilldownMember(${NORWAY}, ${NORWAY},,,INCLUDE_CALC_MEMBERS)`,
      'Norway | Bergen | Oslo | Coast',
      COAST,
    ],
    [
      'Top adds the best children',
      `DrilldownMemberTop(${ALL}, [Store].Members, 1, [Measures].[Units], RECURSIVE)`,
      'All Stores | Norway | Oslo',
      IN_2024,
    ],
    [
      'Bottom adds the worst',
      `DrilldownMemberBottom(${FRANCE} * ${GEAR}, ${FRANCE}, 1, , [Product])`,
      'France, Gear | France, Helmet',
      IN_2024,
    ],
    [
      'drilling up drops the run that follows',
      `DrillupMember({${LYON}, ${FRANCE}, ${PARIS}, ${NORWAY}, ${OSLO}}, ${FRANCE})`,
      'Lyon | France | Norway | Oslo',
    ],
    [
      'toggling goes both ways',
      `ToggleDrillState({${FRANCE}, ${LYON}, ${NORWAY}}, [Store].Children)`,
      'France | Norway | Bergen | Oslo',
    ],
    ['it collapses all depths', `ToggleDrillState([Store].Members, ${ALL})`, 'All Stores'],
    [
      'only an adjacent descendant counts',
      `ToggleDrillState({${FRANCE}, ${NORWAY}, ${LYON}}, ${FRANCE})`,
      'France | Lyon | Paris | Norway | Lyon',
    ],
    [
      'it can be RECURSIVE',
      `ToggleDrillState(${ALL}, {${ALL}, ${NORWAY}}, RECURSIVE)`,
      'All Stores | France | Norway | Bergen | Oslo | Spain',
    ],
  ]));

describe('VisualTotals', () => {
  const SEEN = `VisualTotals({${ALL}, ${FRANCE}, ${LYON}, ${NORWAY}})`;
  setRules([
    [
      'the pattern names the totals',
      `VisualTotals({${FRANCE}, ${LYON}, ${NORWAY}}, "** *")`,
      '* France | Lyon | Norway',
    ],
    [
      'a total sorts as its member',
      `Hierarchize({${NORWAY}, VisualTotals({${FRANCE}, ${LYON}}, "Z")})`,
      'Z | Lyon | Norway',
    ],
    ["a total has its member's neighbours", `{VisualTotals({${FRANCE}, ${LYON}}).Item(0).NextMember}`, 'Norway'],
    ['Except takes it for its member', `Except(${SEEN}, ${FRANCE})`, 'All Stores | Lyon | Norway'],
    ['tuples are refused', `VisualTotals(«${FRANCE} * ${GEAR}»)`, 'MDX_ARGUMENT_TYPE'],
  ]);

  test.each([
    { rule: 'a nested total stands for its own run', set: SEEN, cells: [18, 4, 4, 14] },
    { rule: 'a repeated member counts twice', set: `VisualTotals({${FRANCE}, ${LYON}, ${LYON}})`, cells: [8, 4, 4] },
    {
      rule: 'the run ends at a stranger',
      set: `VisualTotals({${FRANCE}, ${LYON}, ${OSLO}, ${PARIS}})`,
      cells: [4, 4, 13, 8],
    },
    {
      rule: 'the real member keeps its value',
      set: `{${FRANCE}, Head(VisualTotals({${FRANCE}, ${LYON}}))}`,
      cells: [12, 4],
    },
    { rule: 'Intersect gives the total from either side', set: `Intersect(${FRANCE}, ${SEEN})`, cells: [4] },
    { rule: 'a total is totalled afresh', set: `VisualTotals(Except(${SEEN}, ${NORWAY}))`, cells: [4, 4, 4] },
    {
      rule: 'unless it was renamed',
      set: `VisualTotals(Head(VisualTotals({${FRANCE}, ${LYON}, ${PARIS}}, "*!"), 2))`,
      cells: [12, 4],
    },
    {
      rule: 'a distinct count is counted again',
      set: `Head(VisualTotals({${NORWAY}, ${NORWAY}.Children}))`,
      measure: 'Buyers',
      cells: [2],
    },
    { rule: 'a minimum is the least part', set: `Head(${SEEN})`, measure: 'Smallest', cells: [50] },
    {
      rule: 'a calculated measure is of the totals',
      set: `Head(VisualTotals({${FRANCE}, ${LYON}, ${PARIS}}))`,
      measure: 'Price',
      cells: [440 / 12],
    },
    {
      rule: 'totals of two hierarchies combine',
      set: `Head(${SEEN} * VisualTotals({${GEAR}, ${GEAR}.[Helmet]}))`,
      measure: 'Price',
      cells: [10],
    },
  ])('$rule', async ({ set, measure = 'Units', cells }) => {
    const price = 'MEMBER [Measures].[Price] AS [Measures].[Revenue] / [Measures].[Units]';
    expect(
      await values(`WITH ${price} SELECT ${set} ON 0 FROM Shop WHERE ([Time].[2024], [Measures].[${measure}])`),
    ).toEqual(cells);
  });
});
