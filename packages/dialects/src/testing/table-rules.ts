import assert from 'node:assert/strict';
import { column, compare, definitions, type Row, type Rule, range, selecting } from './check.ts';
import { salesTable } from './sales.ts';

export const tableRules: readonly Rule[] = [
  {
    rule: 'lists tables, which their schema and name then find',
    async check(bench) {
      const { name } = await bench.table(
        { id: 'integer' },
        range(2000).map((id) => [id]),
      );
      const info = (await bench.database.tables()).find((table) => table.name === name);
      assert.equal(info?.kind, 'table');
      assert.ok(Math.abs((info.estimatedRows ?? 2000) - 2000) < 1000, `${info.estimatedRows} rows estimated`);
      assert.equal(await bench.count({ kind: 'table', schema: info.schema, name, alias: 't' }), 2000);
      assert.deepEqual(await bench.database.tables({ schema: 'no such schema' }), []);
    },
  },
  {
    rule: 'gives primary and foreign keys, their columns in order',
    needs: 'primaryKey',
    async check(bench) {
      const { database } = bench;
      const [parent, child] = [bench.reserve(), bench.reserve()];
      await database.createTable({
        ...parent,
        columns: definitions({ a: 'integer', b: 'integer' }),
        primaryKey: ['b', 'a'],
      });
      const foreignKey = { columns: ['y', 'x'], references: parent, referencedColumns: ['b', 'a'] };
      await database.createTable({
        ...child,
        columns: definitions({ x: 'integer', y: 'integer' }),
        foreignKeys: [foreignKey],
      });

      assert.deepEqual(await database.keys(parent), { primaryKey: ['b', 'a'], foreignKeys: [] });
      const { primaryKey, foreignKeys } = await database.keys(child);
      assert.deepEqual(primaryKey, []);
      if (database.dialect.lacks.includes('foreignKey')) return;
      assert.deepEqual(
        foreignKeys.map((key) => [key.columns, key.references.name, key.referencedColumns]),
        [[['y', 'x'], parent.name, ['b', 'a']]],
      );
    },
  },
  {
    rule: 'inserts from an asynchronous source',
    async check(bench) {
      async function* source(): AsyncGenerator<Row> {
        for (const id of range(25_000)) yield [id];
      }
      const table = await bench.table({ id: 'integer' }, []);
      assert.equal(await bench.database.insert(table, source()), 25_000);
      assert.equal(await bench.count(table), 25_000);
    },
  },
  {
    rule: 'refuses a row that does not fit, and keeps none of the load',
    async check(bench) {
      const table = await bench.table({ id: 'integer' }, []);
      const good = bench.database.dialect.begin.length > 0 ? range(20_001).map((id) => [id]) : [];
      for (const bad of [['seven'], [1.5], [1e30], [1, 2]]) {
        await assert.rejects(bench.database.insert(table, [...good, bad]), { code: 'DATABASE_VALUE' });
      }
      assert.equal(await bench.count(table), 0);
    },
  },
  {
    rule: 'creates a table from a statement, and swaps it in',
    needs: 'renaming',
    async check(bench) {
      const [sales, staged] = [await salesTable(bench), bench.reserve()];
      const columns = [{ expression: column('id'), alias: 'id' }];
      await bench.database.createTableAs(staged, { columns, from: sales, where: compare(column('city'), '=', 'Oslo') });
      await assert.rejects(bench.database.renameTable(staged, { to: sales.name }), { name: 'DatabaseError' });
      await bench.database.renameTable(staged, { to: sales.name, replace: true });
      assert.deepEqual(await bench.ids(sales), [1, 2]);
      await assert.rejects(bench.ids(staged), { code: 'DATABASE_UNKNOWN_TABLE' });
    },
  },
  {
    rule: 'a swap that fails keeps the old table',
    async check(bench) {
      const sales = await salesTable(bench);
      await assert.rejects(bench.database.renameTable(bench.reserve(), { to: sales.name, replace: true }));
      assert.equal(await bench.count(sales), 5);
    },
  },
  {
    rule: 'follows a column whose type changes',
    needs: 'renaming',
    async check(bench) {
      const [numbers, texts] = [
        await bench.table({ id: 'integer' }, [[1]]),
        await bench.table({ id: 'text' }, [['x']]),
      ];
      assert.deepEqual(await bench.ids(numbers, compare(column('id'), '=', 'x')), []);
      await bench.database.renameTable(texts, { to: numbers.name, replace: true });
      assert.deepEqual(await bench.ids(numbers, compare(column('id'), '=', 'x')), ['x']);
    },
  },
  {
    rule: 'names a missing table or column, and carries on',
    async check(bench) {
      const [sales, missing] = [await salesTable(bench), bench.reserve()];
      await assert.rejects(bench.ids(missing), { code: 'DATABASE_UNKNOWN_TABLE', message: new RegExp(missing.name) });
      await assert.rejects(bench.database.keys(missing), { code: 'DATABASE_UNKNOWN_TABLE' });
      await assert.rejects(bench.rows({ columns: selecting(column('colour')), from: sales }), {
        code: 'DATABASE_UNKNOWN_COLUMN',
        message: /colour/,
      });
      await assert.rejects(bench.database.execute('not sql'), { code: 'DATABASE_STATEMENT', sql: 'not sql' });
      assert.equal(await bench.count(sales), 5);
    },
  },
  {
    rule: 'runs raw SQL with parameters',
    async check(bench) {
      const { quoteIdentifier: quote, placeholder } = bench.database.dialect;
      const text = `select ${quote('id')} from ${quote((await salesTable(bench)).name)} where ${quote('city')} = ${placeholder(1)}`;
      assert.deepEqual(await bench.database.execute(text, { parameters: ['Lima'] }), {
        columns: [{ name: 'id', type: 'integer' }],
        rows: [[5]],
      });
    },
  },
];
