import { defineFunction, overload, types } from '@cubewright/udf-sdk';
import { describe, expect, test } from 'vitest';
import { captionsOf, cellsOf, storeSchema, twoCities, useStores, valuesOf } from '../../test/plugins.ts';

const open = useStores();
const TOTAL = 'SELECT FROM [C]';
const CITIES = 'SELECT [Store].[City].Members DIMENSION PROPERTIES [Area] ON 0 FROM [C]';
const formula = (text) => `WITH MEMBER [Measures].[X] AS ${text} SELECT FROM [C] WHERE [Measures].[X]`;
const define = (name, returns, body, { params = {}, ...more } = {}) =>
  defineFunction({
    name,
    summary: 'A test.',
    overloads: [overload({ params, returns, compile: (args) => (context) => body(context, args) })],
    ...more,
  });
const never = () => new Promise(() => {});
const spin = () => {
  for (;;);
};
const fail = () => {
  throw new Error('Out of order.');
};

describe("a schema's function", () => {
  const shift = (name, by) =>
    define(name, types.number, (context, { n }) => n(context) + by, {
      params: { n: types.number },
      className: 'com.acme.Shift',
    });
  const functions = [shift('PlusOne', 1), shift('MinusOne', -1)];
  const declaring = (name, className) =>
    storeSchema({ schema: `<UserDefinedFunction name="${name}" className="${className}"/>` });

  test.each([
    { rule: 'takes the declared name', name: 'Next', className: 'com.acme.Shift', value: 16 },
    {
      rule: 'is the one of that name, where a class has several',
      name: 'MinusOne',
      className: 'com.acme.Shift',
      value: 14,
    },
    { rule: 'may be named by its own name', name: 'Less', className: 'MinusOne', value: 14 },
    { rule: 'may replace a function that Mondrian lacks', name: 'IsNull', className: 'com.acme.Shift', value: 16 },
    { rule: 'may be one that Mondrian ships', name: 'Val', className: 'mondrian.udf.ValUdf', value: 15 },
  ])('$rule', async ({ name, className, value }) => {
    const engine = await open(declaring(name, className), { functions });
    expect(valuesOf(await engine.query(formula(`${name}([Measures].[Amount])`)))).toEqual([value]);
  });

  test.each([
    { kind: 'functions', schema: declaring('F', 'com.acme.Missing') },
    { kind: 'cellFormatters', schema: storeSchema({ amount: 'formatter="com.acme.Missing"' }) },
    { kind: 'memberFormatters', schema: storeSchema({ inCity: '<MemberFormatter className="com.acme.Missing"/>' }) },
    { kind: 'propertyFormatters', schema: storeSchema({ area: 'formatter="com.acme.Missing"' }) },
    {
      kind: 'cellReaders',
      schema: storeSchema({ cube: '<Measure name="M" aggregator="sum" cellReaderClass="com.acme.Missing"/>' }),
    },
  ])('a name that is not among the $kind says what to register', async ({ kind, schema }) => {
    const message = expect.stringMatching(new RegExp(`"com.acme.Missing".*${kind}`));
    await expect(open(schema)).rejects.toMatchObject({
      code: 'SCHEMA_UNKNOWN_PLUGIN',
      message,
      line: expect.any(Number),
    });
  });
});

describe('under a role, a function', () => {
  const role = twoCities('partial', { topLevel: '[Store].[City]' });
  const store = (context) => context.cube.hierarchies[1];
  const names = (list) => list.map(({ name }) => name).join();

  test.each([
    { rule: 'lists only visible levels', body: (c) => names(store(c).levels), value: 'City' },
    { rule: 'lists only visible members', body: (c) => names(c.membersOf(store(c).levels[0])), value: 'Lyon,Oslo' },
    {
      rule: 'finds no hidden member',
      body: (c) => c.findMember('[Store].[Norway].[Bergen]') === undefined,
      value: true,
    },
    { rule: 'climbs to no hidden parent', body: (c) => c.parentOf(c.currentMember(store(c))).isNull, value: true },
  ])('$rule', async ({ body, value }) => {
    const engine = await open(storeSchema(), { functions: [define('F', types.value, body)] });
    expect(valuesOf(await engine.query(formula('F()'), { role }))).toEqual([value]);
  });

  test("is not given the hidden members that a schema's formula names", async () => {
    const list = define('List', types.string, (context, { set }) => names(set(context).flat()), {
      params: { set: types.set },
    });
    const cube =
      '<CalculatedMember name="L" dimension="Measures" formula="List({[Store].[Norway].[Bergen], [Store].[Norway].[Oslo]})"/>';
    const engine = await open(storeSchema({ cube }), { functions: [list] });
    expect(valuesOf(await engine.query(`${TOTAL} WHERE [Measures].[L]`))).toEqual(['Bergen,Oslo']);
    expect(valuesOf(await engine.query(`${TOTAL} WHERE [Measures].[L]`, { role: twoCities() }))).toEqual(['Oslo']);
  });

  test('cannot use a member that it kept from another query', async () => {
    let kept;
    const body = (context) => {
      kept ??= context.findMember('[Store].[Norway].[Bergen]');
      return context.property(kept, 'Area');
    };
    const engine = await open(storeSchema(), { functions: [define('F', types.value, body)] });
    expect(valuesOf(await engine.query(formula('F()')))).toEqual([80]);
    expect(valuesOf(await engine.query(formula('F()'), { role }))).toEqual(['PLUGIN_FAILED']);
  });
});

describe('formatters', () => {
  const schema = storeSchema({ amount: 'formatter="Cell"', city: 'formatter="Member"', area: 'formatter="Property"' });
  const formatters = ({ cell = String, member = ({ name }) => name, property = String } = {}) => ({
    cellFormatters: [{ name: 'Cell', format: cell }],
    memberFormatters: [{ name: 'Member', format: member }],
    propertyFormatters: [{ name: 'Property', format: property }],
  });

  test('write cells, captions and properties in the locale of the query', async () => {
    const engine = await open(
      schema,
      formatters({
        cell: (value, { locale }) => `${value} ${locale}`,
        member: ({ path }, { locale }) => `${path.join('/')} ${locale}`,
        property: (value, { member, property }) => `${property} of ${member.name}: ${value}`,
      }),
    );
    const result = await engine.query(CITIES, { locale: 'nb_NO' });
    const [axis] = result.axes;
    expect(cellsOf(result).map(({ formatted }) => formatted)).toEqual(['8 nb-NO', 'null nb-NO', '4 nb-NO', '3 nb-NO']);
    expect(captionsOf(result)[0]).toBe('France/Lyon nb-NO');
    expect(axis.formattedProperty(axis.tuples[0][0], 'area')).toBe('Area of Lyon: 50');
    expect(valuesOf(await engine.query(formula('[Store].[Norway].[Oslo].Caption')))).toEqual(['Norway/Oslo en-US']);
    const found = await engine.browse('C', (browser) =>
      browser.search(browser.cube.hierarchies[1], 'y/os', { limit: 9 }),
    );
    expect(found.map(({ caption }) => caption)).toEqual(['Norway/Oslo en-US']);
  });

  test('a cell formatter that fails spoils only the text', async () => {
    const cell = (await (await open(schema, formatters({ cell: fail }))).query(TOTAL)).cell(0);
    const message = 'The cell formatter "Cell" of the plug-in "acme" failed: Out of order.';
    expect(cell).toMatchObject({ value: 15, error: { code: 'PLUGIN_FAILED', message } });
  });

  test('a member formatter that gives no text fails the query, and no other', async () => {
    const engine = await open(schema, formatters({ member: () => 7 }));
    await expect(engine.query(CITIES)).rejects.toMatchObject({ code: 'PLUGIN_WRONG_TYPE' });
    expect(valuesOf(await engine.query(TOTAL))).toEqual([15]);
  });
});

describe('scripts', () => {
  const schema = storeSchema({
    inAmount: '<CellFormatter><Script>return "#" + value;</Script></CellFormatter>',
    inCity: '<MemberFormatter><Script>return member.getName().toUpperCase();</Script></MemberFormatter>',
    schema: `<UserDefinedFunction name="Twice"><Script>
      function getParameterTypes() { return new Array(new mondrian.olap.type.NumericType()); }
      function getReturnType(types) { return new mondrian.olap.type.NumericType(); }
      function execute(evaluator, arguments) { return 2 * arguments[0].evaluateScalar(evaluator); }
    </Script></UserDefinedFunction>`,
  });

  test('are refused unless the host allows them', () =>
    expect(open(schema)).rejects.toMatchObject({ code: 'SCHEMA_SCRIPT_NOT_ALLOWED' }));

  test('run when it does', async () => {
    const engine = await open(schema, {}, { allowScripts: true });
    const result = await engine.query(CITIES);
    expect([captionsOf(result)[0], result.cell(0).formatted]).toEqual(['LYON', '#8']);
    expect(valuesOf(await engine.query(formula('Twice([Measures].[Amount])')))).toEqual([30]);
  });

  test("never come from a query's text", async () => {
    const engine = await open(storeSchema(), {}, { allowScripts: true });
    const result = await engine.query(formula(`1, FORMAT_STRING = "0", CELL_FORMATTER_SCRIPT = "return 'ran';"`));
    expect(result.cell(0).formatted).toBe('1');
  });
});

describe('schema processors', () => {
  const replacing = (name, from, to) => ({
    name,
    process: (text, { properties }) => text.replace(from, properties[to] ?? to),
  });
  const schemaProcessors = [
    replacing('First', 'Amount', 'Sum'),
    replacing('Second', 'Sum', 'name'),
    replacing('Idle', 'C', 'D'),
  ];

  test('run in the order in which they are named', async () => {
    const options = { schemaProcessors: ['First', 'Second'], properties: { name: 'Total' } };
    const engine = await open(new TextEncoder().encode(storeSchema()), { schemaProcessors }, options);
    expect(valuesOf(await engine.query(`${TOTAL} WHERE [Measures].[Total]`))).toEqual([15]);
  });

  test('must be registered', () =>
    expect(open(storeSchema(), {}, { schemaProcessors: ['Nobody'] })).rejects.toMatchObject({
      code: 'PLUGIN_NOT_FOUND',
    }));

  test('with useContentChecksum, reload when their text changes and only then', async () => {
    let aggregator = 'sum';
    const processor = { name: 'P', process: (text) => text.replace('"sum"', `"${aggregator}"`) };
    const engine = await open(
      storeSchema,
      { schemaProcessors: [processor] },
      { schemaProcessors: ['P'], useContentChecksum: true },
    );
    const { schema } = engine;
    expect(valuesOf(await engine.query(TOTAL))).toEqual([15]);
    expect(engine.schema).toBe(schema);
    aggregator = 'nonsense';
    await expect(engine.query(TOTAL)).rejects.toMatchObject({ code: expect.stringMatching(/^SCHEMA_/) });
    aggregator = 'max';
    expect(valuesOf(await engine.query(TOTAL))).toEqual([8]);
  });
});

describe('role providers', () => {
  const providing = (rolesOf) => open(storeSchema(), { roleProviders: [{ name: 'R', rolesOf }] });

  test('give a user roles, or none', async () => {
    const engine = await providing(({ name }) => (name === 'kim' ? [twoCities()] : []));
    expect(valuesOf(await engine.query(TOTAL, { role: await engine.rolesOf({ name: 'kim' }) }))).toEqual([11]);
    const role = await engine.rolesOf({ name: 'guest' });
    await expect(engine.query(TOTAL, { role })).rejects.toMatchObject({ code: 'ACCESS_NO_ROLE' });
  });

  test.each([[undefined], [[undefined]], [[{ name: 'R', grants: [] }]]])(
    'cannot open the schema by giving %j',
    async (roles) => {
      await expect((await providing(() => roles)).rolesOf({ name: 'kim' })).rejects.toMatchObject({
        code: 'PLUGIN_WRONG_TYPE',
      });
    },
  );
});

describe('a plug-in that hangs', () => {
  const settings = { pluginTimeout: 0.05 };
  const timeout = { code: 'PLUGIN_TIMEOUT', message: expect.stringContaining('of the plug-in "acme"') };

  test('in a function is interrupted, and the engine goes on', async () => {
    const engine = await open(storeSchema(), { functions: [define('F', types.number, spin)] }, { settings });
    await expect(engine.query(formula('[Measures].[Amount] + F()'))).rejects.toMatchObject(timeout);
    expect(valuesOf(await engine.query(TOTAL))).toEqual([15]);
  });

  test('in a formatter is interrupted', async () => {
    const engine = await open(
      storeSchema({ city: 'formatter="M"' }),
      { memberFormatters: [{ name: 'M', format: spin }] },
      { settings },
    );
    await expect(engine.query(CITIES)).rejects.toMatchObject(timeout);
  });

  test('in a change listener is given up, and asked again', async () => {
    const answers = [never()];
    const engine = await open(
      storeSchema(),
      { changeListeners: [{ name: 'L', changes: () => answers.pop() ?? [] }] },
      { settings },
    );
    await expect(engine.query(TOTAL)).rejects.toMatchObject(timeout);
    expect(valuesOf(await engine.query(TOTAL))).toEqual([15]);
  });

  test('in a schema processor is told by its signal', async () => {
    let signal;
    const process = (_, request) => {
      signal = request.signal;
      return never();
    };
    const opening = open(
      storeSchema(),
      { schemaProcessors: [{ name: 'P', process }] },
      { settings, schemaProcessors: ['P'] },
    );
    await expect(opening).rejects.toMatchObject(timeout);
    expect(signal.aborted).toBe(true);
  });
});
