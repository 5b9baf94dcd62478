import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEngine } from '@cubewright/rolap';
import { openSample, sampleSchema } from '@cubewright/sample';
import { beforeAll, onTestFinished } from 'vitest';
import { createWorkbenchHandler, type WorkbenchOptions } from '../src/index.ts';

/** Names that are markup, formulas, MDX and more than one line. */
export const ODD_NAMES = ['<img src=x onerror="document.title=1">', '=1+1', '@SUM(A1)', 'a]}, [b "c"', 'two\nlines'];

const oddSchema = `<Schema name="Odd">
  <Cube name="Names"><Table name="odd"/>
    <Dimension name="Name"><Hierarchy hasAll="true"><Level name="Name" column="name"/></Hierarchy></Dimension>
    <Measure name="Amount" column="amount" aggregator="sum"/>
  </Cube>
  <Cube name="Large">
    <View alias="large"><SQL dialect="generic">SELECT range // 100 AS r, range % 100 AS c, range AS n FROM range(100000)</SQL></View>
    <Dimension name="R"><Hierarchy hasAll="true"><Level name="R" column="r" type="Integer"/></Hierarchy></Dimension>
    <Dimension name="C"><Hierarchy hasAll="true"><Level name="C" column="c" type="Integer"/></Hierarchy></Dimension>
    <Measure name="N" column="n" aggregator="sum" formatString="0"/>
  </Cube>
  <Cube name="Endless">
    <View alias="endless"><SQL dialect="generic">SELECT range AS n FROM range(1000000000000)</SQL></View>
    <Measure name="N" column="n" aggregator="sum"/>
  </Cube>
  <Cube name="Broken"><Table name="secret_table"/><Measure name="N" column="n" aggregator="sum"/></Cube>
</Schema>`;

export const STAR = `sales JOIN calendar ON order_day = day_key JOIN product USING (product_id)
  JOIN category USING (category_id) JOIN store USING (store_id)`;

/** A request with an `x-role` header is of a user with that role in the sample, who sees no SQL. */
function identify(request: Request) {
  const role = request.headers.get('x-role');
  return role === null ? { name: 'admin', maySeeSql: true } : { name: role, catalogs: { Larkspur: { role } } };
}

const catalogs = {};
const events = { starts: [], ends: [] };
let database;
let opening: Promise<void> | undefined;

async function openCatalogs() {
  database = await openSample({ size: 3000 });
  const odd = {
    name: 'odd',
    columns: [
      { name: 'name', type: 'text' },
      { name: 'amount', type: 'integer' },
    ],
  };
  await database.createTable(odd);
  await database.insert(
    odd,
    ODD_NAMES.map((name, index) => [name, index + 1]),
  );
  const hooks = {
    onQueryStart: (query) => events.starts.push(query),
    onQueryEnd: (event) => events.ends.push(event),
  };
  catalogs.Larkspur = await createEngine({ schema: sampleSchema, database });
  catalogs.Odd = await createEngine({ schema: oddSchema, database, hooks });
}

/**
 * The sample as the catalog Larkspur, and awkward cubes as Odd. All the test files of a worker share them until it ends,
 * so a test must leave their tables as they are.
 */
export function useCatalogs() {
  beforeAll(() => (opening ??= openCatalogs()));

  /** An engine of the test's own, over the same database. */
  async function engineOf(schema, options = {}) {
    const engine = await createEngine({ schema, database, ...options });
    onTestFinished(() => engine.close());
    return engine;
  }

  const handlerWith = (options: Partial<WorkbenchOptions> = {}) =>
    createWorkbenchHandler({ catalogs, identify, ...options });

  /** Calls a route: with a body by POST, and otherwise by GET. */
  async function call(route: string, { query = {}, body = undefined, role = undefined, options = {} } = {}) {
    const request = new Request(`http://localhost/api/v1/${route}?${new URLSearchParams(query)}`, {
      headers: { 'content-type': 'application/json', ...(role && { 'x-role': role }) },
      ...(body && { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
    const response = await handlerWith(options)(request);
    return { status: response.status, ...(await response.json()) };
  }

  return {
    catalogs,
    database: () => database,
    engineOf,
    handlerWith,
    call,
    events,
    sql: async (text: string) => (await database.execute(text)).rows,
  };
}

/** It ends with the test. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-workbench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
