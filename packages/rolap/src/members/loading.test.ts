import { defineFunction, overload, types } from '@cubewright/udf-sdk';
import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

// 10 lands of 10 towns of 600 people. Person i lives in town i % 100, and every 1000th has bought something.
const database = useDatabase(`
  CREATE TABLE person AS SELECT i::INTEGER AS id, 'Land ' || i % 10 AS land, 'Town ' || i % 100 AS town,
    'Person ' || i AS name, (i % 90)::INTEGER AS age FROM range(60000) AS t(i);
  CREATE TABLE fact AS SELECT id AS person_id, id + 1 AS amount FROM person WHERE id % 1000 = 7`);

const schema = cubeOf(
  dimensionOf(
    'P',
    'person',
    `<Level name="Land" column="land" uniqueMembers="true"/>
     <Level name="Town" column="town"/>
     <Level name="Person" column="id" nameColumn="name" type="Integer" uniqueMembers="true">
       <Property name="Age" column="age" type="Integer"/>
     </Level>`,
  ),
);

const pathOf = (id) => `[P].[Land ${id % 10}].[Town ${id % 100}].[Person ${id}]`;
const rowCounts = (sent) => sent.map(({ rowCount }) => rowCount);
const range = (length, step = 1) => Array.from({ length }, (_, index) => index * step);

describe('what is read', () => {
  test.each([
    { rule: 'a path is one row', set: pathOf(123), size: 1, rows: [1] },
    { rule: 'several paths share a statement', set: `{${[1, 22, 333].map(pathOf)}}`, size: 3, rows: [3] },
    { rule: 'a key is one row', set: '[P].[Person].&[4567]', size: 1, rows: [1] },
    { rule: 'a name under its level is one row', set: '[P].[Person].[Person 4567]', size: 1, rows: [1] },
    { rule: 'another case takes a second try', set: pathOf(123).toUpperCase(), size: 1, rows: [0, 1] },
    { rule: 'a town reads its own people', set: '[P].[Land 3].[Town 23].Children', size: 600, rows: [1, 600] },
    { rule: 'a level brings its ancestors', set: '{[P].[Town].Members, [P].[Land].Members}', size: 110, rows: [100] },
  ])('$rule', async ({ set, size, rows }) => {
    const { names, sent } = await watch(database(), schema);
    expect(await names(set)).toHaveLength(size);
    expect(rowCounts(sent)).toEqual(rows);

    await names(set);
    expect(sent).toHaveLength(rows.length);
  });

  test('50,000 listed names are found with one statement', async () => {
    const { names, sent } = await watch(database(), schema);
    const paths = range(50_000).map(pathOf);
    expect(await names(`{${paths}}`)).toEqual(paths);
    expect(sent).toHaveLength(1);
  });

  test('many names in another case are found too', async () => {
    const { names } = await watch(database(), schema);
    const paths = range(150, 7).map(pathOf);
    expect(await names(`{${paths.join().toLowerCase()}}`)).toEqual(paths);
  });

  test('a large level under NON EMPTY is read by key', async () => {
    const { values, sent } = await watch(database(), schema);
    const buyers = range(60, 1000).map((id) => id + 7);
    expect(Object.entries(await values('NON EMPTY [P].[Person].Members'))).toEqual(
      buyers.map((id) => [pathOf(id), id + 1]),
    );
    expect(Math.max(...rowCounts(sent))).toBeLessThan(10_000);
  });

  test('properties are read when asked for, for all who are asked at once', async () => {
    const ageOf = defineFunction({
      name: 'AgeOf',
      summary: 'The age of a person.',
      overloads: [
        overload({
          params: { person: types.member },
          returns: types.number,
          compile:
            ({ person }) =>
            (context) =>
              context.property(person(context), 'Age'),
        }),
      ],
    });
    const { engine, sent } = await watch(database(), schema, {
      plugins: [{ name: 'test', spiVersion: 1, functions: [ageOf] }],
    });
    const people = '[P].[Land 3].[Town 23].Children';
    await engine.query(`SELECT ${people} ON 0 FROM C`);
    expect(sent.filter(({ sql }) => sql.includes('"age"'))).toEqual([]);

    const result = await engine.query(
      `WITH MEMBER Measures.Age AS AgeOf([P].CurrentMember) SELECT ${people} ON 0 FROM C WHERE Measures.Age`,
    );
    expect(range(600).map((index) => result.cell(index).value)).toEqual(range(600, 100).map((id) => (id + 23) % 90));
    expect(rowCounts(sent.filter(({ sql }) => sql.includes('"age"')))).toEqual([600]);
  });

  test('maxMembers refuses a larger read', async () => {
    const { names } = await watch(database(), schema, { settings: { maxMembers: 100 } });
    expect(await names('[P].[Town].Members')).toHaveLength(100);
    await expect(names('[P].[Person].Members')).rejects.toMatchObject({ code: 'LIMIT_MEMBERS' });
  });
});

test('a member is one object, whichever way it was read', async () => {
  const { engine } = await watch(database(), schema);
  const found = new Set();
  for (const set of [pathOf(7), '[P].[Person].&[7]', '[P].[Land 7].[Town 7].Children', '[P].[Person].Members']) {
    const { axes } = await engine.query(`SELECT {} ON 0, ${set} ON 1 FROM C`);
    found.add(axes[1].tuples.find(([member]) => member.key === 7)[0]);
  }
  expect(found.size).toBe(1);
});

describe('queries at once', () => {
  const TOWNS = 'SELECT {} ON 0, [P].[Town].Members ON 1 FROM C';

  /** Holds every statement back until `release` is called. */
  function gate() {
    const signals = [];
    let release = () => {};
    const released = new Promise((resolve) => {
      release = resolve;
    });
    const intercept = (_select, { signal }) => {
      signals.push(signal);
      return released;
    };
    return { signals, release, intercept };
  }

  test('share an identical load, which outlives the query that began it', async () => {
    const { signals, release, intercept } = gate();
    const { engine, sent } = await watch(database(), schema, { intercept });
    const controller = new AbortController();
    const first = engine.query(TOWNS, { signal: controller.signal });
    const second = engine.query(TOWNS);
    await expect.poll(() => signals.length).toBe(1);

    controller.abort();
    await expect(first).rejects.toMatchObject({ code: 'LIMIT_CANCELLED' });
    release();
    expect((await second).axes[1].tuples).toHaveLength(100);
    expect(sent).toHaveLength(1);
  });

  test('stop a load that nobody waits for, and start it afresh for the next', async () => {
    const { signals, release, intercept } = gate();
    const { engine } = await watch(database(), schema, { intercept });
    const controller = new AbortController();
    const first = engine.query(TOWNS, { signal: controller.signal });
    await expect.poll(() => signals.length).toBe(1);

    controller.abort();
    const second = engine.query(TOWNS);
    await expect(first).rejects.toMatchObject({ code: 'LIMIT_CANCELLED' });
    expect(signals[0].aborted).toBe(true);
    release();
    expect((await second).axes[1].tuples).toHaveLength(100);
  });

  test('do not remember a failure', async () => {
    let failures = 1;
    const intercept = () => {
      if (failures-- > 0) throw new Error('The network is down.');
    };
    const { engine } = await watch(database(), schema, { intercept });
    await expect(engine.query(TOWNS)).rejects.toThrow('The network is down.');
    expect((await engine.query(TOWNS)).axes[1].tuples).toHaveLength(100);
  });
});
