// Times what a small query costs beside its facts, and how that grows.
//   npm run --prefix bench small-queries -- [--only tile|members|segments|command] [--segments 5000]
// It fails if an answer is wrong, or if a cost grows faster than it should.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { openDatabase } from '@cubewright/dialects';
import { createEngine, type Engine } from '@cubewright/rolap';
import { loadSample, openSample, sampleSchema } from '@cubewright/sample';
import { checksumOf, medianOf, timed } from './speed/timing.ts';

const TILE = `SELECT {[Measures].[Revenue], [Measures].[Units], [Measures].[Margin]} ON 0,
  [Product].[Department].Members ON 1 FROM [Sales] WHERE [Time].[2024].[Q2]`;
const COMMAND = fileURLToPath(new URL('../packages/cli/dist/bin.js', import.meta.url));

const TURNS = 200;
const SHOPS = `<Schema name="Shops"><Cube name="Shops"><Table name="shop_sales"/>
  <Dimension name="Shop"><Hierarchy hasAll="true">
    <Level name="Shop" column="shop" type="Integer" uniqueMembers="true"/>
  </Hierarchy></Dimension>
  <Measure name="Units" column="units" aggregator="sum"/>
</Cube></Schema>`;

const { values: flags } = parseArgs({
  options: { only: { type: 'string' }, segments: { type: 'string', default: '5000' } },
});
const database = await openSample({ size: 2000 });

async function withSample(work: (engine: Engine) => Promise<void>): Promise<void> {
  const engine = await createEngine({ schema: sampleSchema, database });
  await work(engine).finally(() => engine.close());
}

function report(what: string, milliseconds: number): void {
  console.log(`| ${what} | ${milliseconds.toPrecision(3)} |`);
}

function holdTo(goal: string, isMet: boolean): void {
  if (isMet) return;
  console.error(`Not met: ${goal}.`);
  process.exitCode = 1;
}

async function tile(): Promise<void> {
  await withSample(async (engine) => {
    let asked = 0;
    const time = (mdx: string): Promise<number> => timed(async () => checksumOf(await engine.query(mdx)));
    await medianOf(200, () => time(`${TILE} // ${asked++}`));
    report('A warm tile, in a text that is new', await medianOf(201, () => time(`${TILE} // ${asked++}`)));
    report('A warm tile, asked again', await medianOf(201, () => time(TILE)));
  });
}

/** Each member names the one before it, and each text is new, so that it is compiled. */
async function members(): Promise<void> {
  await withSample(async (engine) => {
    let asked = 0;
    const time = (count: number): Promise<number> => {
      const names = Array.from({ length: count }, (_, index) => `[Measures].[M${index}]`);
      const formulas = names.map(
        (name, index) => `MEMBER ${name} AS ${index % 10 ? `${names[index - 1]} + 1` : index}`,
      );
      const mdx = `WITH ${formulas.join('\n')} SELECT {${names}} ON 0 FROM [Sales] // ${asked++}`;
      return timed(async () => {
        const result = await engine.query(mdx);
        if (result.cell(count - 1).value !== count - 1) throw new Error('The last member has the wrong value.');
      });
    };
    await time(5000);
    const [few, many] = [await medianOf(9, () => time(500)), await medianOf(5, () => time(5000))];
    report('500 `WITH` members', few);
    report('5,000 `WITH` members', many);
    holdTo('ten times the members take at most 14 times as long', many <= 14 * few);
  });
}

/** Each query asks for another shop, and so sends SQL and leaves one more segment. */
async function segments(): Promise<void> {
  const count = Number(flags.segments);
  await database.execute(
    `CREATE TABLE shop_sales AS SELECT i AS shop, i AS units FROM range(${count + TURNS}) AS shops(i)`,
  );
  const open = async (): Promise<Engine> => {
    const engine = await createEngine({ schema: SHOPS, database });
    await engine.query('WITH MEMBER [Measures].[One] AS 1 SELECT [Shop].[Shop].Members ON 0 FROM [Shops] WHERE [One]');
    return engine;
  };
  const time = (engine: Engine, shop: number): Promise<number> =>
    timed(async () => {
      const result = await engine.query(`SELECT FROM [Shops] WHERE [Shop].&[${shop}]`);
      if (result.cell(0).value !== shop) throw new Error(`Shop ${shop} has the wrong value.`);
    });

  const [crowded, empty] = [await open(), await open()];
  for (let shop = 0; shop < count; shop++) await time(crowded, shop);
  const held = crowded.cache.state().cubes[0]!.segments.length;
  // They take turns, so that what else the machine does slows both alike.
  const times: [number[], number[]] = [[], []];
  for (let shop = count; shop < count + TURNS; shop++) {
    times[0].push(await time(empty, shop));
    times[1].push(await time(crowded, shop));
  }
  await Promise.all([crowded.close(), empty.close()]);

  const [alone, beside] = times.map((each) => each.sort((a, b) => a - b)[TURNS >> 1]!) as [number, number];
  report(`An uncached cell, beside up to ${TURNS} segments`, alone);
  report(`An uncached cell, beside ${held.toLocaleString('en-US')} segments`, beside);
  holdTo('a cache full of segments slows a query by at most a fifth', held >= count && beside <= 1.2 * alone);
}

async function command(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-bench-'));
  const [schema, url] = [join(folder, 'schema.xml'), `duckdb:${join(folder, 'sample.duckdb')}`];
  try {
    writeFileSync(schema, sampleSchema);
    const file = await openDatabase(url);
    await loadSample(file, { size: 2000 }).finally(() => file.close());
    const time = (...args: string[]): Promise<number> =>
      timed(async () => {
        const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
        if (status !== 0) throw new Error(stderr);
      });
    report('Node, doing nothing', await medianOf(5, () => time('--eval', '')));
    const query = [COMMAND, 'query', '--schema', schema, '--database', url, TILE];
    report('`cubewright query` of the tile, on a DuckDB file', await medianOf(5, () => time(...query)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log('| What | Milliseconds |\n| --- | ---: |');
try {
  for (const [name, part] of Object.entries({ tile, members, segments, command })) {
    if (flags.only === undefined || flags.only === name) await part();
  }
} finally {
  await database.close();
}
