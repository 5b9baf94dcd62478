import { type Database, openDatabase } from '@cubewright/dialects';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { watch } from '../../test/fixture.ts';
import { checkSchema } from '../index.ts';

const { CUBEWRIGHT_TEST_POSTGRES_URL: postgres, CUBEWRIGHT_TEST_MYSQL_URL: mysql } = process.env;

/** `caseless` is text whose equality ignores case, and `span` a length of time. */
const DATABASES = [
  { name: 'DuckDB', url: 'duckdb::memory:', caseless: 'varchar collate nocase', span: 'interval', price: 'decimal' },
  { name: 'PostgreSQL', url: postgres, caseless: 'citext', span: 'interval', price: 'money' },
  { name: 'MySQL', url: mysql, caseless: 'varchar(9)', span: 'time', price: 'decimal(8, 2)' },
];

const schemaWith = (measure) => `<Schema name="S"><Cube name="C"><Table name="fact"/>
<Dimension name="City"><Hierarchy hasAll="true"><Level name="City" column="city"/></Hierarchy></Dimension>
${['keyed', 'twinned'].map(dimensionOver).join('')}
${measure}
</Cube></Schema>`;

const dimensionOver = (table) =>
  `<Dimension name="${table}" foreignKey="city"><Hierarchy hasAll="true" primaryKey="city"><Table name="${table}"/><Level name="Label" column="label"/></Hierarchy></Dimension>`;
const measureOf = (aggregator, column, more = '') =>
  `<Measure name="M" column="${column}" aggregator="${aggregator}" ${more}/>`;

for (const { name, url, caseless, span, price } of DATABASES) {
  describe.runIf(url)(name, () => {
    let database: Database;
    const home = `test_${crypto.randomUUID().slice(0, 8)}`;
    const onServer = async (sql) => {
      const server = await openDatabase(url, { initialConnections: 1 });
      await server.execute(sql).finally(() => server.close());
    };
    beforeAll(async () => {
      const isServer = url.includes('//');
      if (isServer) await onServer(`create database ${home}`);
      database = await openDatabase(isServer ? Object.assign(new URL(url), { pathname: home }).href : url);
      if (caseless === 'citext') await database.execute('create extension citext');
      for (const sql of [
        `create table fact (city ${caseless}, n integer, price ${price}, span ${span})`,
        "insert into fact values ('Paris', 1, 9, '09:00:00'), ('PARIS', 10, 1000.25, '100:00:00'), ('Rome', 100, 10, null)",
        `create table keyed (city ${caseless} primary key, label varchar(9))`,
        "insert into keyed values ('Paris', 'one'), ('ROME', 'two')",
        `create table twinned (city ${caseless}, label varchar(9))`,
        "insert into twinned values ('Paris', 'one'), ('PARIS', 'two'), ('Rome', 'two')",
      ]) {
        await database.execute(sql);
      }
    });
    afterAll(async () => {
      await database.close();
      if (url.includes('//')) await onServer(`drop database ${home}`);
    });
    const cells = async (measure, set, settings = {}) =>
      Object.values(await (await watch(database, schemaWith(measure), { settings })).values(set));

    test('two spellings are two members, each with its own facts on an axis and in a slicer', async () => {
      const schema = schemaWith(measureOf('sum', 'n'));
      const expected = { '[City].[Paris]': 1, '[City].[PARIS]': 10, '[City].[Rome]': 100 };
      expect(await (await watch(database, schema)).values('[City].[City].Members')).toEqual(expected);
      for (const [member, value] of Object.entries(expected)) {
        const { engine } = await watch(database, schema);
        expect((await engine.query(`SELECT FROM [C] WHERE ${member}`)).cell(0).value).toBe(value);
      }
    });

    test.each([false, 'always'])('a join counts each fact once, with preAggregate %s', async (preAggregate) => {
      const at = (table) => cells(measureOf('sum', 'n'), `[${table}].Members`, { preAggregate });
      expect(await at('keyed')).toEqual([111, 11, 100]);
      expect(await at('twinned')).toEqual([111, 1, 110]);
    });

    test.each([
      { aggregator: 'sum', values: [1019.25, 9] },
      { aggregator: 'avg', values: [339.75, 9] },
      { aggregator: 'max', values: [1000.25, 9] },
      { aggregator: 'min', values: [9, 9] },
    ])(`the $aggregator of ${price} is a number`, async ({ aggregator, values }) => {
      const measure = measureOf(aggregator, 'price');
      expect(await cells(measure, '{[City].[All Citys], [City].[Paris]}')).toEqual(values);
      expect(await checkSchema({ schema: schemaWith(measure), database })).toEqual([]);
    });

    test.each([
      { aggregator: 'sum', column: 'span' },
      { aggregator: 'avg', column: 'span' },
      { aggregator: 'sum', column: 'city' },
      ...(span === 'interval' ? [{ aggregator: 'max', column: 'span' }] : []),
    ])('the $aggregator of $column is refused by a query, and by the check', async ({ aggregator, column }) => {
      const measure = measureOf(aggregator, column);
      await expect(cells(measure, '[City].Members')).rejects.toMatchObject({
        code: expect.stringMatching(/^(DATABASE_(VALUE|STATEMENT)|SCHEMA_MEASURE_TYPE)$/),
      });
      expect(await checkSchema({ schema: schemaWith(measure), database })).toMatchObject([
        { severity: 'error', code: 'SCHEMA_MEASURE_TYPE', line: 4, message: expect.stringContaining('"M"') },
      ]);
    });

    test('the greatest span is text where the measure says so', async () => {
      const measure = measureOf('max', 'span', 'datatype="String"');
      expect(await cells(measure, '{[City].[All Citys], [City].[Paris]}')).toEqual(['100:00:00', '09:00:00']);
    });
  });
}
