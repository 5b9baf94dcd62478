import { openDatabase } from '@cubewright/dialects';
import { quoteName, quoteString } from '@cubewright/mdx-parser';
import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

const TEXTS = [
  "O'Brien",
  "' OR '1'='1",
  "'); DROP TABLE fact; --",
  "\\' OR 1=1 -- x",
  'ends in \\',
  '" OR ""="',
  '`; SELECT 1; #',
  '/* open',
  '$1 ? :1 @p1 $$',
  '{p1:String} {0}',
  '%',
  '_',
  'a]b.[c',
  '\\N',
  'a\ttab',
  'NULL',
  'ʼ OR 1=1 😀',
];
const amountOf = (text) => 2 ** TEXTS.indexOf(text);

const database = useDatabase(async () => {
  const opened = await openDatabase('duckdb::memory:');
  await opened.execute('CREATE TABLE thing (id INTEGER, label TEXT)');
  await opened.insert(
    { name: 'thing' },
    TEXTS.map((text, id) => [id, text]),
  );
  await opened.execute('CREATE TABLE fact AS SELECT id AS thing_id, label AS tag, 1 << id AS amount FROM thing');
  return opened;
});

const schema = cubeOf(
  [
    dimensionOf('Keyed', 'thing', '<Level name="L" column="label" uniqueMembers="true"/>'),
    dimensionOf(
      'Named',
      'thing',
      '<Level name="L" column="id" nameColumn="label" type="Integer" uniqueMembers="true"/>',
    ),
    dimensionOf('Nested', 'thing', '<Level name="Top" column="label"/><Level name="L" column="label"/>'),
    '<Dimension name="Tag"><Hierarchy hasAll="true"><Level name="L" column="tag"/></Hierarchy></Dimension>',
  ].join(''),
);

const sumOver = async (engine, set, options = {}) => {
  const mdx = `WITH MEMBER Measures.X AS Sum(${set}, Measures.Amount) SELECT Measures.X ON 0 FROM C`;
  return (await engine.query(mdx, options)).cell(0).value;
};

describe('a text with quotes or SQL finds its own facts and no others', () => {
  const ways = {
    'as a name': (engine, text) => sumOver(engine, `[Keyed].${quoteName(text)}`),
    'as a name in another case': (engine, text) => sumOver(engine, `[Named].${quoteName(text.toLowerCase())}`),
    'as a key': (engine, text) => sumOver(engine, `[Keyed].[L].&${quoteName(text)}`),
    'as a compound key': (engine, text) => sumOver(engine, `[Nested].[L].&${quoteName(text)}&${quoteName(text)}`),
    'as a parent': (engine, text) => sumOver(engine, `[Nested].${quoteName(text)}.Children`),
    'in the fact table': (engine, text) => sumOver(engine, `[Tag].${quoteName(text)}`),
    'in a filter': (engine, text) =>
      sumOver(engine, `Filter([Named].Children, [Named].CurrentMember.Name = ${quoteString(text)})`),
    'in a text parameter': (engine, text) =>
      sumOver(engine, 'StrToMember(Parameter("P", STRING, ""))', { parameters: { P: `[Tag].${quoteName(text)}` } }),
    'in a member parameter': (engine, text) =>
      sumOver(engine, 'Parameter("P", [Keyed], [Keyed].DefaultMember)', {
        parameters: { P: `[Keyed].${quoteName(text)}` },
      }),
    'in a drill-through': async (engine, text) => {
      const { rows } = await engine.drillthrough(`SELECT [Keyed].${quoteName(text)} ON 0 FROM C`);
      return rows.reduce((sum, row) => sum + Number(row.at(-1)), 0);
    },
  };

  test.each(Object.keys(ways))('%s', async (way) => {
    // Nothing is kept, so each text goes to the database.
    const { engine } = await watch(database(), schema, { settings: { maxCacheBytes: 0, widenLoads: false } });
    for (const text of TEXTS) expect(await ways[way](engine, text), text).toBe(amountOf(text));
  });

  test('in a list, as a compound slicer', async () => {
    const { engine } = await watch(database(), schema);
    const others = TEXTS.slice(1).map((text) => `([Keyed].${quoteName(text)}, [Tag].${quoteName(text)})`);
    expect((await engine.query(`SELECT FROM C WHERE {${others}}`)).cell(0).value).toBe(2 ** TEXTS.length - 2);
  });
});

test.each([...TEXTS, '0 OR 1=1', 'nul\0', '\ud800'])(
  '%j names no member where none has that name or key',
  async (text) => {
    const { names } = await watch(database(), schema);
    const missing = quoteName(`1${text}`);
    for (const name of [
      `[Keyed].${missing}`,
      `[Named].${missing}`,
      `[Named].[L].&${missing}`,
      `[Nested].[%].${missing}`,
    ]) {
      await expect(names(name), name).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
    }
  },
);
