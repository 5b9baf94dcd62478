import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bin } from '../../test/cubewright.ts';
import { FERRY_SCHEMA, ferryProject } from '../../test/ferry.ts';

const { folder, write, run } = ferryProject();
const lines = (text) => text.trimEnd().split('\n');

describe('without a terminal', () => {
  test("runs CmdRunner's properties and command files", async () => {
    write(
      'old.properties',
      'mondrian.catalogURL=file:ferry.xml\nmondrian.test.jdbcURL=jdbc:duckdb:trips.csv\nmondrian.jdbcDrivers=x.Y\n',
    );
    write(
      'old.cmd',
      "# a comment\r\necho it's on\r\nSELECT {[Cars]} ON COLUMNS,\r\n  [Port].Children ON ROWS FROM Trips\r\n=\r\n",
    );
    const { stdout, stderr, status } = await run([
      'shell',
      '-t',
      '-nocache',
      '-rc',
      '-p',
      'old.properties',
      '-f',
      'old.cmd',
    ]);
    expect(lines(stdout)).toEqual([
      "it's on",
      'Axis #0:',
      '{}',
      'Axis #1:',
      '{[Measures].[Cars]}',
      'Axis #2:',
      '{[Port].[Mallaig]}',
      '{[Port].[Oban]}',
      'Row #0: 5',
      'Row #1: 1,234',
    ]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^Time: [\d.]+ ms\n$/)]);
  });

  test('has every command', async () => {
    write('inner.cmd', 'expr Trips [Cars] * Parameter("n", NUMERIC, 1)');
    const steps = [
      ["expr [Trips] '1 / NULL'", 'Infinity'],
      ['set mondrian.olap.NullDenominatorProducesNull=true'],
      ['=', ''],
      ['set mondrian.test.jdbcPassword=secret'],
      ['set', 'mondrian.olap.NullDenominatorProducesNull=true', 'mondrian.test.jdbcPassword=***'],
      ['param n=2; param', 'n=2'],
      ['file inner.cmd', '2,478'],
      ['param n=null'],
      ['file =', '1,239'],
      ['file', 'inner.cmd'],
      ['SELECT dropped\n~'],
      ['format csv'],
      [
        'SELECT [Cars] ON 0 -- a; comment\nFROM Trips; list cmd',
        'Cars',
        '1239',
        'SELECT [Cars] ON 0 -- a; comment',
        'FROM Trips',
      ],
      ['list result', 'Cars', '1239'],
      ['cube', 'Trips'],
      ['cube trips caching=false'],
      ['cube Trips', 'facttable=trips', 'caching=false'],
      ['log', 'mondrian.mdx=ERROR', 'mondrian.sql=ERROR'],
      ['exit\necho never'],
    ];
    const { stdout, stderr, status } = await run(['shell'], steps.map(([input]) => input).join('\n'));
    expect(lines(stdout)).toEqual(steps.flatMap(([, ...output]) => output));
    expect([status, stderr]).toEqual([0, '']);
  });

  test('goes on after a mistake, remembers it, and fails in the end', async () => {
    write('loop.cmd', 'file loop.cmd');
    const { stdout, stderr, status } = await run([
      'shell',
      'SELECT FROM Trip;',
      'error msg',
      'func head',
      'file loop.cmd',
    ]);
    expect(stdout).toMatch(/^MDX_UNKNOWN_CUBE.*Did you mean \[Trips\]\?[\s\S]*\nHead: .*\n {2}Head\(<set>/);
    expect([status, stderr]).toEqual([1, expect.stringContaining('loop.cmd runs itself')]);
  });

  test('logs SQL, which a cube with its cache off sends again', async () => {
    const twice = 'expr Trips [Cars]\n=';
    const sent = async (script) =>
      (await run(['shell', `log mondrian.sql=DEBUG\n${script}`])).stderr.match(/: cells,/g).length;
    expect([await sent(twice), await sent(`cube Trips caching=false\n${twice}`)]).toEqual([1, 2]);
  });

  test('prints the SQL of aggregate tables when the property says so', async () => {
    const { stdout } = await run([
      'shell',
      'set mondrian.rolap.aggregates.generateSql=true',
      'SELECT [Port].Children ON 0 FROM Trips',
    ]);
    expect(stdout).toMatch(/create table[\s\S]*insert into/i);
  });

  test('answers XMLA files, with and without an envelope', async () => {
    const request = `<Execute xmlns="urn:schemas-microsoft-com:xml-analysis">
      <Command><Statement>SELECT FROM Trips</Statement></Command><Properties/></Execute>`;
    write('bare.xml', `<?xml version="1.0"?>\n${request}`);
    write('soap.xml', `<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>${request}</Body></Envelope>`);
    write('wrong.xml', request.replace('Trips', 'Trip'));
    const { stdout, stderr, status } = await run(['shell', '-vx', '-x', 'bare.xml', 'wrong.xml', '-xs', 'soap.xml']);
    expect(stdout.match(/<FmtValue>1,239</g)).toHaveLength(2);
    expect([status, stderr]).toEqual([1, expect.stringContaining('wrong.xml got a fault: MDX_UNKNOWN_CUBE')]);
  });
});

// util-linux's `script` gives the command a pseudo-terminal.
describe.runIf(process.platform === 'linux')('at a terminal', () => {
  function openShell() {
    const env = { ...process.env, XDG_STATE_HOME: folder, TERM: 'xterm', NO_COLOR: '1', SHELL: '/bin/sh' };
    const child = spawn('script', ['-qefc', `exec '${process.execPath}' '${bin}' shell`, '/dev/null'], {
      cwd: folder,
      env,
    });
    onTestFinished(() => child.kill());
    let screen = '';
    child.stdout.on('data', (text) => {
      screen += text;
    });
    /** Types some keys, and waits for what they should show. */
    const type = async (keys, shown) => {
      if (keys !== '') screen = '';
      child.stdin.write(keys);
      await vi.waitFor(() => expect(screen).toMatch(shown), { timeout: 30_000 });
    };
    return { type, ended: once(child, 'close') };
  }

  test('completes names, cancels with Ctrl-C, follows the schema file, and keeps its history', async () => {
    const { type, ended } = openShell();
    await type('', /> /);
    await type('SELECT Hea', /Hea/);
    await type('\t', /d/);
    await type('([Port].[Ob', /Ob/);
    await type('\t', /an\]/);
    await type(') ON 0\r', /\? /);
    await type('FROM Tr', /Tr/);
    await type('\t', /ips/);
    await type(';\r', /Oban[\s\S]*1,234[\s\S]*> /);

    // Half a million costly tuples in one cell.
    const many = `${'Generate([Port].Members, '.repeat(11)}[Port].Members${', ALL)'.repeat(11)}`;
    await type(`expr Trips Sum(${many}, Len(Replace(Space(20000), " ", "ab")))\r`, /Working for/);
    await type('\x03', /Cancelled\.[\s\S]*> /);

    write('ferry.xml', FERRY_SCHEMA.replace('"sum"', '"max"'));
    onTestFinished(() => write('ferry.xml', FERRY_SCHEMA));
    await type('expr Trips [Cars]\r', /1,200[\s\S]*> /);
    await type('\x04', /^/);
    expect((await ended)[0]).toBe(0);

    const again = openShell();
    await again.type('', /> /);
    await again.type('\x1b[A', /expr Trips \[Cars\]/);
  });
});
