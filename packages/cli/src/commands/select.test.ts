import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createClient } from '@cubewright/query';
import { describe, expect, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';
import { theatre, useFolders, useServers, write } from '../../test/server.ts';

const folderOf = useFolders();
const serve = useServers();
const SOURCE = ['--schema', 'theatre.xml', '--database', 'duckdb:tickets.csv'];
const inWorkspace = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

describe('the client', () => {
  const query = {
    cube: 'Tickets',
    measures: ['Seats'],
    by: ['[Town]'],
    order: [{ by: 'Seats', descending: true }],
    limit: 2,
    totals: true,
  };

  test('gets rows, files and mistakes from a server', async () => {
    const { url, send } = await serve(['serve', ...SOURCE], { cwd: folderOf(theatre) });
    const client = createClient({ url });
    expect(await client.select(query)).toMatchObject({
      rows: [
        { Town: 'Bern', Seats: 300 },
        { Town: 'Rome', Seats: 20 },
      ],
      rowCount: 3,
      total: { Seats: 321 },
    });
    expect(await (await client.download(query, 'csv')).text()).toBe('Town,Seats\nBern,300\nRome,20\nTotal,321\n');
    expect(await (await client.download(query, 'xlsx')).slice(0, 2).text()).toBe('PK');
    await expect(client.select({ ...query, measures: ['Seat'] })).rejects.toMatchObject({
      code: 'MDX_UNKNOWN_NAME',
      suggestions: ['[Measures].[Seats]'],
    });
    // The role is the signed-in user's, and a caller must not believe that another was obeyed.
    expect((await send('/api/v1/select', { body: { ...query, role: 'Oslo' } })).status).toBe(400);
  });
});

test('the types that the command writes check names and type rows', async () => {
  const folder = folderOf(theatre);
  const { stdout } = await cubewright(['types', ...SOURCE], [], { cwd: folder });
  write(folder, {
    'cubes.ts': stdout,
    'program.ts': `
      import { createClient } from ${JSON.stringify(inWorkspace('packages/query/src/typed/client.ts'))};
      import { typed } from ${JSON.stringify(inWorkspace('packages/query/src/typed/cube-types.ts'))};
      import type { Cubes } from './cubes.ts';

      const client = typed<Cubes>()(createClient({ url: '/' }));
      const { rows } = await client.select({
        cube: 'Tickets',
        measures: ['Seats', { measure: '[Measures].[Seats]', show: 'share' }, { formula: '1', as: 'One' }],
        by: ['[Town]'],
        filters: [{ field: '[Town]', in: ['Oslo'] }],
        order: [{ by: 'One' }],
      });
      export const row: { Town: string | null; Seats: number | null; 'Seats (share)': number | null; One: number | null } = rows[0]!;
      // @ts-expect-error
      rows[0]!.City;
      // @ts-expect-error
      client.select({ cube: 'Tickets', measures: ['Seat'] });
      // @ts-expect-error
      client.select({ cube: 'Tickets', filters: [{ field: '[City]', in: [] }] });`,
    'package.json': { type: 'module' },
    'tsconfig.json': {
      extends: inWorkspace('tsconfig.base.json'),
      compilerOptions: { noEmit: true, types: [], lib: ['es2023', 'dom'], customConditions: ['@cubewright/source'] },
      files: ['program.ts'],
    },
  });
  const compiler = spawnSync(inWorkspace('node_modules/.bin/tsc'), ['-p', folder], { encoding: 'utf8' });
  expect({ status: compiler.status, output: compiler.stdout }).toEqual({ status: 0, output: '' });
});
