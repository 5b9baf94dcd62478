import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { bin, cubewright } from '../../test/cubewright.ts';
import { theatre, townsSchema, useFolders } from '../../test/server.ts';

const folderOf = useFolders();
const MCP = ['mcp', '--schema', 'theatre.xml', '--database', 'duckdb:tickets.csv'];
const LOCAL = `<Role name="Local">
  <SchemaGrant access="all"/><RowFilter table="tickets" column="town" attribute="town"/>
</Role>`;

test('a client that starts the command selects under its role and attributes', async () => {
  const args = [bin, ...MCP, '--role', 'Local', '--attribute', 'town=Oslo', '--attribute', 'town=Rome'];
  const cwd = folderOf({ ...theatre, 'theatre.xml': townsSchema.replace('</Schema>', `${LOCAL}</Schema>`) });
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd }));
  onTestFinished(() => client.close());
  const { content } = await client.callTool({ name: 'select', arguments: { cube: 'Tickets', measures: ['Seats'] } });
  expect(JSON.parse(content[0].text).rows).toEqual([{ Seats: 21 }]);
});

test('it ends with its input, and a wrong role stops it at once', async () => {
  const cwd = folderOf(theatre);
  expect(await cubewright(MCP, [], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  const wrong = await cubewright([...MCP, '--role', 'Olso'], [], { cwd });
  expect(wrong).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('Olso') });
});
