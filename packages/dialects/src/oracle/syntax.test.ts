import { createRequire } from 'node:module';
import { beforeAll, describe, expect, test } from 'vitest';
import { overStandIn } from '../../test/oracle-stand-in.ts';
import { datePartSql, openDatabase } from '../index.ts';
import { dialectChecks } from '../testing/index.ts';

const FIELDS = {
  integer: { dbTypeName: 'NUMBER', precision: 19, scale: 0 },
  boolean: { dbTypeName: 'NUMBER', precision: 1, scale: 0 },
  decimal: { dbTypeName: 'NUMBER' },
  float: { dbTypeName: 'BINARY_DOUBLE' },
  date: { dbTypeName: 'DATE' },
  timestamp: { dbTypeName: 'TIMESTAMP' },
};
const CALLS = [
  'query',
  'tables',
  'columns',
  'keys',
  'createTable',
  'createTableAs',
  'insert',
  'renameTable',
  'dropTable',
];

/** Runs the kit on DuckDB, and makes each call of it on the Oracle driver too. DuckDB tells it the types of columns. */
async function statementsOfTheKit() {
  const duckdb = await openDatabase('duckdb::memory:');
  const describeQuery = async (sql) => {
    // What DuckDB cannot read still needs as many columns as it selects.
    const aliases = new Set(sql.split(' from ')[0].match(/(?<= as ")c\d+/g) ?? ['c0']);
    const byAlias = () => Array.from(aliases, (name) => ({ name }));
    const columns = await duckdb.columns({ kind: 'view', sql, alias: 'q' }).catch(byAlias);
    return columns.map(({ name, type }) => ({ name, ...(FIELDS[type] ?? { dbTypeName: 'VARCHAR2' }) }));
  };
  const { database, executed } = await overStandIn({ describe: describeQuery });
  const both = { ...duckdb, dialect: database.dialect };
  for (const call of CALLS) {
    both[call] = async (...args) => {
      // What the kit expects to be refused, DuckDB refuses next.
      await database[call](...args).catch((error) => expect(error.code).toBe('DATABASE_VALUE'));
      return duckdb[call](...args);
    };
  }
  // These depend on the driver that answers, or on a source that can be read only once.
  const without = /^sessions|^dates|asynchronous|tells the SQL|raw SQL with/;
  for (const check of dialectChecks) if (!without.test(check.name)) await check.run(both);
  // DuckDB cannot run Oracle's own functions, so the parts of a date are only written.
  const parts = ['date', 'year', 'month', 'isoWeek'].map((part) => datePartSql(database.dialect, part, '"t"."day"'));
  const columns = parts.map((sql) => ({ expression: { kind: 'sql', sql } }));
  const { sql } = await database.compile({ columns, from: { kind: 'table', name: 'days', alias: 't' } });
  await duckdb.close();
  return [...executed, { sql, binds: {} }];
}

/** The parser's quick mode may refuse what is right, and then its slow one decides. */
function syntaxErrors(sql, isQuick = true) {
  const { antlr4tsSQL, SQLDialect } = createRequire(import.meta.url)('antlr4ts-sql');
  const grammar = new antlr4tsSQL(SQLDialect.PLSQL);
  const errors = [];
  const listeners = [{ syntaxError: (...report) => errors.push(report[4].slice(0, 80)) }];
  const parser = grammar.getParser(grammar.getTokens(`${sql};`, listeners), listeners);
  if (isQuick) parser.interpreter.setPredictionMode(0);
  parser.unit_statement();
  const next = parser.vocabulary.getSymbolicName(parser.currentToken.type);
  if (next !== 'SEMICOLON' && next !== 'EOF') errors.push(`unread: ${next}`);
  return isQuick && errors.length > 0 ? syntaxErrors(sql, false) : errors;
}

describe.runIf(process.env.CUBEWRIGHT_TEST_DRIVERS)("the Oracle SQL for the kit's checks", () => {
  let statements;
  beforeAll(async () => {
    statements = await statementsOfTheKit();
  });
  const bare = (sql) => sql.replace(/"[^"]*"|'(?:[^']|'')*'/g, '""');

  test.each(['select a from t as b', 'select a from t limit 1', 'select a::int from t', 'select a from t b c d'])(
    'the grammar refuses %s',
    (sql) => expect(syntaxErrors(sql)).not.toEqual([]),
  );

  test('fits the grammar', { timeout: 240_000 }, () => {
    // One of each shape, since the parser is slow.
    const short = statements.map(({ sql }) => sql).filter((sql) => sql.length < 2500);
    const shapes = new Map(short.map((sql) => [bare(sql).replace(/\d+/g, '0'), sql]));
    expect(shapes.size).toBeGreaterThan(150);
    const refused = [...shapes.values()].flatMap((sql) => syntaxErrors(sql).map((error) => `${error} in ${sql}`));
    expect(refused).toEqual([]);
  });

  test('has at most 1,000 items in a list (ORA-01795)', () => {
    const lists = statements.flatMap(({ sql }) => bare(sql).match(/ in \([^()]*\)/g) ?? []);
    expect(Math.max(...lists.map((list) => list.split(',').length))).toBe(1000);
  });

  test('binds each placeholder (ORA-01008), at most 65,535 (ORA-01745), and none in a definition (ORA-01027)', () => {
    for (const { sql, binds } of statements) {
      const names = new Set(bare(sql).match(/(?<=:)p\d+/g));
      expect([...names].sort()).toEqual(Object.keys(binds).sort());
      expect(names.size).toBeLessThanOrEqual(/^(create|alter|drop)/.test(sql) ? 0 : 65_535);
    }
  });
});
