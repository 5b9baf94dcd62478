/** A text that was parsed. */
export interface Source {
  readonly text: string;
  /** Where the text came from, when it is not the user's statement: "the formula of [Measures].[Profit]". */
  readonly name?: string;
}

/** A stretch of a source, in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A place in a text. Both numbers start at 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The line and column at which a span starts. */
export function positionOf({ source, start }: Span): Position {
  const lines = source.text.slice(0, start).split(/\r\n|\r|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
