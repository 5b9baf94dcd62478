// A stranger's program: it sees only what the packed packages and the packed plug-in install.
import { deepStrictEqual, match } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { openDatabase } from '@cubewright/dialects';
import { createEngine } from '@cubewright/rolap';
import trends from 'cubewright-plugin-trends';

const mdx = 'SELECT [Time].[2024].Recent(3) ON 0 FROM [Sales] WHERE [Measures].[Trend]';

const database = await openDatabase('duckdb:sales.csv');
const engine = await createEngine({ schema: await readFile('schema.xml'), database, plugins: [trends] });
const result = await engine.query(mdx);
await engine.close();
await database.close();

// The years have 10, 50 and 44 units, so their two-year means are 10, 30 and 47.
const cells = Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal));
deepStrictEqual(
  cells.map(({ value, formatted }) => [value, formatted]),
  [
    [0, '= 0'],
    [20, '▲ 20'],
    [-3, '▼ 3'],
  ],
);

// The command finds the same plug-in through its configuration.
match(execFileSync('node_modules/.bin/cubewright', ['query', mdx], { encoding: 'utf8' }), /= 0.*▲ 20.*▼ 3/s);
