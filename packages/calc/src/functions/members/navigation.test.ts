import { elementRules, fails, rules } from '../../../test/rules.ts';

const MAY = '[Time].[2024].[Q2].[May]';
const NO_TIME = '[Time].[#null]';
const NO_STORE = '[Store].[#null]';
const IN_MAY = { where: MAY };

elementRules('relatives', [
  ['Parent', `${MAY}.Parent`, '[Time].[2024].[Q2]'],
  ['a root has no parent', '[Time].[2024].Parent', NO_TIME],
  ['a dimension stands for its current member', '[Time].Parent', '[Time].[2024].[Q2]', IN_MAY],
  ['FirstChild', '[Store].[Norway].FirstChild', '[Store].[Norway].[Bergen]'],
  ['LastChild', '[Store].[Norway].LastChild', '[Store].[Norway].[Oslo]'],
  ['a leaf has no children', `${MAY}.LastChild`, NO_TIME],
  ['FirstSibling', `${MAY}.FirstSibling`, '[Time].[2024].[Q2].[Apr]'],
  ['roots are siblings', '[Time].[2023].LastSibling', '[Time].[2024]'],
  ['so are measures', '[Measures].[Revenue].LastSibling', '[Measures].[Mean]'],
  ['PrevMember crosses parents', '[Store].[Norway].[Bergen].PrevMember', '[Store].[France].[Paris]'],
  ['NextMember ends with the level', '[Store].[Spain].NextMember', NO_STORE],
  ["NextMember does not see the query's measures", '[Measures].[Mean].NextMember', '[Measures].[#null]'],
  ['Lag truncates its distance', `${MAY}.Lag(5.9)`, '[Time].[2023].[Q4].[Dec]'],
  ['Lead goes back for a negative distance', `${MAY}.Lead(-1)`, '[Time].[2024].[Q2].[Apr]'],
  ['an empty distance leads nowhere', `${MAY}.Lag(NULL)`, NO_TIME],
  ['nothing leads away from the null member', '[Store].Parent.FirstChild.FirstSibling.NextMember.Parent', NO_STORE],
  ['only a parent-child member has a data member', '[Store].[Spain].DataMember', NO_STORE],
  ['DefaultMember ignores the slicer', '[Time].DefaultMember', '[Time].[2023]', IN_MAY],
  [
    'CurrentMember is null under a compound slicer',
    '[Time].CurrentMember',
    NO_TIME,
    { where: '[Time].[2024].Children' },
  ],
]);

elementRules(
  'CalculatedChild',
  [
    ['finds a calculated child', '[Store].[Spain].CalculatedChild("Plan")', '[Store].[Spain].[Plan]'],
    ['only in its own case', '[Store].[Spain].CalculatedChild("plan")', NO_STORE],
    ['only under its parent', '[Store].[Norway].CalculatedChild("Plan")', NO_STORE],
    ['never a stored one', '[Store].[Spain].CalculatedChild("Madrid")', NO_STORE],
  ],
  { with: 'MEMBER [Store].[Spain].[Plan] AS 1' },
);

elementRules('Ancestor', [
  ['at a level', `Ancestor(${MAY}, [Time].[Year])`, '[Time].[2024]'],
  ['at its own level is the member', `Ancestor(${MAY}, [Time].[Month])`, MAY],
  ['at a lower level is null', 'Ancestor([Time].[2024], [Time].[Month])', NO_TIME],
  ['at a distance', `Ancestor(${MAY}, 2)`, '[Time].[2024]'],
  ['beyond the root is null', `Ancestor(${MAY}, 1e15)`, NO_TIME],
  ['at a negative distance is null', `Ancestor(${MAY}, -1)`, NO_TIME],
  ['refuses a level of another hierarchy', `Ancestor(${MAY}, [Store].[City])`, fails('MDX_HIERARCHY_MISMATCH')],
]);

elementRules('Cousin', [
  ['follows the positions of each generation', `Cousin(${MAY}, [Time].[2023])`, '[Time].[2023].[Q2].[May]'],
  ['is null where a position is missing', 'Cousin([Store].[Norway].[Oslo], [Store].[Spain])', NO_STORE],
  ['is null under a deeper member', `Cousin([Time].[2023], ${MAY})`, NO_TIME],
  ['of the null member is null', 'Cousin([Time].[2023].Parent, [Time].[2024])', NO_TIME],
  ['refuses another hierarchy', `Cousin(${MAY}, [Store].[Spain])`, fails('MDX_HIERARCHY_MISMATCH')],
]);

elementRules('OpeningPeriod and ClosingPeriod', [
  ['take the level below the current period', 'ClosingPeriod()', '[Time].[2023].[Q4]'],
  ['take the current period', 'OpeningPeriod([Time].[Month])', '[Time].[2024].[Q1].[Jan]', { where: '[Time].[2024]' }],
  ['give the member at its own level', `ClosingPeriod([Time].[Month], ${MAY})`, MAY],
  ['are null above it', `OpeningPeriod([Time].[Year], ${MAY})`, NO_TIME],
  ['are null below a leaf', 'OpeningPeriod()', NO_TIME, IN_MAY],
  ['work in any hierarchy', 'ClosingPeriod([Store].[City], [Store].[All Stores])', '[Store].[Spain].[Madrid]'],
  ['but then need a member', 'ClosingPeriod([Store].[City])', fails('MDX_HIERARCHY_MISMATCH')],
  ['of a member alone is its last child', 'ClosingPeriod([Time].[2024])', '[Time].[2024].[Q4]'],
]);

elementRules(
  'ParallelPeriod',
  [
    ["goes back one of its parent's periods", 'ParallelPeriod()', '[Time].[2024].[Q1].[Feb]'],
    ['goes back one period of a level', 'ParallelPeriod([Time].[Year])', '[Time].[2023].[Q2].[May]'],
    ['goes forward for a negative count', 'ParallelPeriod([Time].[Quarter], -2)', '[Time].[2024].[Q4].[Nov]'],
    ['takes a member', 'ParallelPeriod([Time].[Year], 1, [Time].[2024].[Q3])', '[Time].[2023].[Q3]'],
    ['is null off the edge', 'ParallelPeriod([Time].[Year], 2)', NO_TIME],
    ['is null at a root', 'ParallelPeriod()', NO_TIME, { where: '[Time].[2024]' }],
    [
      "uses the level's hierarchy",
      'ParallelPeriod([Store].[Country], 1)',
      '[Store].[France].[Paris]',
      { where: '[Store].[Norway].[Oslo]' },
    ],
  ],
  IN_MAY,
);

elementRules('CurrentDateMember', [
  [
    'finds the member that the format names',
    'CurrentDateMember([Time], """[Time].[2024].[Q2]""")',
    '[Time].[2024].[Q2]',
  ],
  ['is null when today is not there', 'CurrentDateMember([Time], """[Time].[""yyyy""]""", EXACT)', NO_TIME],
  [
    'BEFORE takes an earlier sibling, then last children',
    'CurrentDateMember([Time], """[Time].[""yyyy""].[Q1]""", BEFORE)',
    '[Time].[2024].[Q4]',
  ],
  [
    'AFTER takes a later one by number, then first children',
    'CurrentDateMember([Time], """[Time].[999].[Q3]""", AFTER)',
    '[Time].[2023].[Q1]',
  ],
  ['AFTER the last is null', 'CurrentDateMember([Time], """[Time].[""yyyy""]""", AFTER)', NO_TIME],
  ['refuses another hierarchy', 'CurrentDateMember([Time], «"""[Store].[Spain]"""»)', fails('MDX_HIERARCHY_MISMATCH')],
]);

rules('CurrentDateString', [
  [
    'is the instant that Now gives',
    'CurrentDateString("yyyy-mm-dd hh:nn:ss") = Format(Now(), "yyyy-mm-dd hh:nn:ss")',
    true,
  ],
]);

const PAIRS = '([Store].Children * [Time].[2024].Children)';

rules('Item', [
  ['counts from 0', '[Store].Children.Item(1.8).Name', 'Norway'],
  [
    'is null out of range',
    '[Store].Children.Item(3).UniqueName || [Store].Children.Item(-1).UniqueName',
    NO_STORE + NO_STORE,
  ],
  ['finds a tuple of a crossjoin', `TupleToStr(${PAIRS}.Item(6))`, '([Store].[Norway], [Time].[2024].[Q3])'],
  ['as a value is its cell', `${PAIRS}.Item(6)`, 6],
  ['finds a member of a tuple', `${PAIRS}.Item(6).Item(1).Name`, 'Q3'],
  ['is null past the end of a tuple', `${PAIRS}.Item(6).Item(9) IS NULL`, true],
  ['is null in a null tuple', '([Store].[Spain], [Time].[2023].Parent).Item(0) IS NULL', true],
  ['finds the first by name', '[Time].[Quarter].Members.Item("Q2").UniqueName', '[Time].[2023].[Q2]'],
  ['only in its own case', '[Store].Children.Item("spain") IS NULL', true],
  ['takes one name for each hierarchy', `${PAIRS}.Item("France", "Q2")`, 12],
  ['and no fewer', `${PAIRS}.Item("France")`, fails('MDX_ARGUMENT_VALUE')],
  ['gives a member where only evaluation shows the hierarchy', 'StrToSet("[Store].Children").Item(2).Name', 'Spain'],
]);

elementRules('LastNonEmpty', [
  [
    'skips the empty end of a set',
    'LastNonEmpty([Time].[Month].Members, [Measures].[Units])',
    '[Time].[2024].[Q3].[Jul]',
  ],
  ['follows the order of the set', 'LastNonEmpty({[Time].[2024], [Time].[2023]}, [Measures].[Units])', '[Time].[2023]'],
  ['is null when all are empty', 'LastNonEmpty([Store].[Spain].Children, [Measures].[Units])', NO_STORE],
]);

rules('tuples', [
  ['may nest', '(([Measures].[Revenue], [Time].[2024]), [Product].[Gear])', 150],
  ['hold a hierarchy once', '(([Time].[2023], [Store].[Spain]), [Time].[2024])', fails('MDX_DUPLICATE_HIERARCHY')],
  ['have a Value', '([Measures].[Revenue], [Time].[2024]).Value', 900],
  ['the Value of the null member is empty', '[Store].Parent.Value', null],
]);

rules('kinship', [
  ['IsLeaf', `IsLeaf(${MAY}) AND NOT IsLeaf([Store].[Spain])`, true],
  [
    'IsAncestor looks any distance up',
    `IsAncestor([Time].[2024], ${MAY}) AND NOT IsAncestor([Time].[2023], ${MAY})`,
    true,
  ],
  ['a member is not its own ancestor', `IsAncestor(${MAY}, ${MAY})`, false],
  ['IsSibling needs one parent', `IsSibling(${MAY}, ${MAY}.Lag(1)) AND NOT IsSibling(${MAY}, ${MAY}.Lag(2))`, true],
  ['roots of two hierarchies are no siblings', 'IsSibling([Time].[2023], [Store].[All Stores])', false],
  [
    'IsGeneration counts from the leaves',
    `IsGeneration(${MAY}, 0) AND IsGeneration([Time].[2024], 2) AND NOT IsGeneration(${MAY}, 2)`,
    true,
  ],
]);
