import { tokenize } from './lex.ts';

export interface StatementText {
  /** From the statement's first token to its last, without the semicolon. */
  readonly text: string;
  /** In UTF-16 offsets. `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  /** Whether a semicolon ended it. A shell reads on until one does. */
  readonly terminated: boolean;
}

/**
 * Splits a script at the semicolons that are outside strings, names and comments. It never throws, and leaves out the
 * stretches that hold only comments.
 */
export function splitStatements(script: string): StatementText[] {
  const statements: StatementText[] = [];
  let open: { start: number; end: number } | undefined;
  const close = (terminated: boolean): void => {
    if (open) statements.push({ text: script.slice(open.start, open.end), ...open, terminated });
    open = undefined;
  };
  for (const { kind, text, start, end } of tokenize(script)) {
    if (text === ';') close(true);
    else if (kind !== 'comment') open = { start: open?.start ?? start, end };
  }
  close(false);
  return statements;
}
