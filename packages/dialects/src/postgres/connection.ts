import { connect, type Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import type { Client } from 'pg';
import type { Batch, Connection } from '../driver/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import { BORROWED_PRELUDE, type Prelude } from './settings.ts';
import { Submission } from './submission.ts';

const CANCEL_REQUEST = 80_877_102;
/** A request is lost if it comes before the statement has begun, so it is repeated. */
const CANCEL_DELAYS = [50, 100, 200, 400, 800];

export class PostgresConnection implements Connection {
  lost = false;
  prelude: Prelude = BORROWED_PRELUDE;
  readonly #client: Client;
  readonly #release: ((destroy: boolean) => void) | undefined;
  readonly #onError = (): void => {
    this.lost = true;
  };
  #submission: Submission | undefined;

  /** With `release`, the client is borrowed from the caller's pool. */
  constructor(client: Client, release?: (destroy: boolean) => void) {
    this.#client = client;
    this.#release = release;
    client.on('error', this.#onError);
  }

  async *run(statement: SqlStatement): AsyncGenerator<Batch> {
    const submission = new Submission(statement, this.prelude(statement.sql));
    this.#submission = submission;
    this.holdProcess(true);
    try {
      this.#client.query(submission);
      yield* submission.batches();
    } finally {
      if (!submission.isRunning) this.holdProcess(false);
    }
  }

  async close({ reusable }: { reusable: boolean }): Promise<void> {
    const submission = this.#submission;
    submission?.discard();
    for (const wait of CANCEL_DELAYS) {
      if (!submission?.isRunning) break;
      requestCancel(this.#client);
      await Promise.race([submission.ended, delay(wait)]);
    }
    if (!this.#release) {
      this.holdProcess(true);
      await this.#client.end();
      return;
    }
    const destroy = !reusable || this.lost;
    if (!destroy) this.#client.off('error', this.#onError);
    this.#release(destroy);
  }

  /** An idle connection does not keep the process alive. */
  holdProcess(hold: boolean): void {
    if (!this.#release) (this.#client.connection.stream as Socket)[hold ? 'ref' : 'unref']();
  }
}

/** The protocol's own request, which needs no login, no free connection, and passes through poolers. */
function requestCancel(client: Client): void {
  const { host, port, processID, secretKey } = client as Client & { processID: number; secretKey: number };
  const request = Buffer.alloc(16);
  for (const [index, word] of [16, CANCEL_REQUEST, processID, secretKey].entries()) {
    request.writeInt32BE(word, index * 4);
  }
  const address = (client.connection.stream as Socket).remoteAddress ?? host;
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, address);
  socket.on('error', () => socket.destroy());
  socket.setTimeout(5000, () => socket.destroy());
  socket.unref().write(request);
}
