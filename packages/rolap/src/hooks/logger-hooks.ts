import type { Hooks } from './hooks.ts';

/** `console`, pino and winston all fit. */
export interface Logger {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
}

/** Hooks that log one line for each query (info), SQL statement and metadata request (debug), and failure (warn). */
export function loggerHooks(logger: Logger): Hooks {
  const log = (level: keyof Logger, text: string, error: unknown): void => {
    if (error === undefined) logger[level](oneLine(text));
    else logger.warn(oneLine(`${text} failed: ${error instanceof Error ? error.message : String(error)}`));
  };
  return {
    onStatement({ query, purpose, sql, rowCount, milliseconds, error }): void {
      log(
        'debug',
        `${query.kind} ${query.id}: ${purpose}, ${rowCount} rows, ${milliseconds.toFixed(1)} ms: ${sql}`,
        error,
      );
    },
    onQueryEnd({ query: { kind, id, mdx }, statementCount, milliseconds, error }): void {
      const summary = `${kind} ${id}: ${statementCount} statements, ${milliseconds.toFixed(1)} ms`;
      log(kind === 'metadata' ? 'debug' : 'info', mdx === undefined ? summary : `${summary}: ${mdx}`, error);
    },
  };
}

/** A query's text must not be able to forge a line of the log, or to steer a terminal. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ');
}
