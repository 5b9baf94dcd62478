import { createHash } from 'node:crypto';
import type { Database } from '@cubewright/dialects';
import { EngineError } from '../errors.ts';
import { isRefusedSql } from '../sql/refused-sql.ts';
import { inTurn } from './in-turn.ts';

const DEFAULT_SECONDS = 10;
const PATIENCE_MILLISECONDS = 60_000;

/** A small statement whose answer changes when the data does, such as `select max(loaded_at) from loads`. */
export interface Probe {
  /** Trusted SQL, sent as written. */
  readonly sql: string;
  /** The least seconds between two askings. The default is 10. */
  readonly every?: number | undefined;
}

/** Asks a probe, and remembers its answer. */
export class Prober {
  /** A digest of the latest answer, and when it was asked for. */
  latest: { readonly answer: string; readonly askedAt: number } | undefined;
  readonly milliseconds: number;
  private readonly sql: string;

  /** @throws `CONFIG_PROBE`. */
  constructor(
    probe: Probe,
    private readonly database: Database,
  ) {
    const { sql, every = DEFAULT_SECONDS } = probe;
    if (typeof sql !== 'string' || sql.trim() === '') throw invalid('A probe needs sql, the text of a statement.');
    if (!(Number.isFinite(every) && every >= 0)) throw invalid(`A probe's every is a number of seconds, not ${every}.`);
    this.sql = sql;
    this.milliseconds = every * 1000;
  }

  /** It asks only if the latest answer is too old. */
  async recentAnswer(): Promise<string> {
    if (this.isDue) await this.askIfDue();
    return this.latest!.answer;
  }

  get isDue(): boolean {
    return this.latest === undefined || Math.abs(Date.now() - this.latest.askedAt) >= this.milliseconds;
  }

  async ask(stop?: AbortSignal): Promise<string> {
    const patience = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    const signal = stop ? AbortSignal.any([stop, patience]) : patience;
    const askedAt = Date.now();
    const { columns, rows } = await this.database.execute(this.sql, { signal }).catch((error: unknown) => {
      throw isRefusedSql(error) ? invalid(`The database refuses the probe: ${error.message}`, error) : error;
    });
    if (columns.length === 0) throw invalid('The probe must be a query.');
    // Without an ORDER BY, the same rows may come in another order.
    const texts = rows.map((row) =>
      JSON.stringify(row.map((value) => (typeof value === 'bigint' ? `${value}` : value))),
    );
    const answer = createHash('sha256').update(texts.sort().join()).digest('base64url');
    this.latest = { answer, askedAt };
    return answer;
  }

  private readonly askIfDue = inTurn(async () => {
    if (this.isDue) await this.ask();
  });
}

function invalid(message: string, cause?: unknown): EngineError {
  return new EngineError({ code: 'CONFIG_PROBE', message, cause });
}
