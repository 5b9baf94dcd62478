import { describe, expect, test } from 'vitest';
import { everything, expectProblems } from '../../test/fixtures.ts';
import { readSchema } from '../index.ts';

const inCube = (body) => `<Schema name="S">\n<Cube name="C"><Table name="t"/>${body}</Cube></Schema>`;
const level = (attributes) =>
  inCube(`<Dimension name="D"><Hierarchy><Level name="L" column="c" ${attributes}/></Hierarchy></Dimension>`);
const firstLevel = ({ cubes }) => cubes[0].dimensions[0].hierarchies[0].levels[0];
const declaring = (subset, body) => `<!DOCTYPE Schema [${subset}]>\n${body}`;

describe('reading XML', () => {
  test('maps elements to the model and fills in defaults', () => {
    const { schema, warnings, format } = readSchema(everything);
    expect({ warnings, format }).toEqual({ warnings: [], format: 'xml' });
    expect(schema.dimensions[0].hierarchies[0].relation).toMatchObject({
      kind: 'join',
      left: { kind: 'table', name: 'plant', filter: { dialect: 'postgres', text: 'height < 9' } },
      right: {
        left: { kind: 'view', sql: [{ dialect: 'generic' }, { dialect: 'mysql' }] },
        right: { kind: 'inlineTable', rows: [{ id: '123456789012345678', name: 'Rosaceae' }, { id: '2' }] },
      },
    });
    expect(schema.cubes[0]).toMatchObject({ enabled: true, cache: false, namedSets: [], annotations: {} });
    expect(schema.cubes[0].dimensions.map(({ kind }) => kind)).toEqual(['usage', 'dimension', 'dimension']);
  });

  test('locates objects and fields, and falls back on the object', () => {
    const { schema, locate } = readSchema('<Schema name="S">\r\n <Cube caption="name"\r   name = "C"/></Schema>');
    const [cube] = schema.cubes;
    expect(locate(cube)).toEqual({ line: 2, column: 2 });
    expect(locate(cube, 'name')).toEqual({ line: 3, column: 4 });
    expect(locate(cube, 'cache')).toEqual({ line: 2, column: 2 });
    expect(locate({})).toBeUndefined();
  });

  test.each([
    {
      rule: 'an empty attribute is absent',
      xml: level('type="" table=""'),
      pick: (s) => [firstLevel(s).type, firstLevel(s).table],
      value: ['String', undefined],
    },
    {
      rule: 'a boolean is in any case',
      xml: level('uniqueMembers="TRUE"'),
      pick: (s) => firstLevel(s).uniqueMembers,
      value: true,
    },
    { rule: 'any other word is false', xml: level('visible="yes"'), pick: (s) => firstLevel(s).visible, value: false },
    {
      rule: 'TimeHalfYear is an old spelling',
      xml: level('levelType="TimeHalfYear"'),
      pick: (s) => firstLevel(s).levelType,
      value: 'TimeHalfYears',
    },
    {
      rule: 'names of elements are in any case',
      xml: inCube('<measure name="M" aggregator="distinct count"/>'),
      pick: (s) => s.cubes[0].measures[0].aggregator,
      value: 'distinct-count',
    },
    {
      rule: 'text is trimmed and CDATA joins it',
      xml: inCube('<NamedSet name="N"><Formula> a <!-- b --><![CDATA[< c ]]></Formula></NamedSet>'),
      pick: (s) => s.cubes[0].namedSets[0].formula,
      value: 'a < c',
    },
    {
      rule: 'a formula may be an attribute',
      xml: inCube('<NamedSet name="N" formula="{a}"/>'),
      pick: (s) => s.cubes[0].namedSets[0].formula,
      value: '{a}',
    },
    {
      rule: 'an external DTD is left alone',
      xml: '<!DOCTYPE Schema SYSTEM "missing.dtd"><Schema name="S"/>',
      pick: (s) => s.name,
      value: 'S',
    },
    {
      rule: 'entities nest and may hold quotes',
      xml: declaring(`<!-- ' ]> --><!ENTITY a '"&#233;"'><!ENTITY b "&a;&amp;&a;">`, '<Schema name="&b;"/>'),
      pick: (s) => s.name,
      value: '"é"&"é"',
    },
    {
      rule: 'an entity may hold elements',
      xml: declaring(`<!ENTITY m '<Measure name="M" aggregator="count"/>'>`, inCube('&m;')),
      pick: (s) => s.cubes[0].measures[0].name,
      value: 'M',
    },
    {
      rule: 'CDATA holds no references',
      xml: declaring('<!ENTITY a "b">', inCube('<NamedSet name="N"><Formula><![CDATA[&a;]]>&a;</Formula></NamedSet>')),
      pick: (s) => s.cubes[0].namedSets[0].formula,
      value: '&a;b',
    },
  ])('$rule', ({ xml, pick, value }) => {
    expect(pick(readSchema(xml).schema)).toEqual(value);
  });

  test.each([
    { rule: 'an unknown attribute', xml: level('▸colum="d"'), code: 'IGNORED_ATTRIBUTE', suggestion: 'column' },
    { rule: 'an unknown element', xml: inCube('▸<Mesure/>'), code: 'IGNORED_ELEMENT', suggestion: 'Measure' },
    { rule: 'an element named like a built-in property', xml: inCube('▸<constructor/>'), code: 'IGNORED_ELEMENT' },
    { rule: 'a second fact table', xml: inCube('▸<Table name="u"/>'), code: 'IGNORED_ELEMENT' },
    { rule: 'stray text', xml: '▸<Schema name="S">oops</Schema>', code: 'IGNORED_TEXT' },
    {
      rule: 'a formula given twice',
      xml: inCube('<NamedSet name="N" ▸formula="a"><Formula>b</Formula></NamedSet>'),
      code: 'IGNORED_ATTRIBUTE',
    },
    { rule: 'no formula', xml: inCube('▸<NamedSet name="N"/>'), code: 'MISSING_VALUE' },
    { rule: 'a misspelt boolean', xml: level('▸visible="ture"'), code: 'INVALID_VALUE', suggestion: 'true' },
    {
      rule: 'elements out of order',
      xml: inCube('<NamedSet name="N" formula="a"/>▸<Measure name="M" aggregator="count"/>'),
      code: 'ELEMENT_ORDER',
    },
    {
      rule: 'a virtual cube without a name',
      xml: '<Schema name="S">▸<VirtualCube/></Schema>',
      code: 'IGNORED_ELEMENT',
    },
    {
      rule: 'a parameter entity',
      xml: declaring('<!ENTITY % p SYSTEM "p.dtd"> ▸%p;', '<Schema name="S"/>'),
      code: 'IGNORED_DECLARATION',
    },
    {
      rule: 'what follows an entity, at its own place',
      xml: declaring('<!ENTITY a "long\nlong">', '<Schema name="&a;" ▸x="1"/>'),
      code: 'IGNORED_ATTRIBUTE',
    },
    {
      rule: 'what an entity brings, at the reference',
      xml: declaring('<!ENTITY a "  <X/>">', inCube('▸&a;')),
      code: 'IGNORED_ELEMENT',
    },
  ])('warns of $rule', ({ xml, code, suggestion }) => {
    const [problem] = expectProblems(xml, `warning SCHEMA_${code}`);
    if (suggestion) expect(problem.suggestions[0]).toBe(suggestion);
  });

  test.each([
    { rule: 'an empty file', xml: '▸ \n', code: 'NOT_A_SCHEMA', says: 'empty' },
    { rule: 'a path', xml: '▸schemas/orders.xml', code: 'NOT_A_SCHEMA', says: 'not its path' },
    { rule: 'another kind of XML', xml: '▸<html/>', code: 'NOT_A_SCHEMA', says: '<html>' },
    {
      rule: 'a later version',
      xml: '▸<Schema name="S" metamodelVersion="5.0"/>',
      code: 'UNKNOWN_VERSION',
      says: 'Mondrian 3 and 4',
    },
    {
      rule: 'an unclosed element',
      xml: '<Schema name="S"><Cube name="C">\n▸</Schema>',
      code: 'SYNTAX',
      says: '<Cube> must be closed',
    },
    { rule: 'a bare ampersand', xml: '<Schema name="R▸&D">\n</Schema>', code: 'SYNTAX', says: '&amp;' },
    { rule: 'a bare less-than', xml: '<Schema name="a ▸< b"/>', code: 'SYNTAX', says: '&lt;' },
    { rule: 'an undeclared entity', xml: '<Schema name="a▸&nbsp;"/>', code: 'SYNTAX', says: '&nbsp;' },
    {
      rule: 'an external entity',
      xml: declaring('<!ENTITY e SYSTEM "roles.xml">', inCube('▸&e;')),
      code: 'EXTERNAL_ENTITY',
      says: '"e"',
    },
    {
      rule: 'a circle of entities',
      xml: declaring('<!ENTITY a "&b;"><!ENTITY b "&a;">', inCube('▸&a;')),
      code: 'SYNTAX',
      says: 'itself',
    },
    {
      rule: 'a missing attribute',
      xml: inCube('▸<Measure name="M"/>'),
      code: 'MISSING_VALUE',
      says: '<Measure> needs "aggregator"',
    },
    {
      rule: 'a word that is not allowed',
      xml: level('▸type="Text"'),
      code: 'INVALID_VALUE',
      says: 'Time or Timestamp, not "Text"',
    },
  ])('refuses $rule', ({ xml, code, says }) => {
    expect(expectProblems(xml, `error SCHEMA_${code}`)[0].message).toContain(says);
  });
});
