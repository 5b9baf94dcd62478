// An engine with default settings, in a process whose heap the test has capped. It answers one request at a time.
import { openSample, sampleSchema } from '@cubewright/sample';
import { collectingHeapGauge, createEngine } from '../src/index.ts';

export type Request =
  { readonly query: string; readonly times?: number } | { readonly drill: string } | { readonly schema: string };

const database = await openSample({ size: 2000 });
await database.execute('CREATE VIEW many AS SELECT i AS id, i % 7 AS amount FROM range(30000000) AS t(i)');
await database.execute(`CREATE VIEW crowd AS SELECT i AS id, 'Person ' || i AS name FROM range(1500000) AS t(i)`);
const large = `<Cube name="Large"><Table name="many"/>
  <Dimension name="Crowd" foreignKey="id"><Hierarchy hasAll="true" primaryKey="id"><Table name="crowd"/>
    <Level name="Person" column="id" nameColumn="name" type="Integer" uniqueMembers="true"/></Hierarchy></Dimension>
  <Measure name="Amount" column="amount" aggregator="sum"/></Cube>`;
const heapGauge = collectingHeapGauge();
const engine = await createEngine({ schema: sampleSchema.replace('<Cube ', `${large}<Cube `), database, heapGauge });

async function firstValue(query: string): Promise<unknown> {
  const { value, error, formatted } = (await engine.query(query)).cell(0);
  if (error) throw error;
  return typeof value === 'string' ? formatted.length : value;
}

async function answer(request: Request): Promise<unknown> {
  if ('drill' in request) return (await engine.drillthrough(request.drill)).rows.length;
  if ('schema' in request) return engine.reload(request.schema);
  const all = Array.from({ length: request.times ?? 1 }, () => firstValue(request.query));
  await Promise.allSettled(all);
  return (await Promise.all(all))[0];
}

process.on('message', (request: Request) =>
  answer(request).then(
    (value) => process.send!({ value }),
    ({ code, message }) => process.send!({ code, message }),
  ),
);
process.on('disconnect', () => process.exit());
const { rows } = await database.execute(
  'SELECT sum(quantity) FROM sales JOIN calendar ON day_key = order_day WHERE year_number = 2024',
);
process.send!({ value: Number(rows[0]![0]) });
