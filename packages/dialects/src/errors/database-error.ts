export type DatabaseErrorCode =
  /** The URL is malformed, or names a kind of database that is not supported. */
  | 'CONFIG_DATABASE_URL'
  | 'CONFIG_DATABASE_OPTION'
  /** The database's driver package is not installed. */
  | 'CONFIG_DRIVER_MISSING'
  /** The database cannot be reached or opened, or the connection was lost. A later call connects again. */
  | 'DATABASE_CONNECTION'
  | 'DATABASE_AUTHENTICATION'
  | 'DATABASE_UNKNOWN_TABLE'
  | 'DATABASE_UNKNOWN_COLUMN'
  /** The statement is wrong in another way, or failed while it ran. */
  | 'DATABASE_STATEMENT'
  /** A value does not fit the type of its column. */
  | 'DATABASE_VALUE'
  /** The caller's signal aborted. The signal's reason is the error's `cause`. */
  | 'DATABASE_CANCELLED'
  /** No connection came free in time. */
  | 'DATABASE_BUSY'
  | 'DATABASE_CLOSED'
  /** The driver broke its contract: it gave a malformed result. */
  | 'DATABASE_DRIVER'
  | 'DATABASE_UNSUPPORTED';

export interface DatabaseErrorOptions {
  readonly code: DatabaseErrorCode;
  readonly message: string;
  readonly sql?: string | undefined;
  readonly cause?: unknown;
}

const BRAND = Symbol.for('cubewright.DatabaseError');

/** Every failure in this package. It never holds a password. */
export class DatabaseError extends Error {
  override readonly name = 'DatabaseError';
  readonly code: DatabaseErrorCode;
  /** The statement that failed, if there was one. */
  readonly sql: string | undefined;

  constructor({ code, message, sql, cause }: DatabaseErrorOptions) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.sql = sql;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A contributed dialect may have its own copy of this package, whose errors are ours too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and keeps the usual test.
    const isBranded = this === DatabaseError && value instanceof Error && BRAND in value;
    // biome-ignore lint/complexity/noThisInStatic: as above.
    return isBranded || Function.prototype[Symbol.hasInstance].call(this, value);
  }
}
