import type { Driver } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';

export function cancelled(signal: AbortSignal): DatabaseError {
  return new DatabaseError({
    code: 'DATABASE_CANCELLED',
    message: 'The statement was cancelled.',
    cause: signal.reason,
  });
}

export function closed(what: string): DatabaseError {
  return new DatabaseError({ code: 'DATABASE_CLOSED', message: `The ${what} is closed.` });
}

/** The driver's own error is left out, since it may hold the connection's settings. */
export function connectError(error: unknown, driver: Pick<Driver, 'classify' | 'secrets'>): DatabaseError {
  if (error instanceof DatabaseError) return error;
  let reason = messageOf(error);
  for (const secret of driver.secrets ?? []) if (secret) reason = reason.replaceAll(secret, '***');
  const code =
    driver.classify?.(error) === 'DATABASE_AUTHENTICATION' ? 'DATABASE_AUTHENTICATION' : 'DATABASE_CONNECTION';
  return new DatabaseError({ code, message: `Cannot connect to the database: ${reason}` });
}

export function messageOf(error: unknown): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}
