import type { DuckDBAppender } from '@duckdb/node-api';
import type { Parameter } from '../statement/value.ts';

/** Adds rows, given column by column, and closes the appender. DuckDB casts each value to its column's type. */
export function appendColumns(appender: DuckDBAppender, columns: readonly (readonly Parameter[])[]): void {
  try {
    for (let row = 0; row < columns[0]!.length; row++) {
      for (const column of columns) appendValue(appender, column[row]!);
      appender.endRow();
    }
    appender.flushSync();
  } catch (error) {
    // Closing would write the rows that came before the bad one.
    appender.clear();
    throw error;
  } finally {
    appender.closeSync();
  }
}

/** A fraction goes as text, so that a decimal column gets its digits and not its binary approximation. */
function appendValue(appender: DuckDBAppender, value: Parameter): void {
  if (value === null) appender.appendNull();
  else if (typeof value === 'number' && (value | 0) === value) appender.appendInteger(value);
  else appender.appendVarchar(String(value));
}
