import { elementRules, fails, rules } from '../../../test/rules.ts';

const MAY = '[Time].[2024].[Q2].[May]';
const ROAD = '[Product].[Bikes].[Road]';

rules('names', [
  ['a dimension has its own name, not that of its current member', '[Store].Name', 'Store'],
  ['a member is named by its name column', `${MAY}.Name || ${MAY}.Caption`, 'MayMay'],
  ['the null member is #null', '[Store].Parent.Name', '#null'],
  [
    'a calculated member may have a caption',
    '[Store].[x].Caption',
    'Plan',
    { with: 'MEMBER [Store].[x] AS 1, MEMBER_CAPTION = "Plan"' },
  ],
  ['Ordinal counts the All level', '[Store].[City].Ordinal', 2],
  ['a member stands for its level', `${MAY}.Ordinal`, 2],
]);

elementRules('structure', [
  ['Level', `${MAY}.Level`, '[Time].[Month]'],
  ['of a measure', '[Measures].[Units].Level', '[Measures].[MeasuresLevel]'],
  ['of the null member is (All), even without an All member', '[Time].[2023].Parent.Level', '[Time].[(All)]'],
  ['Hierarchy', '[Store].[City].Hierarchy', '[Store]'],
  ['Dimension', `${MAY}.Dimension`, '[Time]'],
  ['Dimensions counts from Measures', 'Dimensions(2)', '[Product]'],
  ['Dimensions ignores case and brackets', 'Dimensions("[sTORE]").CurrentMember', '[Store].[All Stores]'],
  ['Dimensions refuses an index out of range', 'Dimensions(«4»)', fails('MDX_ARGUMENT_VALUE')],
  ['Dimensions refuses the name of a level', 'Dimensions(«"[Store].[City]"»)', fails('MDX_UNKNOWN_NAME')],
  ['Levels counts the All level', '[Store].Levels(1)', '[Store].[Country]'],
  ['Levels takes a name', '[Store].Levels("City")', '[Store].[City]'],
  ['Levels takes a unique name', 'Levels("[Time].[Month]")', '[Time].[Month]'],
  ['Levels refuses a negative index', '[Store].Levels(«-1»)', fails('MDX_ARGUMENT_VALUE')],
  ['Levels refuses an unknown name', '[Store].Levels(«"Town"»)', fails('MDX_UNKNOWN_NAME')],
]);

rules("the null member's own level", [
  ['is not the top level', '[Time].[2023].Parent.Level IS [Time].[Year]', false],
  ['has no members', '[Time].[2023].Parent.Level.Members.Count', 0],
]);

rules('Properties', [
  ['keep their type, and are named in any case', `${ROAD}.Properties("WEIGHT") * 2`, 16],
  ['may be empty', '[Product].[Bikes].[Tandem].Properties("Colour")', null],
  [
    'may be named by an expression',
    `Generate([Store].Children, ${ROAD}.Properties(IIf([Store].CurrentMember.Name = "Norway", "Colour", "KEY")))`,
    'RoadRedRoad',
  ],
  ['of a lower level are refused', '[Product].[Bikes].Properties(«"Colour"»)', fails('MDX_UNKNOWN_PROPERTY')],
  ['that are unknown are refused', `${ROAD}.Properties(«"constructor"»)`, fails('MDX_UNKNOWN_PROPERTY')],
  [
    'of a calculated member are those it declares',
    '[Store].[x].Properties("owner")',
    'Finance',
    { with: 'MEMBER [Store].[x] AS 1, [Owner] = "Finance"' },
  ],
  ['are also written as functions', `${MAY}.member_caption || ${MAY}.Parent.UNIQUE_NAME`, 'May[Time].[2024].[Q2]'],
  ['MemberValue is a typed key', '[Time].[2024].MemberValue', 2024],
  ['or a separate name', `${MAY}.MemberValue`, 'May'],
]);

rules(
  'intrinsic properties',
  [
    [MAY, 'DIMENSION_UNIQUE_NAME', '[Time]'],
    [MAY, 'HIERARCHY_UNIQUE_NAME', '[Time]'],
    [MAY, 'LEVEL_UNIQUE_NAME', '[Time].[Month]'],
    [MAY, 'LEVEL_NUMBER', 2],
    [MAY, 'MEMBER_UNIQUE_NAME', MAY],
    [MAY, 'MEMBER_NAME', 'May'],
    [MAY, 'MEMBER_KEY', 5],
    [MAY, 'MEMBER_ORDINAL', 16],
    [MAY, 'MEMBER_TYPE', 1],
    [MAY, 'PARENT_UNIQUE_NAME', '[Time].[2024].[Q2]'],
    [MAY, 'PARENT_LEVEL', 1],
    [MAY, 'PARENT_COUNT', 1],
    [MAY, 'CUBE_NAME', null],
    [MAY, 'FORMAT_STRING', fails('MDX_UNKNOWN_PROPERTY')],
    ['[Time].[2024]', 'PARENT_UNIQUE_NAME', null],
    ['[Time].[2024]', 'PARENT_COUNT', 0],
    ['[Time].[2024]', 'CHILDREN_CARDINALITY', 4],
    ['[Store].[All Stores]', 'KEY', 0],
    ['[Store].[All Stores]', 'MEMBER_TYPE', 2],
    ['[Measures].[Revenue]', 'MEMBER_TYPE', 3],
    ['[Measures].[Revenue]', 'MEMBER_KEY', 'Revenue'],
    ['[Measures].[Revenue]', 'MEMBER_ORDINAL', 1],
    ['[Measures].[Revenue]', 'FORMAT_STRING', '$#,##0.00'],
    ['[Measures].[Revenue]', 'DATATYPE', 'Numeric'],
    ['[Measures].[Buyers]', 'DATATYPE', 'Integer'],
    ['[Measures].[Answer]', 'MEMBER_TYPE', 4],
  ].map(([member, name, expected]) => [`${name} of ${member}`, `${member}.Properties("${name}")`, expected]),
);

const LENIENT = { settings: { ignoreInvalidMembersDuringQuery: true } };

elementRules('StrToMember', [
  ['needs no brackets and ignores case', 'StrToMember("store.norway. OSLO")', '[Store].[Norway].[Oslo]'],
  ['finds a calculated member', 'StrToMember("[Measures].[Answer]")', '[Measures].[Answer]'],
  ['is also spelled Members', 'Members("[Time].[2024]")', '[Time].[2024]'],
  ['refuses a missing member', 'StrToMember(«"[Store].[Peru]"»)', fails('MDX_UNKNOWN_MEMBER')],
  ['unless a setting makes it null', 'StrToMember("[Store].[Peru]")', '[Store].[#null]', LENIENT],
  ['which still needs the hierarchy', 'StrToMember("[Weather].[Rain]")', fails('MDX_UNKNOWN_NAME'), LENIENT],
  ['refuses an expression if CONSTRAINED', 'StrToMember("[Time].[2024].Lag(1)", CONSTRAINED)', fails('MDX_SYNTAX')],
  ['refuses a level', 'StrToMember(«"[Time].[Year]"»)', fails('MDX_ARGUMENT_VALUE')],
  ['refuses NULL', 'StrToMember(«NULL»)', fails('MDX_ARGUMENT_VALUE')],
]);

rules('StrToTuple and TupleToStr', [
  ['reads a tuple', 'StrToTuple("( Time.2024 , [Product].[Gear] )", [Time], [Product])', 19],
  ['reads a bare member, and needs no hierarchies', 'StrToTuple("[Time].[2024]").Name', '2024'],
  [
    'reads commas and brackets in names',
    'StrToTuple("([Store].[a]],b], [Time].[2024])")',
    7,
    { with: 'MEMBER [Store].[a]],b] AS 7' },
  ],
  [
    'holds the members to the order of the hierarchies',
    'StrToTuple("([Time].[2024], [Product].[Gear])", [Product], [Time])',
    fails('MDX_HIERARCHY_MISMATCH'),
  ],
  ['refuses a hierarchy twice', 'StrToTuple("([Time].[2024], [Time].[2023])")', fails('MDX_DUPLICATE_HIERARCHY')],
  ['is no member if it has two', 'StrToTuple("([Time].[2024], [Product].[Gear])").Name', fails('MDX_VALUE_TYPE')],
  ['writes one member bare', 'TupleToStr([Store])', '[Store].[All Stores]'],
  ['writes a null tuple as nothing', 'TupleToStr(([Time].[2024], [Store].Parent))', ''],
]);
