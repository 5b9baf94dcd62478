import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LazyList } from './json-pieces.ts';
import { respondWithJson } from './respond-with-json.ts';

const accepting = (encoding) => new Request('http://localhost/', { headers: { 'accept-encoding': encoding } });

test.each(['identity', 'gzip'])('a long answer in %s reads as the value that it stands for', async (encoding) => {
  const text = `"${'😀\n'.repeat(100_000)}`;
  const items = [1, null, { text, none: undefined }, [text], ...Array.from({ length: 30_000 }, (_, n) => ({ n }))];
  const value = {
    none: undefined,
    deep: [{ items: LazyList.of(items, (item) => item) }],
    empty: LazyList.of([], String),
  };
  const bytes = Buffer.from(await (await respondWithJson(accepting(encoding), value)).arrayBuffer());
  const read = JSON.parse(String(encoding === 'gzip' ? gunzipSync(bytes) : bytes));
  expect(JSON.stringify(read) === JSON.stringify({ deep: [{ items }], empty: [] })).toBe(true);
});

test('an answer is made no faster than it is read', async () => {
  let made = 0;
  const response = await respondWithJson(accepting('identity'), new LazyList(1e6, () => `${made++}`.padEnd(1000)));
  await sleep(200);
  expect(made).toBeLessThan(1000);
  await response.body.cancel();
});

test('an answer that fails midway breaks off, and is reported', async () => {
  const errors = [];
  const list = new LazyList(1000, (index) => (index < 500 ? ' '.repeat(1000) : JSON.parse('{')));
  const response = await respondWithJson(accepting('identity'), list, { onBreak: (error) => errors.push(error.name) });
  await expect(response.text()).rejects.toThrow('broke off');
  expect(errors).toEqual(['SyntaxError']);
});
