import { DatabaseError } from '@cubewright/dialects';

const REFUSALS = new Set(['DATABASE_UNKNOWN_TABLE', 'DATABASE_UNKNOWN_COLUMN', 'DATABASE_STATEMENT', 'DATABASE_VALUE']);

/** Whether the database found fault with a statement, rather than being out of reach. */
export function isRefusedSql(error: unknown): error is DatabaseError {
  return error instanceof DatabaseError && REFUSALS.has(error.code);
}

/** The database's complaint about some work, if it has one. */
export async function refusalOf(work: Promise<unknown>): Promise<DatabaseError | undefined> {
  try {
    await work;
    return undefined;
  } catch (error) {
    if (isRefusedSql(error)) return error;
    throw error;
  }
}
