// Each case makes its tables in a database's own SQL, and holds the copy to what an engine without one answers there.
import { randomBytes } from 'node:crypto';
import { openDatabase } from '@cubewright/dialects';
import { definePlugin } from '@cubewright/udf-sdk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copied, openEngine } from '../../test/copies.ts';

const { env } = process;
const URLS = {
  duckdb: 'duckdb::memory:',
  postgres: env.CUBEWRIGHT_TEST_POSTGRES_URL,
  mysql: env.CUBEWRIGHT_TEST_MYSQL_URL,
  sqlite: env.CUBEWRIGHT_TEST_SQLITE_URL,
};

const level = (attributes = '', inside = '') =>
  `<Dimension name="K"><Hierarchy hasAll="true"><Level name="K" ${attributes}>${inside}</Level></Hierarchy></Dimension>`;
const joined = (key = '<Level name="K" column="name"/>') =>
  `<Dimension name="K" foreignKey="k"><Hierarchy hasAll="true" primaryKey="id"><Table name="$d"/>${key}</Hierarchy></Dimension>`;
const measure = (aggregator, name = aggregator, more = 'column="v"') =>
  `<Measure name="${name}" aggregator="${aggregator}" ${more}/>`;
const written = (aggregator, sql) =>
  `<Measure name="sql" aggregator="${aggregator}"><MeasureExpression><SQL>${sql}</SQL></MeasureExpression></Measure>`;
const SUM = measure('sum');
const ALL_OF_THEM = ['sum', 'avg', 'min', 'max', 'count', 'distinct-count', 'median']
  .map((each) => measure(each))
  .join('');
const BY_KEY = 'SELECT [Measures].Members ON 0, [K].Members ON 1 FROM C';
const FACTS = 'DRILLTHROUGH MAXROWS 3 SELECT FROM C';

/** Facts `$f (k, v)`: the types of the two columns, and then the rows. */
const facts = (k, v, rows) => [`CREATE TABLE $f (k ${k}, v ${v})`, `INSERT INTO $f VALUES ${rows}`];
const dimension = (id, rows) => [`CREATE TABLE $d (id ${id}, name VARCHAR(20))`, `INSERT INTO $d VALUES ${rows}`];
const TEXTS = "('a', 1), ('A', 2), ('a ', 4), ('é', 8), ('Z', 16), ('', 32), (NULL, 64), ('😀', 128), ('\uff5e', 256)";
const LONG =
  '(1, 12345678901234567890.0123456789), (1, 0.1), (2, -0.0000000001), (2, 123456.789), (3, NULL), (4, 0.1), (4, 123456.789)';

const CASES = [
  {
    rule: 'texts that a collation may take for one',
    on: 'duckdb postgres mysql sqlite',
    sql: facts('VARCHAR(9)', 'INTEGER', TEXTS),
  },
  {
    rule: 'padded texts',
    on: 'postgres mysql',
    sql: facts('CHAR(4)', 'INTEGER', TEXTS),
    mdx: [BY_KEY, 'SELECT [K].[a   ] ON 0 FROM C'],
  },
  ...Object.entries({
    duckdb: 'VARCHAR COLLATE NOCASE.NOACCENT',
    postgres: 'TEXT COLLATE "und-x-icu"',
    mysql: 'VARCHAR(9)',
    sqlite: 'TEXT COLLATE NOCASE',
  }).map(([on, type]) => ({
    rule: "the database's collation",
    on,
    sql: facts(type, 'INTEGER', "('b', 1), ('C', 2), ('Élan', 4), ('a', 8), ('Zed', 16), (NULL, 32)"),
    settings: { collation: 'database' },
    mdx: on === 'duckdb' || on === 'postgres' ? [BY_KEY, FACTS] : [BY_KEY],
  })),
  {
    rule: 'a page of facts, and the least text, in an order that only the source knows',
    on: 'duckdb',
    sql: facts('VARCHAR COLLATE NOCASE', 'INTEGER', "('b', 1), ('a', 4), ('A', 2), ('a', 1), ('B', 9)"),
    cube: level('column="k"') + SUM + measure('max', 'max', 'column="k" datatype="String"'),
    mdx: [FACTS, 'SELECT [Measures].[max] ON 0 FROM C'],
    readFrom: 'database',
  },
  {
    rule: 'wide decimals',
    on: 'duckdb postgres mysql',
    sql: facts('INTEGER', 'DECIMAL(32, 10)', LONG),
    cube: level('column="k"') + ALL_OF_THEM,
  },
  {
    rule: 'wide decimals as keys',
    on: 'postgres mysql',
    sql: facts('INTEGER', 'DECIMAL(32, 10)', LONG),
    cube: level('column="v" type="Numeric"') + SUM,
  },
  {
    rule: 'decimals that doubles would add wrongly',
    on: 'duckdb postgres mysql sqlite',
    sql: facts('INTEGER', 'DECIMAL(10, 2)', '(1, 0.1), (1, 0.2), (2, 1.15), (2, 4.35), (2, NULL), (2, 7)'),
    cube: level('column="k"') + ALL_OF_THEM,
  },
  {
    rule: 'floats, which SQLite adds and rounds',
    on: 'sqlite',
    sql: facts('INTEGER', 'REAL', '(1, 0.1), (1, 0.2), (2, 1e20), (2, 1.0 / 3)'),
  },
  {
    rule: 'decimals of more than 38 digits',
    on: 'postgres mysql',
    sql: facts('INTEGER', 'DECIMAL(60, 25)', '(1, 123456789012345678901234567890), (1, 0.0000000000000000000000001)'),
    readFrom: 'database',
  },
  {
    rule: 'a decimal that is no number',
    on: 'postgres',
    sql: facts('INTEGER', 'NUMERIC', "(1, 'NaN'), (2, 1)"),
    readFrom: 'database',
  },
  {
    rule: 'integers past 2^53',
    on: 'duckdb postgres mysql sqlite',
    sql: facts(
      'BIGINT',
      'BIGINT',
      '(9007199254740993, 9007199254740993), (9007199254740992, -9007199254740992), (1, 1)',
    ),
    cube: level('column="k" type="Integer"') + SUM + measure('distinct-count'),
  },
  ...Object.entries({ 'duckdb postgres': 'REAL', mysql: 'FLOAT' }).flatMap(([on, type]) => [
    {
      rule: 'floats of 32 bits as keys',
      on,
      sql: facts(type, 'INTEGER', '(0.1, 1), (0.3, 2)'),
      cube: level('column="k" type="Numeric"') + SUM,
      mdx: [BY_KEY, 'SELECT [K].[0.1] ON 0 FROM C'],
    },
    {
      rule: 'sums of floats of 32 bits',
      on,
      sql: facts('INTEGER', type, '(1, 0.1), (1, 16777216), (1, 1)'),
      readFrom: 'database',
    },
  ]),
  {
    rule: 'floats that are not finite',
    on: 'postgres',
    sql: facts('FLOAT8', 'FLOAT8', "('NaN', 1), ('Infinity', 'Infinity'), (-0.0, 2), (0, 4)"),
    cube: level('column="k" type="Numeric"') + SUM,
  },
  ...Object.entries({ 'duckdb postgres': 'TIMESTAMPTZ', mysql: 'DATETIME(6)', sqlite: 'TIMESTAMP' }).map(
    ([on, type]) => ({
      rule: 'timestamps with zones and microseconds',
      on,
      sql: facts(
        type,
        'INTEGER',
        `('2024-12-31 23:30:00${on === 'mysql' ? '' : '-02:00'}', 1), ('1969-07-20 20:17:40.000001', 2), ('1969-07-20 20:17:40.000002', 4), (NULL, 8)`,
      ),
      cube: `${level('column="k" type="Timestamp"')}<Calendar name="Day" column="k"/>${SUM}`,
      mdx: [BY_KEY, 'SELECT NON EMPTY [Day].Members ON 0 FROM C', 'SELECT FROM C WHERE [K].[K].Members.Item(2)', FACTS],
      // The page of facts is also in the order of the calendar's texts.
      readFrom: ['copy', 'copy', 'copy', on === 'mysql' || on === 'sqlite' ? 'database' : 'copy'],
    }),
  ),
  {
    rule: 'dates without end, and before our era',
    on: 'postgres',
    sql: facts('DATE', 'INTEGER', "('infinity', 1), ('0044-03-15 BC', 2), ('2024-02-29', 4)"),
    cube: level('column="k" type="Date"') + SUM,
  },
  {
    rule: 'times of day',
    on: 'postgres mysql',
    sql: facts('TIME(3)', 'INTEGER', "('09:05:00', 1), ('23:59:59.25', 2)"),
    cube: level('column="k" type="Time"') + SUM,
  },
  {
    rule: 'a zero date',
    on: 'mysql',
    sql: facts('DATE', 'INTEGER', "('2024-00-00', 1), ('2024-02-29', 4)").map((sql) =>
      sql.replace('INSERT', 'INSERT IGNORE'),
    ),
    readFrom: 'database',
  },
  {
    rule: 'booleans',
    on: 'postgres mysql sqlite',
    sql: facts('BOOLEAN', 'INTEGER', '(TRUE, 1), (FALSE, 2), (NULL, 4)'),
    cube: level('column="k" type="Boolean"') + SUM,
  },
  {
    rule: 'a boolean that is 2',
    on: 'mysql',
    sql: facts('BOOLEAN', 'INTEGER', '(TRUE, 1), (2, 2)'),
    readFrom: 'database',
  },
  {
    rule: 'a text among integers',
    on: 'sqlite',
    sql: facts('INTEGER', 'INTEGER', "(1, 1), ('none', 2)"),
    readFrom: 'database',
  },
  {
    rule: 'types that read as text',
    on: 'postgres',
    sql: facts('INTERVAL', 'INTEGER', "('1 day', 1), ('24 hours', 2), ('2 hours', 4)"),
  },
  { rule: 'money', on: 'postgres', sql: facts('INTEGER', 'MONEY', '(1, 1.5), (1, 2)'), readFrom: 'database' },
  {
    rule: 'keys of text that are spelled alike',
    on: 'postgres mysql sqlite',
    sql: [
      ...facts('VARCHAR(9)', 'INTEGER', "('a', 1), ('b', 2), ('c', 4)"),
      ...dimension('VARCHAR(9) PRIMARY KEY', "('a', 'Ayr'), ('b', 'Bude')"),
    ],
    cube: joined() + SUM,
  },
  ...Object.entries({ duckdb: 'VARCHAR COLLATE NOCASE', postgres: 'CHAR(4)', mysql: 'VARCHAR(9) PRIMARY KEY' }).map(
    ([on, id]) => ({
      rule: 'keys that the source joins though they differ',
      on,
      sql: [...facts('VARCHAR(9)', 'INTEGER', "('a', 1), ('A', 2), ('a ', 4)"), ...dimension(id, "('a', 'Ayr')")],
      cube: joined() + SUM,
      readFrom: 'database',
    }),
  ),
  {
    rule: "the schema's SQL, which the source evaluates",
    on: 'duckdb postgres mysql sqlite',
    sql: facts('INTEGER', 'INTEGER', '(1, 7), (2, 9), (3, 4), (NULL, 1)'),
    filter: '<SQL>v &gt; 1</SQL>',
    cube: level('column="k"', '<KeyExpression><SQL>k % 2</SQL></KeyExpression>') + written('sum', '$f.v / 2'),
  },
  {
    rule: 'SQL that has a value where an outer join finds no row',
    on: 'duckdb postgres mysql sqlite',
    sql: [...facts('INTEGER', 'INTEGER', '(1, 1), (2, 2), (3, 4)'), ...dimension('INTEGER', "(1, 'Ayr'), (2, NULL)")],
    cube: `${joined(`<Level name="K" column="name"><KeyExpression><SQL>coalesce($d.name, 'None')</SQL></KeyExpression></Level>`)}
      <Dimension name="V"><Hierarchy hasAll="true"><Level name="V" column="v" type="Integer"/></Hierarchy></Dimension>${SUM}`,
    mdx: [BY_KEY, 'SELECT FROM C WHERE {([K].[None], [V].[All Vs]), ([K].[All Ks], [V].[1])}'],
  },
  ...Object.entries({
    'duckdb postgres': 'unnest(ARRAY[k, k + 10])',
    'postgres sqlite': 'row_number() OVER (ORDER BY k)',
  }).map(([on, sql]) => ({
    rule: `SQL that is not of one row, as ${sql} is, beside what is`,
    on,
    sql: facts('INTEGER', 'INTEGER', '(1, 7), (2, 9)'),
    cube: level('column="k"', `<KeyExpression><SQL>${sql}</SQL></KeyExpression>`) + SUM,
    mdx: ['SELECT FROM C', 'SELECT {} ON 0, [K].Members ON 1 FROM C'],
    readFrom: ['copy', 'database'],
  })),
  {
    rule: "a plug-in's aggregator with SQL of its own",
    on: 'duckdb',
    sql: facts('INTEGER', 'INTEGER', '(1, 7), (1, 9)'),
    cube: level('column="k"') + measure('spread'),
    plugins: [
      definePlugin({
        name: 'spread',
        spiVersion: 1,
        aggregators: [
          { name: 'spread', aggregate: () => 2, sql: ({ operand }) => `max(${operand}) - min(${operand})` },
        ],
      }),
    ],
    readFrom: 'database',
  },
  {
    rule: 'an aggregate table that disagrees with the facts',
    on: 'duckdb',
    sql: [...facts('INTEGER', 'INTEGER', '(1, 7), (2, 9)'), 'CREATE TABLE $d AS SELECT 99 AS total, 2 AS n'],
    filter:
      '<AggName name="$d"><AggFactCount column="n"/><AggMeasure name="[Measures].[sum]" column="total"/></AggName>',
    settings: { useAggregates: true, readAggregates: true },
    mdx: ['SELECT FROM C', 'SELECT [K].[K].Members ON 0 FROM C'],
    readFrom: ['database', 'copy'],
  },
  {
    rule: 'a cube that is not to be cached',
    on: 'duckdb',
    sql: facts('INTEGER', 'INTEGER', '(1, 7)'),
    attributes: 'cache="false"',
    readFrom: 'database',
  },
  {
    rule: 'texts with a NUL',
    on: 'duckdb sqlite',
    sql: facts('VARCHAR(9)', 'INTEGER', "('a', 1), ('a' || $nul || 'b', 2)"),
  },
  { rule: 'no rows', on: 'duckdb postgres sqlite', sql: facts('DATE', 'DECIMAL(9, 2)', '').slice(0, 1) },
];

async function answerOf(engine, mdx) {
  if (mdx.startsWith('DRILLTHROUGH')) {
    const { columns, rows, age } = await engine.drillthrough(mdx);
    return { answer: { columns, rows }, age };
  }
  const result = await engine.query(mdx);
  const axes = result.axes.map(({ tuples }) =>
    tuples.map((tuple) => tuple.map(({ uniqueName, key }) => [uniqueName, key])),
  );
  const cells = Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal).value);
  return { answer: { axes, cells }, age: result.age };
}

describe.each(Object.entries(URLS).filter(([, url]) => url))('a copy answers as %s does', (kind, url) => {
  test.each(CASES.filter(({ on }) => on.includes(kind)))('$rule', async (given) => {
    const {
      cube = level('column="k"') + SUM,
      filter = '',
      attributes = '',
      mdx = [BY_KEY],
      readFrom = 'copy',
      settings,
      plugins,
    } = given;
    const name = `copy_${randomBytes(4).toString('hex')}`;
    const named = (text) => text.replace(/\$([fd])\b/g, `${name}_$1`);
    const database = await openDatabase(url, { initialConnections: 1 });
    onTestFinished(async () => {
      for (const table of ['$f', '$d']) await database.dropTable({ name: named(table) });
      await database.close();
    });
    for (const sql of given.sql)
      await database.execute(named(sql).replace('$nul', kind === 'sqlite' ? 'char(0)' : 'chr(0)'));

    const schema = named(
      `<Schema name="S"><Cube name="C" ${attributes}><Table name="$f">${filter}</Table>${cube}</Cube></Schema>`,
    );
    const { engine } = await copied({ schema, database, settings, plugins });
    const plain = await openEngine({ schema, database, settings, plugins });
    for (const [index, query] of mdx.entries()) {
      const { answer, age } = await answerOf(engine, query);
      expect(answer).toEqual((await answerOf(plain, query)).answer);
      expect(age.readFrom, query).toBe(Array.isArray(readFrom) ? readFrom[index] : readFrom);
    }
  });
});
