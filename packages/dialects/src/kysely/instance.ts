import { CompiledQuery } from 'kysely';
import type { SqlStatement } from '../statement/select.ts';

export type KyselyRow = Readonly<Record<string, unknown>>;

/** Runs a statement, and gives all its rows. */
export type Send = (statement: SqlStatement | string) => Promise<readonly KyselyRow[]>;

/** What is used of a `Kysely`. It is spelled out so that an instance of another copy of the package fits too. */
export interface KyselyInstance {
  withoutPlugins(): KyselyInstance;
  executeQuery(query: never): Promise<{ readonly rows: readonly unknown[] }>;
  connection(): KyselyLender;
  transaction(): KyselyLender & { setIsolationLevel(level: 'repeatable read'): KyselyLender };
}

export interface KyselyLender {
  execute<Value>(work: (lent: KyselyInstance) => Promise<Value>): Promise<Value>;
}

/** A connection or a transaction, which Kysely lends only for the time of a callback. */
export interface Held {
  readonly instance: KyselyInstance;
  /** Ends the callback. A transaction is committed if it succeeds, and otherwise rolled back. */
  release(options: { readonly succeeds: boolean }): Promise<void>;
}

export function hold(lender: KyselyLender): Promise<Held> {
  const abandoned = new Error('The transaction was abandoned.');
  return new Promise((resolve, reject) => {
    const lending: Promise<void> = lender.execute(
      (instance) =>
        new Promise<void>((succeed, fail) => {
          const release: Held['release'] = async ({ succeeds }) => {
            if (succeeds) succeed();
            else fail(abandoned);
            await lending.catch((error: unknown) => (error === abandoned ? undefined : Promise.reject(error)));
          };
          resolve({ instance, release });
        }),
    );
    lending.catch(reject);
  });
}

export async function send(instance: KyselyInstance, statement: SqlStatement | string): Promise<readonly KyselyRow[]> {
  const { sql, parameters } = typeof statement === 'string' ? { sql: statement, parameters: [] } : statement;
  const { rows } = await instance.executeQuery(CompiledQuery.raw(sql, [...parameters]) as never);
  return rows as KyselyRow[];
}
