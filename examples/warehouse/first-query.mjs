// What `npm start` runs: creates the sample as a DuckDB file, then asks the command line a first question.
import { spawnSync } from 'node:child_process';

const schema = 'examples/warehouse/schema.xml';
const database = 'duckdb:examples/warehouse/sample.duckdb';
const mdx = `
  SELECT {[Time].[2024], [Time].[2025]} * {[Measures].[Revenue], [Measures].[Margin], [Measures].[Customers]} ON COLUMNS,
         Hierarchize({[Product].[All Products], [Product].Children, [Product].[Guitars].Children}) ON ROWS
  FROM [Sales]`;

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: new URL('../..', import.meta.url), stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

node('examples/warehouse/dist/create.js', database, '--replace');
console.log(`\n$ node packages/cli/dist/bin.js query --schema ${schema} \\\n  --database ${database} '${mdx}'\n`);
node('packages/cli/dist/bin.js', 'query', '--schema', schema, '--database', database, mdx);
