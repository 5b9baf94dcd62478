import { setTimeout as sleep } from 'node:timers/promises';
import type { Database, Select } from '@cubewright/dialects';

const FRESH_FOR_MILLISECONDS = 1000;
const PATIENCE_MILLISECONDS = 500;

const PING: Select = {
  columns: [{ expression: { kind: 'column', table: 'ping', name: 'n' } }],
  from: { kind: 'rows', alias: 'ping', columns: [{ name: 'n', type: 'integer' }], rows: [[1]] },
};

/** Whether a database answers. Anyone may ask, so the database is asked at most once a second. */
export class DatabaseHealth {
  private isUp = true;
  private checkedAt = Number.NEGATIVE_INFINITY;
  private checking: Promise<void> | undefined;

  constructor(
    private readonly database: Database,
    private readonly onDown: (error: unknown) => void,
  ) {}

  /** A database that is only busy keeps its last verdict: load must not take a server out of service. */
  async check(): Promise<boolean> {
    if (performance.now() - this.checkedAt < FRESH_FOR_MILLISECONDS) return this.isUp;
    this.checking ??= this.ask();
    await Promise.race([this.checking, sleep(PATIENCE_MILLISECONDS, undefined, { ref: false })]);
    return this.isUp;
  }

  private async ask(): Promise<void> {
    try {
      await this.database.query(PING);
      this.isUp = true;
    } catch (error) {
      if (this.isUp) this.onDown(error);
      this.isUp = false;
    }
    this.checkedAt = performance.now();
    this.checking = undefined;
  }
}
