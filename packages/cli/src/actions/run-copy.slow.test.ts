import { join } from 'node:path';
import { openDatabase } from '@cubewright/dialects';
import { expect, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';
import { eventually, theatre, total, useFolders, useServers, write } from '../../test/server.ts';

const folderOf = useFolders();
const serve = useServers();
const configOf = (more) => ({
  catalogs: { Theatre: { schema: 'theatre.xml', database: 'duckdb:tickets.csv', ...more } },
});

test('the command refreshes a copy that queries read and that workers share', { timeout: 300_000 }, async () => {
  const cwd = folderOf({ ...theatre, 'cubewright.config.json': configOf({ localCopy: 'copies/theatre.duckdb' }) });
  const run = (...args) => cubewright(args, [], { cwd });
  expect((await run('copy', '--status')).stdout).toContain(
    'Tickets reads the database. The copy has not been made yet.',
  );

  const server = await serve(['serve', '--workers', '2'], { cwd });
  const refreshes = () => server.log.filter((line) => line.includes('The local copy was refreshed')).length;
  await eventually(refreshes).toBe(1);
  expect(await server.values()).toEqual([321]);

  // The workers have the old file in memory, so only the copy can bring them the new one.
  write(cwd, { 'tickets.csv': `${theatre['tickets.csv']}Oslo,4000\n` });
  const stale = await run('query', total, '--format', 'csv');
  expect(stale).toMatchObject({
    stdout: expect.stringContaining('321'),
    stderr: expect.stringMatching(/^From the local copy, as of /),
  });
  expect(await run('copy')).toEqual({
    stdout: expect.stringMatching(/tickets: 4 rows\n\nCubes\n {2}Tickets reads the copy\./),
    stderr: 'Reading tickets, 1 of 1.\n',
    status: 0,
  });
  expect(await server.values()).toEqual([4321]);
  expect(refreshes()).toBe(1);

  const file = await openDatabase(`duckdb:${join(cwd, 'copies/theatre.duckdb')}`, { readOnly: true });
  expect((await file.execute('SELECT sum(seats) FROM tickets').finally(() => file.close())).rows).toEqual([[4321]]);
});

test.each([
  { more: {}, says: 'The catalog has no local copy', status: 2 },
  { more: { localCopy: { path: 'a', shedule: '* * * * *' } }, says: 'schedule', status: 1 },
  { more: { localCopy: 'a', database: { files: { tickets: 'tickets.csv' } } }, says: 'takes no localCopy', status: 1 },
])('the command says: $says', { timeout: 120_000 }, async ({ more, says, status }) => {
  const cwd = folderOf({ ...theatre, 'cubewright.config.json': configOf(more) });
  expect(await cubewright(['copy'], [], { cwd })).toEqual({
    stdout: '',
    stderr: expect.stringContaining(says),
    status,
  });
});
