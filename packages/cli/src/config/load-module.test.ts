import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useFolders } from '../../test/server.ts';
import { importDefault } from './load-module.ts';

const folderOf = useFolders();
const PLUGIN = `import { definePlugin } from '@cubewright/udf-sdk';
export default definePlugin({ name: 'acme', spiVersion: 1 });`;

test.each(['plugin.ts', 'plugin.js', 'plugin.mjs'])('%s finds the SDK in a project with no packages', async (name) => {
  const from = join(folderOf({ [name]: PLUGIN }), 'cubewright.config.yaml');
  expect(await importDefault(`./${name}`, from)).toMatchObject({ name: 'acme' });
});

test('a project’s own copy of the SDK comes first', async () => {
  const folder = folderOf({
    'plugin.ts': PLUGIN,
    'node_modules/@cubewright/udf-sdk/package.json': { main: 'index.js' },
    'node_modules/@cubewright/udf-sdk/index.js': "exports.definePlugin = () => 'its own';",
  });
  expect(await importDefault('./plugin.ts', join(folder, 'cubewright.config.yaml'))).toBe('its own');
});
