import { defineFunction, overload, sameAs, types } from '@cubewright/udf-sdk';
import { describe, expect, test } from 'vitest';
import { expectScalarError, expectSetError, memberNames, namesOf, query, run, scalar } from '../../../test/harness.ts';
import { shop } from '../../../test/shop.ts';
import { createMemoryCube } from '../../index.ts';

const define = (definition, name = 'F', syntax = 'function') =>
  defineFunction({ name, syntax, summary: 'A test.', overloads: [overload(definition)] });
const using = (definition, name?, syntax?) => ({ functions: [define(definition, name, syntax)] });
const giving = (returns, body, more = {}) => using({ params: {}, returns, compile: () => body, ...more });
const hierarchy = (context, name) => context.cube.hierarchies.find((each) => each.name === name);
const swallowing = (work) => (context) => {
  try {
    return work(context);
  } catch {
    return null;
  }
};

describe('a plug-in function', () => {
  test('evaluates only the arguments that it asks for', async () => {
    const first = using({ params: { a: types.value, b: types.value }, returns: sameAs('a'), compile: ({ a }) => a });
    expect(await scalar('F(1, StrToMember("[No].[Such]").Name)', first)).toBe(1);
  });

  test('may be a method with a reserved word', async () => {
    const end = {
      params: { set: types.set, end: types.symbol('FIRST', 'LAST') },
      returns: types.tuple,
      compile:
        ({ set, end }) =>
        (context) =>
          set(context).at(end === 'FIRST' ? 0 : -1),
    };
    expect(await memberNames('{[Time].[2024].Children.Edge(last)}', using(end, 'Edge', 'method'))).toEqual(['Q4']);
  });

  test('may be a property that navigates', async () => {
    const grandparent = {
      params: { member: types.member },
      returns: sameAs('member'),
      compile:
        ({ member }) =>
        (context) =>
          context.parentOf(context.parentOf(member(context))),
    };
    const options = using(grandparent, 'Grandparent', 'property');
    expect(await memberNames('[Time].[2024].[Q1].[Feb].Grandparent', options)).toEqual(['2024']);
  });

  test('may give a set, whose null members fall away', async () => {
    const cities = giving(types.set, (context) => {
      const store = hierarchy(context, 'Store');
      return [...context.membersOf(store.levels[2]).slice(0, 2), context.nullMember(store)].map((member) => [member]);
    });
    expect(await memberNames('F()', cities)).toEqual(['Lyon', 'Paris']);
  });

  test('may take the name of a built-in function that Mondrian lacks', async () => {
    expect(
      await scalar('Divide()', using({ params: {}, returns: types.number, compile: () => () => 7 }, 'Divide')),
    ).toBe(7);
  });

  test('is shown no field beyond the interfaces, and never a stand-in', async () => {
    const seen = new Set();
    const look = {
      params: { set: types.set, member: types.member },
      returns: types.number,
      dependsOn: 'context',
      compile:
        ({ set, member }) =>
        (context) => {
          for (const each of [...set(context).flat(), member(context)]) {
            seen.add(each.name).add(each.parent).add(each.hierarchy.dimension.hierarchies);
          }
          return null;
        },
    };
    const formula = 'F({[Store].CurrentMember, [Store].[Norway].Children}, [Store].CurrentMember.Parent)';
    await query(
      `WITH MEMBER [Measures].[X] AS ${formula} SELECT NON EMPTY [Store].[Country].Members ON 0 FROM [Shop] WHERE [Measures].[X]`,
      using(look),
    );
    seen.delete('#null');
    expect(seen).toEqual(new Set([undefined, 'All Stores', 'France', 'Norway', 'Spain', 'Bergen', 'Oslo']));
  });
});

describe('under NON EMPTY', () => {
  const units = (context) => context.findMember('[Measures].[Units]');
  const city = (context) => context.currentMember(hierarchy(context, 'Store'));
  const cities = (formula, options) =>
    query(
      `WITH MEMBER [Measures].[X] AS ${formula}
       SELECT NON EMPTY [Store].[City].Members ON 0 FROM [Shop] WHERE ([Measures].[X], [Time].[2023])`,
      options,
    );

  test.each([
    { rule: 'cellValue reads its own cell', body: (c) => c.cellValue(units(c)), names: ['Lyon', 'Bergen', 'Oslo'] },
    {
      rule: 'cellValue reads at a member that findMember gave',
      body: (c) => c.cellValue(units(c), c.findMember('[Time].[2024].[Q2]')),
      names: ['Lyon', 'Paris'],
    },
    { rule: 'currentMember decides', body: (c) => (city(c).name === 'Madrid' ? 1 : null), names: ['Madrid'] },
    {
      rule: 'the cell of a relative is read',
      body: (c) => c.cellValue(units(c), c.parentOf(city(c))),
      names: ['Lyon', 'Paris', 'Bergen', 'Oslo'],
    },
    {
      rule: 'an empty cell gives a value',
      body: (c) => (c.cellValue(units(c)) ? null : 1),
      names: ['Paris', 'Madrid'],
    },
    {
      rule: 'the function catches all that is thrown',
      body: swallowing((c) => (city(c).name === 'Madrid' ? 1 : null)),
      names: ['Madrid'],
    },
  ])('the answer is right when $rule', async ({ body, names }) => {
    const result = await cities('F()', giving(types.value, body, { dependsOn: 'context' }));
    expect(namesOf(result.axes[0])).toEqual(names);
  });

  test.each([
    { dependsOn: 'arguments', isSkipped: true },
    { dependsOn: 'context', isSkipped: true },
    { dependsOn: undefined, isSkipped: false },
  ])('with dependsOn $dependsOn, skipping tuples without facts is $isSkipped', async ({ dependsOn, isSkipped }) => {
    let calls = 0;
    const compile =
      ({ value }) =>
      (context) => {
        calls++;
        return value(context);
      };
    const result = await run(
      `WITH MEMBER [Measures].[X] AS F([Measures].[Units])
       SELECT NON EMPTY [Store].[City].Members * [Time].[Month].Members ON 0 FROM [Shop] WHERE [Measures].[X]`,
      {
        ...using({ params: { value: types.number }, returns: types.number, dependsOn, compile }),
        settings: { sparseEvaluation: 'always' },
      },
    );
    expect(result.cellCount).toBe(8);
    expect(calls < 5 * 24).toBe(isSkipped);
  });
});

describe('a faulty function', () => {
  const fail = (thrown) => () => {
    throw thrown;
  };

  test.each([
    { rule: 'throws an error', returns: types.number, body: fail(new Error('No.')), code: 'PLUGIN_FAILED' },
    { rule: 'throws what is no error', returns: types.number, body: fail(undefined), code: 'PLUGIN_FAILED' },
    { rule: 'rejects', returns: types.number, body: () => Promise.reject(new Error('No.')), code: 'PLUGIN_WRONG_TYPE' },
    { rule: 'gives text for a number', returns: types.number, body: () => '1', code: 'PLUGIN_WRONG_TYPE' },
    { rule: 'gives a fraction for an integer', returns: types.integer, body: () => 1.5, code: 'PLUGIN_WRONG_TYPE' },
    { rule: 'gives nothing', returns: types.value, body: () => undefined, code: 'PLUGIN_WRONG_TYPE' },
    { rule: 'gives an invalid date', returns: types.date, body: () => new Date(Number.NaN), code: 'PLUGIN_WRONG_TYPE' },
    {
      rule: 'gives a copy of a member',
      returns: types.member,
      body: (context) => ({ ...context.findMember('[Measures].[Units]') }),
      code: 'PLUGIN_WRONG_TYPE',
    },
    {
      rule: 'hands the context a made-up member',
      returns: types.value,
      body: (context) => context.cellValue({ kind: 'member', slot: 0 }),
      code: 'PLUGIN_FAILED',
    },
  ])('that $rule gives $code', ({ returns, body, code }) => expectScalarError('«F()»', code, giving(returns, body)));

  test('that reads the context after declaring that it does not is refused', () =>
    expectScalarError(
      '«F()»',
      'PLUGIN_FAILED',
      giving(types.value, (c) => c.cellValue(), { dependsOn: 'arguments' }),
    ));

  test('that evaluates an argument outside the set that it declared is refused', () => {
    const params = { set: types.set, value: types.number.over('set') };
    const options = using({ params, returns: types.number, compile: ({ value }) => value });
    return expectScalarError('F([Store].Members, [Measures].[Units])', 'PLUGIN_FAILED', options);
  });

  test('that gives tuples of other hierarchies than it declared is refused', () => {
    const compile = () => (context) => [[context.findMember('[Measures].[Units]')]];
    const options = using({ params: { set: types.set }, returns: sameAs('set'), compile });
    return expectSetError('«F([Store].Members)»', 'PLUGIN_WRONG_TYPE', options);
  });

  test('that fails to compile fails the query', () =>
    expectScalarError(
      '«F()»',
      'PLUGIN_FAILED',
      using({ params: {}, returns: types.number, compile: fail(new Error('No.')) }),
    ));

  test('that catches an error inside evaluateAt leaves the context as it was', async () => {
    const body = swallowing((context) =>
      context.evaluateAt([context.findMember('[Time].[2024]')], fail(new Error('No.'))),
    );
    expect(await scalar('F() + [Measures].[Units]', giving(types.number, body))).toBe(6);
  });

  test('cannot swallow a limit', async () => {
    const options = using({
      params: { text: types.string },
      returns: types.string,
      compile: ({ text }) => swallowing(text),
    });
    await expectScalarError('F(Space(99))', 'LIMIT_STRING_LENGTH', { ...options, settings: { maxStringLength: 9 } });
  });
});

describe('loading', () => {
  const constant = (name) => define({ params: {}, returns: types.number, compile: () => () => 1 }, name);
  const plugin = (more) => ({ name: 'acme', spiVersion: 1, ...more });
  const stars = { name: 'Stars', format: (value) => '*'.repeat(value) };

  test.each([
    { rule: 'another SPI version', plugins: [plugin({ spiVersion: 2 })], code: 'PLUGIN_SPI_VERSION' },
    { rule: 'a function outside a plug-in', plugins: [constant('F')], code: 'PLUGIN_INVALID' },
    { rule: 'a misspelt extension point', plugins: [plugin({ function: [] })], code: 'PLUGIN_INVALID' },
    {
      rule: 'an extension without its method',
      plugins: [plugin({ cellReaders: [{ name: 'R' }] })],
      code: 'PLUGIN_INVALID',
    },
    { rule: 'one name twice', plugins: [plugin({ cellFormatters: [stars, stars] })], code: 'PLUGIN_DUPLICATE' },
    {
      rule: 'a function that Mondrian has',
      plugins: [plugin({ functions: [constant('sum')] })],
      code: 'PLUGIN_DUPLICATE',
    },
  ])('refuses $rule', ({ plugins, code }) => {
    expect(() => createMemoryCube({ ...shop, plugins })).toThrow(expect.objectContaining({ code }));
  });

  test('lets a query name a cell formatter', async () => {
    const cube = createMemoryCube({ ...shop, plugins: [plugin({ cellFormatters: [stars] })] });
    const ask = (name) =>
      cube.query(`WITH MEMBER [Measures].[X] AS 3, CELL_FORMATTER = "${name}" SELECT FROM [Shop] WHERE [Measures].[X]`);
    expect((await ask('Stars')).cell(0).formatted).toBe('***');
    await expect(ask('Moons')).rejects.toMatchObject({ code: 'PLUGIN_NOT_FOUND' });
  });
});
