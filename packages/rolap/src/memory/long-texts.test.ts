import { expect, onTestFinished, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { collectingHeapGauge, createEngine } from '../index.ts';

const database = useDatabase('CREATE TABLE grid AS SELECT range // 20 AS r, range % 20 AS c FROM range(8000)');
const dimension = (name) =>
  `<Dimension name="${name}"><Hierarchy hasAll="true"><Level name="${name}" column="${name}" type="Integer"/></Hierarchy></Dimension>`;
const schema = `<Schema name="S"><Cube name="Grid"><Table name="grid"/>${dimension('r')}${dimension('c')}
  <Measure name="N" column="r" aggregator="count"/></Cube></Schema>`;
const NAME = '[r].CurrentMember.Name || "/" || [c].CurrentMember.Name';
const LIMIT = 1e9;

async function ask(formula) {
  const { inUse, collect } = collectingHeapGauge();
  collect();
  const before = inUse();
  const heapGauge = { inUse, collect };
  const engine = await createEngine({ schema, database: database(), heapGauge, settings: { maxQueryBytes: LIMIT } });
  onTestFinished(() => engine.close());
  const mdx = `WITH MEMBER [Measures].[T] AS ${formula} SELECT [c].Children ON 0, [r].Children ON 1 FROM [Grid] WHERE [Measures].[T]`;
  const result = await engine.query(mdx).catch((error) => error);
  return { result, taken: inUse() - before };
}

test('texts that will not fit are refused long before they have filled the limit', async () => {
  const { result, taken } = await ask(`Space(500000) || ${NAME}`);
  expect(result).toMatchObject({ code: 'LIMIT_MEMORY' });
  expect(taken).toBeLessThan(LIMIT / 3);
});

test('long texts in the first cells alone are answered, each in its own cell', async () => {
  const { result } = await ask(`Space(IIf(CInt([r].CurrentMember.Name) < 12, 500000, 1)) || ${NAME}`);
  const names = Array.from({ length: 8000 }, (_, ordinal) => result.cell(ordinal).value.trimStart());
  expect(names).toEqual(names.map((_, ordinal) => `${Math.floor(ordinal / 20)}/${ordinal % 20}`));
});

test('one long text that all cells share is answered', async () => {
  const { result } = await ask(`"${'x'.repeat(500_000)}"`);
  expect(result.cell(7999).value).toHaveLength(500_000);
});
