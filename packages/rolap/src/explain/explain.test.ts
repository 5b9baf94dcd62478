import { openSample, sampleSchema } from '@cubewright/sample';
import { describe, expect, test } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';
import type { PlanNode } from '../index.ts';

const database = useDatabase(() => openSample({ size: 1000 }));

const BY_FAMILY = 'SELECT {[Measures].[Profit]} ON 0, [Product].Children ON 1 FROM [Sales] WHERE [Time].[2024]';
const nodesOf = (node: PlanNode): PlanNode[] => [node, ...node.children.flatMap(nodesOf)];

describe('explain', () => {
  test('lists the statements that the database saw, as plain data', async () => {
    const { engine, sent } = await watch(database(), sampleSchema);
    const explanation = await engine.explain(BY_FAMILY);
    expect(JSON.parse(JSON.stringify(explanation))).toStrictEqual(explanation);
    expect(explanation.statements).toHaveLength(sent.length);
    const listed = explanation.statements.map(({ sql, rowCount }) => ({ sql: sql.replaceAll('`', '"'), rowCount }));
    expect(listed).toEqual(expect.arrayContaining(sent));
    expect(explanation.statements.filter(({ purpose }) => purpose === 'cells')).toHaveLength(1);
    expect(explanation.parts.map(({ name }) => name)).toEqual(['COLUMNS', 'ROWS', 'WHERE', '[Measures].[Profit]']);
  });

  test('tells a cached segment from one that is loaded', async () => {
    const { engine } = await watch(database(), sampleSchema);
    expect((await engine.explain(BY_FAMILY)).cache).toEqual({ hits: 0, rolledUp: 0, shared: 0, loaded: 1 });
    const warm = await engine.explain(BY_FAMILY);
    expect(warm).toMatchObject({ cache: { hits: 1, loaded: 0 }, statements: [], passes: [{ loadMilliseconds: 0 }] });
    const otherYear = await engine.explain('SELECT {[Measures].[Profit]} ON 0 FROM [Sales] WHERE [Time].[2023]');
    expect(otherYear.cache.loaded).toBe(1);
  });

  test('shows how few tuples a sparse axis visited', async () => {
    const { engine } = await watch(database(), sampleSchema);
    const { parts, axisSizes } = await engine.explain(
      'SELECT NON EMPTY Descendants([Customer], , LEAVES) * Descendants([Product], , LEAVES) ON 0 FROM [Sales]',
    );
    const { rows } = await database().execute('SELECT count(DISTINCT (customer_id, product_id)) FROM sales');
    expect(axisSizes).toEqual([Number(rows[0]![0])]);
    expect(parts[0]!.tree).toMatchObject({ name: 'NON EMPTY', sparse: { walks: 1, visited: axisSizes[0] } });
  });

  test('counts the calls that a memo answered', async () => {
    const { engine } = await watch(database(), sampleSchema);
    const mdx = `WITH MEMBER [Measures].[Best] AS Max([Product].Children, [Measures].[Units])
      SELECT {[Measures].[Best]} ON 0, [Time].[2024].Children ON 1 FROM [Sales]`;
    await engine.query(mdx);
    const nodes = nodesOf((await engine.explain(mdx)).parts.at(-1)!.tree);
    expect(nodes.find(({ name }) => name === 'Max')).toMatchObject({ calls: 4, memoHits: 0 });
    expect(nodes.find(({ name }) => name === 'Children')).toMatchObject({ calls: 4, memoHits: 3 });
  });

  test("leaves out the cube's formulas under a role that hides something", async () => {
    const { engine } = await watch(database(), sampleSchema);
    const { parts } = await engine.explain(BY_FAMILY, { role: 'Europe Manager' });
    expect(parts.map(({ name }) => name)).toEqual(['COLUMNS', 'ROWS', 'WHERE']);
  });
});
