import type { Dialect } from '../dialect/dialect.ts';
import type { Lease } from '../pool/lease.ts';

/** Begins a transaction by the driver's own call if it has one, and otherwise by the dialect's statements. */
export async function begin(lease: Lease, dialect: Dialect, options: { readonly snapshot: boolean }): Promise<void> {
  const control = lease.connection.transactionControl;
  if (control) return lease.call(() => control.begin(options));
  for (const statement of options.snapshot ? dialect.beginSnapshot : dialect.begin) await lease.rows(statement);
}

export function commit(lease: Lease): Promise<void> {
  return end(lease, 'commit');
}

/** Never fails. A connection that may still be in its transaction is not used again. */
export function rollBack(lease: Lease): Promise<void> {
  return end(lease, 'rollback').catch(() => lease.spoil());
}

async function end(lease: Lease, how: 'commit' | 'rollback'): Promise<void> {
  const control = lease.connection.transactionControl;
  await (control ? lease.call(() => control[how]()) : lease.rows(how));
}
