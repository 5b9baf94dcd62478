import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFormat, createMemoryCube } from '@cubewright/calc';
import { clickhouseDialect } from '@cubewright/dialects/clickhouse';
import { mysqlDialect } from '@cubewright/dialects/mysql';
import { oracleDialect } from '@cubewright/dialects/oracle';
import { postgresDialect } from '@cubewright/dialects/postgres';
import { sqliteDialect } from '@cubewright/dialects/sqlite';
import { dialectChecks } from '@cubewright/dialects/testing';
import { formatMdx, parseStatement, print, swapAxes } from '@cubewright/mdx-parser';
import { openTelemetryHooks } from '@cubewright/rolap/opentelemetry';
import { redisSegmentCache } from '@cubewright/rolap/redis';
import { loadSchema, validateSchema, writeSchema } from '@cubewright/schema';
import { defineConfig } from 'cubewright';
import { summaryOf, TOTALS } from './shop.js';

export async function libraryAnswers(): Promise<object> {
  const statement = parseStatement(TOTALS);
  const parser = { swapped: statement.kind === 'select' && print(swapAxes(statement)), formatted: formatMdx(TOTALS) };

  const cube = createMemoryCube({
    name: 'Sales',
    rows: [
      { city: 'Oslo', units: 10 },
      { city: 'Lyon', units: 90 },
    ],
    dimensions: [{ name: 'City', levels: [{ name: 'City', column: 'city' }] }],
    measures: [{ name: 'Units', column: 'units', aggregator: 'sum' }],
  });
  const calc = {
    cells: summaryOf(await cube.query('SELECT [City].Members ON 0 FROM [Sales]')),
    formatted: compileFormat('#,##0.00', 'de-DE').format(1234.5),
  };

  const xml = readFileSync('shop/shop.xml', 'utf8');
  const schema = {
    problems: validateSchema(xml),
    measures: loadSchema(xml).schema.cubes[0]!.measures.map(({ name }) => name),
    json: JSON.parse(writeSchema(xml, { format: 'json' })).name,
    jsonSchema: typeof createRequire(import.meta.url)('@cubewright/schema/schema.json'),
  };

  const dialects = [clickhouseDialect, mysqlDialect, oracleDialect, postgresDialect, sqliteDialect].map(
    (dialect) => `${dialect.name} ${dialect.quoteIdentifier('a b')}`,
  );
  const others = {
    hasChecks: dialectChecks.length > 0,
    functions: [typeof openTelemetryHooks, typeof redisSegmentCache],
    configuration: defineConfig({ catalogs: { Shop: { schema: 'shop.xml', database: 'duckdb:shop.duckdb' } } }),
  };
  return { parser, calc, schema, dialects, others };
}
