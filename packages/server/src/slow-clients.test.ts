import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { eventually, LONG, serveShops } from '../test/shop.ts';

test('ten drill-throughs that are not read leave connections for queries', async () => {
  const { execute, total, metric } = await serveShops({ stallSeconds: 600 });
  let begun = 0;
  for (let count = 0; count < 10; count++) void execute(LONG).then(() => begun++);
  await eventually(() => metric('http_requests_running')).toBe(11);
  await eventually(() => begun).toBe(2);
  expect(await total()).toBe(21);
  expect(begun).toBe(2);
});

test('a client that stops reading is cut off, and the next gets its turn', async () => {
  const { execute, metric } = await serveShops({ stallSeconds: 2 });
  const stalled = await Promise.all([execute(LONG), execute(LONG)]);
  await eventually(() => metric('http_requests_running')).toBe(1);
  expect(await text(await execute('DRILLTHROUGH SELECT FROM [Sales]'))).toMatch(/>20<.*Envelope>$/s);
  await expect(text(stalled[0])).rejects.toThrow('aborted');
});

test('a query that is slow is not taken for a client that is', async () => {
  const { execute, metric } = await serveShops({ stallSeconds: 0.2 });
  void execute('SELECT FROM [Endless]');
  await eventually(() => metric('http_requests_running')).toBe(2);
  await sleep(1000);
  expect(await metric('http_requests_running')).toBe(2);
});

test('a stalled client keeps open only the catalog that it reads', async () => {
  const { execute, write, total, open, metric } = await serveShops({ stallSeconds: 600 });
  const stalled = await execute(LONG);
  for (const units of [2, 3, 4]) {
    write({ 'A.sql': `('Oslo', ${units}), ('Rome', 0)`, 'B.sql': `('Oslo', ${units}), ('Rome', 0)` });
    await eventually(async () => [await total(), await total({ catalog: 'B' })]).toEqual([units, units]);
  }
  await eventually(open).toBe('AAB');
  expect(await metric('catalogs_retired')).toBe(1);
  stalled.destroy();
  await eventually(open).toBe('AB');
});
