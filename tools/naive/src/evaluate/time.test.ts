import { openDatabase } from '@cubewright/dialects';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { evaluate, loadTables, measure, named, randomModel, setOf, stored } from '../index.ts';

/** The first random model whose calendar has every hierarchy, with years from April, and a tree of accounts. */
function datedModel() {
  for (let seed = 1; ; seed++) {
    const model = randomModel(seed);
    const calendars = model.dimensions.flatMap(({ calendar }) => calendar ?? []);
    const hasTree = model.dimensions.some(({ levels }) => levels[0].parentColumn);
    if (calendars.length === 3 && calendars[1].firstMonth === 4 && hasTree) return model;
  }
}

const model = datedModel();
let database;
beforeAll(async () => {
  database = await openDatabase('duckdb::memory:');
  await loadTables(database, model);
});
afterAll(() => database.close());

async function valueBySql(sql) {
  const [[value]] = (await database.execute(sql)).rows;
  expect(value).not.toBeNull();
  return Number(value);
}

const day = (date) => stored('Time', date.slice(0, 4), 'Q1', date.slice(0, 7), date);
const between = (first, last) => `dated between '${first}' and '${last}'`;

// biome-ignore format: a row for each rule
test.each([
  { at: [stored('Time.Fiscal', 'FY2021')], where: between('2020-04-01', '2021-03-31') },
  { at: [stored('Time.Weekly', '2020', '2020-W53')], where: 'isoyear(dated) = 2020 and week(dated) = 53' },
  { at: [day('2020-03-01'), day('2021-01-01')], show: 'Previous', where: `dated in ('2020-02-29', '2020-12-31')` },
  { at: [stored('Time.Weekly', '2021', '2021-W01')], show: 'Previous', where: between('2020-12-28', '2021-01-03') },
  { at: [day('2021-03-01'), day('2021-02-28')], show: 'Year Ago', where: `dated in ('2020-03-01', '2020-02-28')` },
  { at: [stored('Time.Fiscal', 'FY2021', 'Q4', '2021-01')], show: 'Year To Date', where: between('2020-04-01', '2021-01-31') },
  { at: [day('2020-01-01'), stored('Time', '2021', 'Q1')], show: 'Rolling 3', where: between('2020-07-01', '2021-03-31') },
])('the naive evaluator agrees with SQL on $show where $where', async ({ at, show, where }) => {
  const cubes = model.cubes.map((cube) => ({ ...cube, timeCalculations: at[0].hierarchy }));
  const axes = [{ set: setOf(show ? named('Period', show) : stored('Period')) }];
  const { cells } = evaluate({ ...model, cubes }, { cube: 'Sales', axes, slicer: setOf(...at) });
  expect(cells).toEqual([await valueBySql(`select sum(amount) from sale where ${where}`)]);
});

test('the naive evaluator agrees with SQL on the signs of a tree', async () => {
  const sign = `(case account.line_sign when '-' then -1 when '~' then null else 1 end)`;
  const expected = await valueBySql(`
    with recursive signed as (
      select id, line_name, ${sign} as sign from account where parent_name is null
      union all
      select account.id, account.line_name, sign * ${sign} from account join signed on parent_name = signed.line_name)
    select sum(units * sign) from stock join signed on signed.id = bin`);
  expect(evaluate(model, { cube: 'Ledger', axes: [{ set: setOf(measure('Posted')) }] }).cells).toEqual([expected]);
});
