// One of the processes of the stress test. It says when it is ready, starts when told, and sends back its report.
import { once } from 'node:events';
import { openDatabase } from '@cubewright/dialects';
import { createEngine } from '../src/index.ts';
import { redisSegmentCache } from '../src/redis.ts';
import { cellsOf, ledgerSchema } from './ledger.ts';
import { stress } from './stress.ts';

const table = process.argv[2];
const database = await openDatabase(process.env.CUBEWRIGHT_TEST_POSTGRES_URL!);
const segmentCache = redisSegmentCache({ url: process.env.CUBEWRIGHT_TEST_REDIS_URL!, prefix: table, timeToLive: 60 });
let statements = 0;
const hooks = { onStatement: () => void statements++ };
const engine = await createEngine({ schema: ledgerSchema(table), database, segmentCache, hooks });

await cellsOf(engine, 'SELECT FROM C');
process.send!({ statements });
await once(process, 'message');
const report = await stress({ engine, database, table, writes: 6, mode: 'announced' });
await engine.close();
await Promise.all([segmentCache.close(), database.close()]);
process.send!(report, () => process.disconnect());
