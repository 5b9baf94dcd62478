import { once } from 'node:events';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { afterAll, expect } from 'vitest';
import { type Surroundings, start } from './cubewright.ts';

export const townsSchema = `<Schema name="Theatre">
  <Cube name="Tickets">
    <Table name="tickets"/>
    <Dimension name="Town"><Hierarchy hasAll="true"><Level name="Town" column="town"/></Hierarchy></Dimension>
    <Measure name="Seats" column="seats" aggregator="sum"/>
  </Cube>
  ${['Oslo', 'Rome', 'Bern'].map(townRole).join('')}
</Schema>`;

function townRole(town) {
  return `<Role name="${town}"><SchemaGrant access="none"><CubeGrant cube="Tickets" access="all">
    <HierarchyGrant hierarchy="[Town]" access="custom" rollupPolicy="partial">
      <MemberGrant member="[Town].[${town}]" access="all"/>
    </HierarchyGrant></CubeGrant></SchemaGrant></Role>`;
}

/** The digits of a total tell which towns were counted. */
export const theatre = { 'theatre.xml': townsSchema, 'tickets.csv': 'town,seats\nOslo,1\nRome,20\nBern,300\n' };
export const total = 'SELECT [Measures].[Seats] ON 0 FROM [Tickets]';

/** Gives a function that makes folders of files, which are removed after the test file. An object is written as JSON. */
export function useFolders() {
  const root = mkdtempSync(join(tmpdir(), 'cubewright-project-'));
  afterAll(() => rmSync(root, { recursive: true }));
  return (files) => {
    const folder = mkdtempSync(join(root, 'p'));
    write(folder, files);
    return folder;
  };
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      `${path}.new`,
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
    renameSync(`${path}.new`, path);
  }
}

/** Gives a function that starts the command on a free loopback port. Those still running end after the test file. */
export function useServers() {
  const children = [];
  afterAll(() => {
    for (const child of children) child.kill('SIGKILL');
  });

  return async (args: string[], surroundings: Surroundings = {}) => {
    const child = start([...args, '--port', '0'], [], surroundings);
    children.push(child);
    const log: string[] = [];
    createInterface({ input: child.stderr }).on('line', (line) => log.push(line));
    const exited = once(child, 'close');
    for await (const line of createInterface({ input: child.stdout })) {
      const url = /^XMLA +(.*)\/xmla$/.exec(line)?.[1];
      if (url) return { child, url, log, exited, ...clientOf(url) };
    }
    await exited;
    throw new Error(log.join('\n'));
  };
}

export function eventually(read) {
  return expect.poll(read, { timeout: 30_000, interval: 50 });
}

/** Every request has its own connection, so that several workers take turns. */
function clientOf(url) {
  async function send(path, { user, body, headers, ...options } = {}) {
    const request = (url.startsWith('https') ? httpsRequest : httpRequest)(`${url}${path}`, {
      method: body === undefined ? 'GET' : 'POST',
      agent: false,
      auth: user,
      headers: { 'content-type': 'application/json', ...headers },
      ...options,
    });
    request.end(typeof body === 'object' ? JSON.stringify(body) : body);
    const [response] = await once(request, 'response');
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }

  function execute(command, { catalog, roles, header = '', headers, ...options } = {}) {
    const properties = `${catalog ? `<Catalog>${catalog}</Catalog>` : ''}${roles ? `<Roles>${roles}</Roles>` : ''}`;
    const body = `<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Header>${header}</Header><Body>
      <Execute xmlns="urn:schemas-microsoft-com:xml-analysis">
        <Command>${command.startsWith('<') ? command : `<Statement>${command}</Statement>`}</Command>
        <Properties><PropertyList>${properties}</PropertyList></Properties>
      </Execute></Body></Envelope>`;
    return send('/xmla', { body, headers: { 'content-type': 'text/xml', ...headers }, ...options });
  }

  /** The first cell over XMLA; or else the HTTP status of a refusal, or the text of a fault. */
  async function value(mdx = total, options = {}) {
    const { status, text } = await execute(mdx, options);
    const cell = /<Value[^>]*>([^<]+)</.exec(text)?.[1];
    return status === 200 ? (cell === undefined ? text : Number(cell)) : `HTTP ${status}`;
  }

  /** Asks often enough for every worker to answer, and gives the different answers. */
  async function values(mdx = total, options = {}) {
    const answers = new Set();
    for (let turn = 0; turn < 6; turn++) answers.add(await value(mdx, options));
    return [...answers];
  }

  return { send, execute, value, values };
}
