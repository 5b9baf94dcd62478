import { describe, expect, test } from 'vitest';
import { everything, expectProblems } from '../../test/fixtures.ts';
import { loadSchema, validateSchema } from '../index.ts';

const LEVEL = '<Level name="Town" column="town"/>';
const SHOPS = '<Table name="shop"/>';
const JOIN = `<Join leftKey="a" rightKey="b">${SHOPS}<Table name="land"/></Join>`;
const JOINED_LEVEL = '<Level name="Town" table="shop" column="town"/>';
const SHARED = `<Dimension name="Shop"><Hierarchy>${SHOPS}${LEVEL}</Hierarchy></Dimension>`;
const USAGE = '<DimensionUsage name="Shop" source="Shop" foreignKey="k"/>';
const POTS = '<Measure name="Pots" column="pots" aggregator="sum"/>';
const PRICE = '<CalculatedMember name="Price" dimension="Measures" formula="1"/>';

const schema = (body) => `<Schema name="S">\n${body}\n</Schema>`;
const cube = (body, after = '') =>
  schema(`${SHARED}<Cube name="Orders"><Table name="orders"/>\n${body}</Cube>${after}`);
const dimension = (body, attributes = '') =>
  cube(`<Dimension name="D" foreignKey="k" ${attributes}>${body}</Dimension>`);
const hierarchy = (body) => dimension(`<Hierarchy>${body}</Hierarchy>`);
const afterCube = (rest) => cube(USAGE + POTS + PRICE, rest);
const virtual = (body) => afterCube(`<VirtualCube name="V">${body}</VirtualCube>`);
const role = (body) => afterCube(`<Role name="R"><SchemaGrant access="none">${body}</SchemaGrant></Role>`);
const grants = (body) => role(`<CubeGrant cube="orders" access="all">${body}</CubeGrant>`);
const ordinal = (value) =>
  `<Measure name="M" column="m" aggregator="sum">▸<CalculatedMemberProperty name="MEMBER_ORDINAL" value="${value}"/></Measure>`;

describe('validation', () => {
  test.each([
    ['a schema with every element', everything],
    ['a count of rows', cube('<Measure name="N" aggregator="count"/>')],
    ['anything in a disabled cube', schema('<Cube name="C" enabled="false"><Measure name="M" aggregator="x"/></Cube>')],
    [
      'a dimension on the fact table without keys',
      cube(`<Dimension name="D"><Hierarchy><Table name="orders"/>${LEVEL}</Hierarchy></Dimension>`),
    ],
    ['levels that differ in case', hierarchy(`${LEVEL}<Level name="TOWN" column="t"/>`)],
    [
      'an expression over a join without a table',
      hierarchy(`${JOIN}<Level name="L"><KeyExpression><SQL>a</SQL></KeyExpression></Level>`),
    ],
    [
      'the hidden count in a virtual cube',
      virtual('<VirtualCubeMeasure cubeName="ORDERS" name="[Measures].[Fact Count]"/>'),
    ],
    [
      'grants in any case, without brackets',
      grants('<HierarchyGrant hierarchy="shop" access="custom" topLevel="town" rollupPolicy="Partial"/>'),
    ],
  ])('accepts %s', (_, xml) => {
    expect(validateSchema(xml)).toEqual([]);
  });

  test.each(
    [
      ['no fact table', 'NO_FACT_TABLE', schema('▸<Cube name="C"/>')],
      [
        'an aggregator in capitals',
        'UNKNOWN_AGGREGATOR',
        cube('<Measure name="M" column="m" ▸aggregator="SUM"/>'),
        'sum',
      ],
      ['a sum of nothing', 'MEASURE_SOURCE', cube('▸<Measure name="M" aggregator="sum"/>')],
      [
        'a column beside an expression',
        'MEASURE_SOURCE',
        cube(
          '<Measure name="M" ▸column="m" aggregator="sum"><MeasureExpression><SQL>a</SQL></MeasureExpression></Measure>',
        ),
      ],
      ["an earlier measure's ordinal", 'DUPLICATE_ORDINAL', cube(POTS + ordinal(0))],
      ["the hidden count's ordinal", 'DUPLICATE_ORDINAL', cube(POTS + ordinal(2))],
      ['a property without a value', 'PROPERTY_VALUE', cube(ordinal(''))],
      ['a calculated member of nothing', 'CALCULATED_MEMBER_HOME', cube('▸<CalculatedMember name="X" formula="1"/>')],
      [
        'one of an unknown dimension',
        'UNKNOWN_DIMENSION',
        cube('<CalculatedMember name="X" ▸dimension="[Measures]" formula="1"/>'),
        'Measures',
      ],
      [
        'one of an unknown hierarchy',
        'UNKNOWN_HIERARCHY',
        cube(`${USAGE}<CalculatedMember name="X" ▸hierarchy="[Shops]" formula="1"/>`),
        '[Shop]',
      ],
      ['two calculated members of one name', 'DUPLICATE_NAME', cube(PRICE + PRICE.replace('name', '▸name'))],
      [
        'one that is also imported',
        'DUPLICATE_NAME',
        virtual(`<VirtualCubeMeasure cubeName="Orders" name="[Measures].[Price]"/>${PRICE.replace('name', '▸name')}`),
      ],
      [
        'two sets of one name',
        'DUPLICATE_NAME',
        cube('<NamedSet name="N" formula="{}"/><NamedSet ▸name="N" formula="{}"/>'),
      ],
      ['two parameters of one name', 'DUPLICATE_NAME', schema('<Parameter name="P"/><Parameter ▸name="P"/>')],
      ['two levels of one name', 'DUPLICATE_NAME', hierarchy(LEVEL + LEVEL.replace('name', '▸name'))],
      [
        'an unknown source',
        'UNKNOWN_DIMENSION',
        cube('<DimensionUsage name="U" ▸source="shop" foreignKey="k"/>'),
        'Shop',
      ],
      ['an unknown usage level', 'UNKNOWN_LEVEL', cube(USAGE.replace('/>', ' ▸level="town"/>')), 'Town'],
      ['no foreign key', 'NO_FOREIGN_KEY', cube('▸<DimensionUsage name="U" source="Shop"/>')],
      ['no levels', 'NO_LEVELS', dimension('▸<Hierarchy/>')],
      ['a level without a key', 'NO_COLUMN', hierarchy('▸<Level name="L"/>')],
      [
        'a property without a column',
        'NO_COLUMN',
        hierarchy('<Level name="L" column="c">▸<Property name="P"/></Level>'),
      ],
      [
        'a parent-child level that is not unique',
        'PARENT_CHILD',
        hierarchy('▸<Level name="L" column="c" parentColumn="p"/>'),
      ],
      ['mixed level types', 'LEVEL_TYPE', hierarchy(`${LEVEL}<Level name="Y" column="y" ▸levelType="TimeYears"/>`)],
      [
        'a regular level in a time dimension',
        'LEVEL_TYPE',
        dimension(`<Hierarchy>▸${LEVEL}</Hierarchy>`, 'type="TimeDimension"'),
      ],
      [
        "a level's table by name, not alias",
        'UNKNOWN_TABLE',
        hierarchy('<Table name="shop" alias="shops"/><Level name="L" ▸table="shop" column="c"/>'),
        'shops',
      ],
      [
        'a degenerate level on another table',
        'UNKNOWN_TABLE',
        hierarchy('<Level name="L" ▸table="order" column="c"/>'),
        'orders',
      ],
      ['a level over a join without a table', 'AMBIGUOUS_TABLE', hierarchy(`${JOIN}▸${LEVEL}`), 'shop'],
      [
        'a join without a primary key table',
        'AMBIGUOUS_TABLE',
        dimension(`▸<Hierarchy primaryKey="id">${JOIN}${JOINED_LEVEL}</Hierarchy>`),
      ],
      [
        'an unknown primary key table',
        'UNKNOWN_TABLE',
        dimension(`<Hierarchy primaryKey="id" ▸primaryKeyTable="x">${SHOPS}${LEVEL}</Hierarchy>`),
      ],
      [
        'a value for no column',
        'UNKNOWN_COLUMN',
        hierarchy(
          `<InlineTable alias="i"><ColumnDefs/><Rows><Row>▸<Value column="a"/></Row></Rows></InlineTable>${LEVEL}`,
        ),
      ],
      [
        'a virtual dimension of an unknown cube',
        'UNKNOWN_CUBE',
        virtual('<VirtualCubeDimension ▸cubeName="orders" name="Shop"/>'),
        'Orders',
      ],
      [
        'an unknown virtual dimension',
        'UNKNOWN_DIMENSION',
        virtual('<VirtualCubeDimension cubeName="Orders" ▸name="Shoe"/>'),
        'Shop',
      ],
      [
        'a virtual measure of an unknown cube',
        'UNKNOWN_CUBE',
        virtual('<VirtualCubeMeasure ▸cubeName="X" name="[Measures].[Pots]"/>'),
      ],
      [
        'a virtual measure by its bare name',
        'UNKNOWN_MEASURE',
        virtual('<VirtualCubeMeasure cubeName="Orders" ▸name="Pots"/>'),
        '[Measures].[Pots]',
      ],
      ['a grant on an unknown cube', 'UNKNOWN_CUBE', role('<CubeGrant ▸cube="Order" access="all"/>'), 'Orders'],
      [
        'a grant on an unknown dimension',
        'UNKNOWN_DIMENSION',
        grants('<DimensionGrant ▸dimension="[Shoe]" access="none"/>'),
        '[Shop]',
      ],
      [
        'a grant on an unknown hierarchy',
        'UNKNOWN_HIERARCHY',
        grants('<HierarchyGrant ▸hierarchy="[Shoe]" access="none"/>'),
        '[Shop]',
      ],
      [
        'an unknown top level',
        'UNKNOWN_LEVEL',
        grants('<HierarchyGrant hierarchy="[Shop]" access="custom" ▸topLevel="[Shop].[Tow]"/>'),
        'Town',
      ],
      [
        'a top level without custom access',
        'GRANT_NEEDS_CUSTOM',
        grants('<HierarchyGrant hierarchy="[Shop]" ▸access="all" topLevel="[Shop].[Town]"/>'),
      ],
      [
        'a member grant without it',
        'GRANT_NEEDS_CUSTOM',
        grants(
          '<HierarchyGrant hierarchy="[Shop]" ▸access="all"><MemberGrant member="m" access="all"/></HierarchyGrant>',
        ),
      ],
      [
        'a union of a later role',
        'UNKNOWN_ROLE',
        schema('<Role name="A"><Union><RoleUsage ▸roleName="B"/></Union></Role><Role name="B"/>'),
      ],
      ['a union beside grants', 'ROLE_UNION', schema('<Role name="A"><SchemaGrant access="all"/>▸<Union/></Role>')],
      ['a function with no body', 'FUNCTION_SOURCE', schema('▸<UserDefinedFunction name="F"/>')],
    ].map(([rule, code, xml, suggestion]) => ({ rule, code, xml, suggestion })),
  )('refuses $rule', ({ code, xml, suggestion }) => {
    const [problem] = expectProblems(xml, `error SCHEMA_${code}`);
    if (suggestion) expect(problem.suggestions[0]).toBe(suggestion);
  });

  test.each([
    [
      'a denial that comes first',
      'DENIAL_FIRST',
      grants(
        '<HierarchyGrant hierarchy="[Shop]" access="custom">▸<MemberGrant member="m" access="none"/></HierarchyGrant>',
      ),
    ],
    ['a fault in an unused shared dimension', 'NO_LEVELS', schema('<Dimension name="D">▸<Hierarchy/></Dimension>')],
    ['no hierarchy', 'NO_HIERARCHIES', cube('▸<Dimension name="D"/>')],
    ['two measures of one name', 'DUPLICATE_NAME', cube(POTS + POTS.replace('name', '▸name'))],
    [
      'an unknown default measure',
      'UNKNOWN_MEASURE',
      schema('<Cube name="C" ▸defaultMeasure="M"><Table name="t"/></Cube>'),
    ],
    ['an unknown default role', 'UNKNOWN_ROLE', '<Schema name="S" ▸defaultRole="R"/>'],
    ['an unknown cube usage', 'UNKNOWN_CUBE', virtual('<CubeUsages><CubeUsage ▸cubeName="X"/></CubeUsages>')],
    [
      'an alias on the wrong side',
      'UNKNOWN_TABLE',
      hierarchy(JOIN.replace('leftKey', '▸rightAlias="shop" leftKey') + JOINED_LEVEL),
    ],
    ['a table joined to itself', 'DUPLICATE_NAME', hierarchy(`▸${JOIN.replace('land', 'shop')}${JOINED_LEVEL}`)],
    [
      'a closure without parents',
      'PARENT_CHILD',
      hierarchy(`<Level name="L" column="c">▸<Closure parentColumn="a" childColumn="b">${SHOPS}</Closure></Level>`),
    ],
    [
      'an aggregate table without a fact count',
      'NO_FACT_COUNT',
      schema('<Cube name="C"><Table name="t">▸<AggName name="a"/></Table></Cube>'),
    ],
    [
      'an unknown measure in one',
      'UNKNOWN_MEASURE',
      schema(
        '<Cube name="C"><Table name="t"><AggName name="a"><AggFactCount column="n"/><AggMeasure ▸name="[Measures].[M]" column="m"/></AggName></Table></Cube>',
      ),
    ],
  ])('warns of %s', (_, code, xml) => {
    expectProblems(xml, `warning SCHEMA_${code}`);
  });

  test('reports faults of form and of sense together, each once', () => {
    const xml = cube('▸<DimensionUsage name="U" foreignKey="k"/>\n▸<Measure name="M" aggregator="sum" ▸colum="m"/>');
    expectProblems(xml, [
      'error SCHEMA_MISSING_VALUE',
      'error SCHEMA_MEASURE_SOURCE',
      'warning SCHEMA_IGNORED_ATTRIBUTE',
    ]);
  });

  test('accepts an aggregator that it is told of', () => {
    expectProblems(cube('<Measure name="M" column="m" aggregator="mode"/>'), [], { aggregators: ['mode'] });
  });
});

describe('loadSchema', () => {
  test('throws the first error, with all the problems', () => {
    const problems = [
      expect.objectContaining({ severity: 'warning' }),
      expect.objectContaining({ line: 2 }),
      expect.objectContaining({ line: 3 }),
    ];
    expect(() => loadSchema('<Schema name="S" x="1">\n<Cube name="A"/>\n<Cube name="B"/></Schema>')).toThrow(
      expect.objectContaining({ name: 'SchemaError', code: 'SCHEMA_NO_FACT_TABLE', line: 2, column: 1, problems }),
    );
  });

  test('gives the warnings of both steps, and the same again for its own result', () => {
    const document = loadSchema('<Schema name="S" x="1" defaultRole="R"/>');
    expect(document.warnings.map(({ code }) => code)).toEqual(['SCHEMA_IGNORED_ATTRIBUTE', 'SCHEMA_UNKNOWN_ROLE']);
    expect(loadSchema(document).warnings).toEqual(document.warnings);
  });
});
