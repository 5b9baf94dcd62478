import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cubewright, start } from '../../test/cubewright.ts';
import { eventually, theatre, total, townsSchema, useFolders, useServers, write } from '../../test/server.ts';

const folderOf = useFolders();
const serve = useServers();

const project = (files = {}, settings = {}) =>
  folderOf({
    ...theatre,
    'cubewright.config.json': {
      catalogs: { Theatre: { schema: 'theatre.xml', database: 'duckdb:tickets.csv', settings } },
    },
    ...files,
  });
const compare = (cwd, args, env?) => cubewright(['compare', '--pause', '0', ...args], [], { cwd, env });
const logOf = (...entries) => entries.map((entry) => JSON.stringify(entry.mdx ? entry : { mdx: entry })).join('\n');
const reportIn = (folder) => JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));
const select = (set, formulas = '') => `${formulas} SELECT ${set} ON 0 FROM [Tickets]`;
const formula = (expression) => select('[Measures].[X]', `WITH MEMBER [Measures].[X] AS ${expression}`);

// The old server is a real one. A proxy before it notes each statement, wants a password, and can hold a query.
const asked: { statement: string; user: string }[] = [];
let address: string;
const proxy = createServer();
afterAll(() => proxy.close().closeAllConnections());
beforeAll(async () => {
  const { url } = await serve(['serve'], { cwd: project() });
  proxy.on('request', async (request, response) => {
    const body = await text(request);
    const [user, password] = atob(request.headers.authorization?.slice('Basic '.length) ?? '').split(':');
    if (request.url === '/locked' && password !== 'sesame') return response.writeHead(401).end();
    if (request.url === '/page') return response.end('<html><p>Sign in</html>');
    const statement = /<Statement>(.*)<\/Statement>/s.exec(body)?.[1];
    if (statement) asked.push({ statement, user });
    if (statement?.includes('stall')) return;
    const sent = request.url === '/without-roles' ? body.replace(/<Roles>.*<\/Roles>/, '') : body;
    const answer = await fetch(`${url}/xmla`, { method: 'POST', body: sent, headers: { 'content-type': 'text/xml' } });
    response.writeHead(answer.status).end(await answer.text());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${proxy.address().port}`;
});

describe('against a server', () => {
  test('each planted difference is put in its class, and shown in every report', async () => {
    const planted = {
      same: select('[Town].[Oslo]'),
      order: select('Filter([Town].Children, [Town].CurrentMember.Name <> "Rome")'),
      names: select('[Town].DefaultMember', 'WITH MEMBER [Measures].[One] AS 1').concat(' WHERE [Measures].[One]'),
      formats: `${select('[Measures].[Seats]')} WHERE [Town].[Bern]`.replace('[Seats]', '[Shown]'),
      values: select('[Town].[Rome]'),
      refused: select('[Measures].[Gone]'),
      'timed-out': select('/* stall */ {}'),
      'both-refuse': select('[Town].[<b>Paris]'),
    };
    const oldSchema = townsSchema.replace(
      '</Cube>',
      `<Measure name="Shown" column="seats" aggregator="sum" formatString="0.0"/>
       <Measure name="Gone" column="seats" aggregator="max"/></Cube>`,
    );
    const newSchema = oldSchema
      .replace('"0.0"', '"0.00"')
      .replace('"Gone"', '"Most"')
      .replace('hasAll="true"', 'hasAll="true" allMemberName="Everywhere"')
      .replace('column="town"', 'column="town" ordinalColumn="seats"');
    const old = await serve(['serve'], { cwd: project({ 'theatre.xml': oldSchema }) });
    const { 'timed-out': stalled, ...answered } = planted;
    const folder = project({
      'theatre.xml': newSchema,
      'tickets.csv': theatre['tickets.csv'].replace('Rome,20', 'Rome,21'),
      'log.jsonl': logOf(...Object.values(answered), planted.values),
      'slow.mdx': stalled,
    });

    const reports = ['--json', 'report.json', '--html', 'report.html'];
    const { stdout, status } = await compare(folder, ['log.jsonl', '--against', `${old.url}/xmla`, ...reports]);
    const { queries, ...report } = reportIn(folder);
    expect(Object.fromEntries(queries.map(({ outcome, mdx }) => [outcome, mdx]))).toEqual(answered);
    expect(report).toMatchObject({ version: 1, passed: false, times: { queries: 5 } });
    expect(status).toBe(4);
    expect(stdout).toMatch(
      /Values: log.jsonl:5, asked 2 times\n.*\n {2}at +\[Town]\.\[Rome]\n {2}before +20\n {2}after +21\n/,
    );
    expect(stdout).toContain('Failed: 4 of 7 queries.');

    const page = readFileSync(join(folder, 'report.html'), 'utf8');
    expect(page).toContain('<tr><td>[Town].[Rome]<td>20<td>21');
    expect(page).toContain('[&#60;b&#62;Paris]');
    expect(page).not.toContain('<b>');

    await compare(folder, ['slow.mdx', '--against', address, '--timeout', '0.5', ...reports]);
    expect(reportIn(folder).queries).toMatchObject([{ outcome: 'timed-out' }]);
  });

  test('each distinct query is asked once, and nothing that could write', async () => {
    asked.length = 0;
    const drill = `DRILLTHROUGH ${total}`;
    const folder = project({
      'log.jsonl': logOf(total, ` ${total} `, 'UPDATE CUBE [Tickets] SET [Town].[Oslo] = 1', drill),
    });
    const { stdout, stderr, status } = await compare(folder, ['log.jsonl', '--against', address]);
    expect(asked.map(({ statement }) => statement)).toEqual([total, drill]);
    expect(stderr).toContain('Left out 1 statement');
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringMatching(/2 {2}Same\n.*\nPassed/) });
  });

  test('a setting is named if the answers agree with it', async () => {
    const folder = project({ 'a.mdx': formula('1 / NULL') }, { nullDenominatorProducesNull: true });
    const { stdout } = await compare(folder, ['a.mdx', '--against', address]);
    expect(stdout).toContain('Cause: They agree with the setting nullDenominatorProducesNull: false.');
  });

  test('a role is sent, and a server that ignores it is found out', async () => {
    const folder = project({ 'log.jsonl': logOf({ mdx: total, role: 'Rome' }) });
    expect((await compare(folder, ['log.jsonl', '--against', address])).status).toBe(0);
    const { stdout } = await compare(folder, ['log.jsonl', '--against', `${address}/without-roles`]);
    expect(stdout).toMatch(/before +321\n +after +20\n +Cause: The old answer is the one without the role/);
  });

  test('it signs in as the user, or as the login of the role, and never shows a password', async () => {
    asked.length = 0;
    const folder = project({
      'log.jsonl': logOf(total, { mdx: total, role: 'Rome' }),
      'logins.json': { Rome: { user: 'roman', password: 'sesame' } },
    });
    const args = ['log.jsonl', '--against', `${address}/locked`, '--user', 'reader', '--logins', 'logins.json'];
    const run = await compare(folder, [...args, '--record', 'kept.jsonl'], { CUBEWRIGHT_COMPARE_PASSWORD: 'sesame' });
    expect(run.status).toBe(0);
    expect(asked.map(({ user }) => user)).toEqual(['reader', 'roman']);
    expect(run.stdout + run.stderr + readFileSync(join(folder, 'kept.jsonl'), 'utf8')).not.toContain('sesame');
  });

  test('a run that is stopped goes on where it was', async () => {
    asked.length = 0;
    const folder = project({ 'log.jsonl': logOf(total, `${formula('2')} -- stall`) });
    const child = start(['compare', 'log.jsonl', '--against', address], [], { cwd: folder });
    await eventually(() => asked.length).toBe(2);
    child.kill('SIGINT');
    const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
    expect({ status, stdout }).toEqual({ status: 130, stdout: expect.stringContaining('Stopped with 1 query to go') });

    write(folder, { 'log.jsonl': logOf(total, formula('2')) });
    const resumed = await compare(folder, ['log.jsonl', '--against', address]);
    expect(resumed).toMatchObject({ status: 0, stderr: expect.stringContaining('Going on from 1 answer') });
    expect(asked.map(({ statement }) => statement).filter((statement) => statement === total)).toHaveLength(1);
    expect(existsSync(join(folder, '.cubewright-compare.jsonl'))).toBe(false);
  });

  test.each([
    { args: ['/locked'], message: 'wants a sign-in' },
    { args: ['/page'], message: 'something other than XMLA' },
    { args: ['/', '--server-catalog', 'Theater'], message: 'has no catalog Theater' },
  ])('the run ends if the server $message', async ({ args: [path, ...rest], message }) => {
    const run = await compare(project({ 'a.mdx': total }), ['a.mdx', '--against', address + path, ...rest]);
    expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });

  test('it does not pass when both sides refuse everything', async () => {
    const run = await compare(project({ 'a.mdx': 'SELECT FROM [Other]' }), ['a.mdx', '--against', address]);
    expect(run).toMatchObject({ status: 4, stdout: expect.stringContaining('no query had an answer on both sides') });
  });
});

describe('against a recording', () => {
  test('a change of the schema is caught', async () => {
    const folder = project({ 'a.mdx': `${total}; ${select('[Town].[Oslo]')}` });
    expect((await compare(folder, ['a.mdx', '--record', 'kept.jsonl'])).stdout).toContain('has 2 answers');
    expect(statSync(join(folder, 'kept.jsonl')).mode & 0o077).toBe(0);
    expect((await compare(folder, ['--against', 'kept.jsonl'])).status).toBe(0);

    write(folder, { 'theatre.xml': townsSchema.replace('"sum"', '"max"') });
    const changed = await compare(folder, ['--against', 'kept.jsonl']);
    expect(changed).toMatchObject({ status: 4, stdout: expect.stringMatching(/before +321\n +after +300/) });
    expect((await compare(folder, ['--against', 'kept.jsonl', '--accept', 'values'])).status).toBe(0);
  });

  const recording = (version) => `{"format":"cubewright-answers","version":${version},"from":"a","madeAt":"2025-01-01"}
{"query":{"mdx":"${total}","source":"a.mdx:1","count":1},"answer":{"kind":"cells","axes":[[["[Measures].[Seats]"]]],"cells":{"0":{"value":321,"formatted":"321"}}},"milliseconds":1}
{"query":{"mdx":"cut off by a kill`;

  test.each([
    { rule: 'version 1 opens', content: recording(1), status: 0, says: 'Passed' },
    { rule: 'a later version is refused', content: recording(2), status: 1, says: 'is a recording of version 2' },
    {
      rule: 'another file is refused',
      content: `${total}\n`,
      status: 1,
      says: 'not a file that compare --record wrote',
    },
  ])('$rule', async ({ content, status, says }) => {
    const run = await compare(project({ 'kept.jsonl': content }), ['--against', 'kept.jsonl']);
    expect({ status: run.status, said: run.stdout + run.stderr }).toEqual({
      status,
      said: expect.stringContaining(says),
    });
  });

  test('--record never overwrites another kind of file', async () => {
    const folder = project({ 'a.mdx': total });
    expect((await compare(folder, ['a.mdx', '--record', 'a.mdx', '--restart'])).status).toBe(1);
    expect(readFileSync(join(folder, 'a.mdx'), 'utf8')).toBe(total);
  });
});
