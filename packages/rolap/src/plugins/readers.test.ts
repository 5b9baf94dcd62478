import { describe, expect, test } from 'vitest';
import { captionsOf, storeSchema, twoCities, useStores, valuesOf } from '../../test/plugins.ts';

const open = useStores();

describe('a member reader', () => {
  const schema = storeSchema().replace(
    '<Measure',
    `<Dimension name="Colour" foreignKey="colour_id"><Hierarchy hasAll="true" primaryKey="id" memberReaderClass="com.acme.Colours">
      <Level name="Tone"/><Level name="Colour" column="name"><Property name="Since" type="Date"/></Level>
      <MemberReaderParameter name="palette" value="basic"/>
    </Hierarchy></Dimension><Measure`,
  );
  const COLOURS = [
    { id: 1, Tone: 'Warm', name: "Red's", Since: new Date('2020-02-29') },
    { id: 2, Tone: 'Cool', name: 'Blue' },
    { id: 3, Tone: 'Warm', name: 'Amber' },
  ];
  const reading = (read) => open(schema, { memberReaders: [{ name: 'com.acme.Colours', read }] });
  const TONES = 'SELECT [Colour].[Tone].Members ON 0 FROM [C]';

  test('gives members that the facts join by key', async () => {
    let request;
    const engine = await reading(async function* (given) {
      request = given;
      yield* COLOURS;
    });
    const result = await engine.query(TONES);
    expect([captionsOf(result), valuesOf(result)]).toEqual([
      ['Cool', 'Warm'],
      [6, 9],
    ]);
    const since = `WITH MEMBER [Measures].[X] AS [Colour].[Warm].[Red's].Properties("Since") SELECT FROM [C] WHERE [Measures].[X]`;
    expect(valuesOf(await engine.query(since))).toEqual([new Date('2020-02-29')]);
    expect(request).toMatchObject({
      dimension: 'Colour',
      columns: ['Tone', 'name', 'Since', 'id'],
      parameters: { palette: 'basic' },
    });
  });

  test('is asked again by a flush, and the old members serve if it then fails', async () => {
    let rows = COLOURS;
    const engine = await reading(() => rows);
    await engine.query(TONES);
    rows = COLOURS.map((row) => ({ ...row, Tone: row.id === 3 ? 'Warm' : 'Cool' }));
    await engine.cache.flush({ members: '[Colour]' });
    expect(valuesOf(await engine.query(TONES))).toEqual([7, 8]);
    rows = undefined;
    await expect(engine.cache.flush()).rejects.toMatchObject({ code: 'PLUGIN_WRONG_TYPE' });
    expect(valuesOf(await engine.query(TONES))).toEqual([7, 8]);
  });

  test.each([
    { rule: 'rejects', read: () => Promise.reject(new Error('No.')), code: 'PLUGIN_FAILED' },
    { rule: 'gives one key twice', read: () => [...COLOURS, COLOURS[0]], code: 'PLUGIN_WRONG_TYPE' },
    { rule: 'leaves out a key', read: () => [{ Tone: 'Warm' }], code: 'PLUGIN_WRONG_TYPE' },
    { rule: 'mixes types in a column', read: () => [...COLOURS, { id: '4' }], code: 'PLUGIN_WRONG_TYPE' },
    { rule: 'gives an object as a value', read: () => [{ id: 1, name: {} }], code: 'PLUGIN_WRONG_TYPE' },
  ])('that $rule gives $code', ({ read, code }) => expect(reading(read)).rejects.toMatchObject({ code }));
});

describe('a cell reader', () => {
  const TARGETS = { Oslo: 10, Bergen: 20, Paris: 40, Lyon: 80, Norway: 30, France: 120 };
  const targets = ({ cells }) => cells.map((cell) => (cell['[Store]'] ? TARGETS[cell['[Store]'].name] : 150));
  const reading = (read, aggregator = 'sum') =>
    open(storeSchema({ cube: `<Measure name="Target" cellReaderClass="T" aggregator="${aggregator}"/>` }), {
      cellReaders: [{ name: 'T', read }],
    });
  const at = (members) => `SELECT [Measures].[Target] ON 0 FROM [C] WHERE {${members}}`;
  const TOTAL = 'SELECT [Measures].[Target] ON 0 FROM [C]';

  test('is asked once for all the cells of a query, with facts or without', async () => {
    const sizes = [];
    const engine = await reading((request) => {
      sizes.push(request.cells.length);
      return targets(request);
    });
    const result = await engine.query(
      'SELECT {[Measures].[Amount], [Measures].[Target]} ON 0, NON EMPTY [Store].[City].Members ON 1 FROM [C]',
    );
    expect(valuesOf(result)).toEqual([8, 80, null, 40, 4, 20, 3, 10]);
    expect(sizes).toEqual([4]);
  });

  test.each([
    { rule: 'gives a total itself', mdx: TOTAL, value: 150 },
    { rule: 'has a compound slicer summed', mdx: at('[Store].[Norway].[Oslo], [Store].[France]'), value: 130 },
    { rule: 'has no cell counted twice', mdx: at('[Store].[Norway].[Oslo], [Store].[Norway]'), value: 30 },
    {
      rule: 'has its own aggregator used',
      mdx: at('[Store].[Norway], [Store].[France]'),
      aggregator: 'min',
      value: 30,
    },
    {
      rule: 'has no average made up',
      mdx: at('[Store].[Norway], [Store].[France]'),
      aggregator: 'avg',
      value: 'MDX_NO_AGGREGATOR',
    },
    { rule: 'has a partial total made of visible members', mdx: TOTAL, role: twoCities('partial'), value: 90 },
    { rule: 'has a hidden total hidden', mdx: TOTAL, role: twoCities('hidden'), value: null },
    {
      rule: 'ranks members',
      mdx: 'SELECT TopCount([Store].[City].Members, 1, [Measures].[Target]) ON 0 FROM [C] WHERE [Measures].[Target]',
      value: 80,
    },
  ])('$rule', async ({ mdx, aggregator, role, value }) => {
    expect(valuesOf(await (await reading(targets, aggregator)).query(mdx, { role }))).toEqual([value]);
  });

  test.each([
    { rule: 'rejects', fault: () => Promise.reject(new Error('No.')), code: 'PLUGIN_FAILED' },
    { rule: 'gives too few values', fault: () => [], code: 'PLUGIN_WRONG_TYPE' },
    { rule: 'gives an object', fault: () => [{}], code: 'PLUGIN_WRONG_TYPE' },
  ])('that $rule gives $code, and is asked afresh', async ({ fault, code }) => {
    const faults = [fault];
    const engine = await reading((request) => (faults.pop() ?? targets)(request));
    await expect(engine.query(TOTAL)).rejects.toMatchObject({ code });
    expect(valuesOf(await engine.query(TOTAL))).toEqual([150]);
  });
});
