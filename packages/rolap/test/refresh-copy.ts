// Refreshes a ledger's copy in a process of its own. It says when it has read the facts, and how it ended.
import { openDatabase } from '@cubewright/dialects';
import { openLocalCopy } from '../src/local-copy/index.ts';
import { ledgerSchema } from './ledger.ts';

const [url, table, path] = process.argv.slice(2);
const database = await openDatabase(url, { initialConnections: 1 });
const copy = await openLocalCopy({ schema: ledgerSchema(table), database, path });
process.on('message', async () => {
  const onProgress = ({ tableNumber }) => process.send({ tableNumber });
  const { code = 'done' } = await copy.refresh({ onProgress }).then(
    () => ({}),
    (error) => error,
  );
  process.send({ code });
});
process.on('disconnect', () => process.exit());
process.send('ready');
