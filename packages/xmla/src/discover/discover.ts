import type { Call, Content } from '../call.ts';
import { type Field, type Table, writeRowset } from '../response/write-rowset.ts';
import { Restrictions } from './restrictions.ts';
import type { Rowset } from './rowset.ts';
import { rowsetNamed } from './rowsets.ts';

type Given = ReadonlyMap<string, readonly string[]>;

export async function discover(name: string, given: Given, call: Call): Promise<Content> {
  const rowset = rowsetNamed(name);
  call.name(rowset.name);
  return writeRowset(await readRowset(rowset, given, call), call.properties);
}

/** A restriction that the rowset knows nothing of is ignored: clients send those of newer servers. */
export async function readRowset(rowset: Rowset, given: Given, call: Call): Promise<Table> {
  const restrictions = new Restrictions(given);
  const { columns } = rowset;
  const names = columns.map(({ name }) => name);
  const tested = [...new Set([...rowset.restrictions, ...names])].filter(
    (name) => restrictions.has(name) && !rowset.applies?.includes(name),
  );
  const runs = await rowset.rows({ ...call, restrictions });

  function* rows(): Generator<Field[]> {
    for (const run of runs) {
      for (const row of run) {
        if (tested.every((name) => restrictions.allows(name, row[name]))) yield names.map((name) => row[name]);
      }
    }
  }
  return { columns, rows: rows() };
}
