// Copies the tables of a DuckDB database into another database, with the built packages.
//   node .ci/copy-tables.mjs duckdb:shop.duckdb trino://me@localhost/memory/default [REGEX]
import { openDatabase } from '../packages/dialects/dist/index.js';

const [fromUrl, toUrl, wanted = ''] = process.argv.slice(2);
const [from, to] = [await openDatabase(fromUrl, { readOnly: true }), await openDatabase(toUrl)];

for (const { name } of await from.tables()) {
  if (!new RegExp(wanted).test(name)) continue;
  const kinds = await from.columns({ kind: 'table', name, alias: 't' });
  const columns = (await from.execute(`describe "${name}"`)).rows.map(([column, declared], index) => {
    const [precision, scale] = declared.match(/\d+/g)?.map(Number) ?? [];
    return { name: column, type: declared === 'BIGINT' ? 'bigint' : kinds[index].type, precision, scale };
  });
  await to.dropTable({ name });
  await to.createTable({ name, columns });
  await to.insert({ name }, (await from.execute(`select * from "${name}"`)).rows);
}
await Promise.all([from.close(), to.close()]);
