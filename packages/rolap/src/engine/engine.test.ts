import { parseStatement } from '@cubewright/mdx-parser';
import { describe, expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';

const database = useDatabase(`CREATE TABLE fact AS SELECT 'k' || i AS kind, i AS amount FROM range(1, 4) AS t(i)`);

const KIND = '<Dimension name="K"><Hierarchy hasAll="true"><Level name="L" column="kind"/></Hierarchy></Dimension>';
const schema = cubeOf(KIND);
const TOTAL = 'SELECT FROM [C]';

/** Stands for a statement that runs until it is stopped. */
const hang = (_select, { signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));

describe('query', () => {
  test.each([
    { rule: 'takes text', mdx: TOTAL },
    { rule: 'takes a syntax tree', mdx: parseStatement(TOTAL) },
    { rule: "takes a cube's name in any case", mdx: 'SELECT FROM c' },
  ])('$rule', async ({ mdx }) => {
    const { engine } = await watch(database(), schema);
    expect((await engine.query(mdx)).cell(0).value).toBe(6);
  });

  test.each([
    { rule: 'an unknown cube', mdx: 'SELECT FROM [Sale]', error: { code: 'MDX_UNKNOWN_CUBE', column: 13 } },
    { rule: 'another kind of statement', mdx: 'REFRESH CUBE C', error: { code: 'MDX_NOT_A_QUERY' } },
    { rule: 'an unknown role', options: { role: ['Clerk'] }, error: { code: 'ACCESS_UNKNOWN_ROLE' } },
    { rule: 'an aborted signal', options: { signal: AbortSignal.abort() }, error: { code: 'LIMIT_CANCELLED' } },
  ])('refuses $rule, and sends no SQL', async ({ mdx = TOTAL, options, error }) => {
    const { engine, sent } = await watch(database(), schema);
    await expect(engine.query(mdx, options)).rejects.toMatchObject(error);
    expect(sent).toEqual([]);
  });

  test('never ignores a default role', async () => {
    const guarded = schema
      .replace('name="S"', 'name="S" defaultRole="Nobody"')
      .replace('</Schema>', '<Role name="Nobody"><SchemaGrant access="none"/></Role></Schema>');
    const { engine } = await watch(database(), guarded);
    await expect(engine.query(TOTAL)).rejects.toMatchObject({ code: 'MDX_UNKNOWN_CUBE' });
  });

  test('stops its SQL when its time is up', async () => {
    const { engine } = await watch(database(), schema, { intercept: hang, settings: { queryTimeout: 0.05 } });
    await expect(engine.query(TOTAL)).rejects.toMatchObject({ code: 'LIMIT_TIMEOUT' });
  });

  test('fails on a wrong column only where it reads it', async () => {
    const { engine, names } = await watch(database(), schema.replace('"kind"', '"kynd"'));
    await expect(names('[K].Members')).rejects.toMatchObject({ code: 'DATABASE_UNKNOWN_COLUMN' });
    expect((await engine.query(TOTAL)).cell(0).value).toBe(6);
  });
});

test('createEngine keeps none of the members that it read to check the formulas', async () => {
  const rest = '<CalculatedMember name="First" dimension="Measures" formula="([K].[k1], [Measures].[Amount])"/>';
  const { names, sent } = await watch(database(), cubeOf(KIND, { rest }));
  await names('[K].[k1]');
  expect(sent).toHaveLength(1);
});

describe('close', () => {
  test('stops running queries and refuses new ones', async () => {
    const { engine } = await watch(database(), schema, { intercept: hang });
    const running = expect(engine.query(TOTAL)).rejects.toMatchObject({ code: 'CONFIG_ENGINE_CLOSED' });
    await engine.close();
    await running;
    await expect(engine.query(TOTAL)).rejects.toMatchObject({ code: 'CONFIG_ENGINE_CLOSED' });
  });

  test('leaves results and the database usable', async () => {
    const { engine } = await watch(database(), schema);
    const result = await engine.query('SELECT [K].[k2] ON 0 FROM C');
    await engine.close();
    expect([result.axes[0].tuples[0][0].uniqueName, result.cell(0).formatted]).toEqual(['[K].[k2]', '2']);
    expect((await database().execute('SELECT count(*) FROM fact')).rows).toEqual([[3]]);
  });
});
