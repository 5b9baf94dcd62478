import type { LoggedQuery } from '@cubewright/rolap/aggregates';

/** A statement as one log or file has it. */
export interface LogEntry extends LoggedQuery {
  readonly locale?: string | undefined;
  /** Where it starts, from 1. */
  readonly line: number;
}

/** A statement with its role, locale and parameters, however often it was asked. */
export interface DistinctQuery extends Omit<LogEntry, 'line'> {
  /** Where it first occurs, as `mondrian.log:120`. */
  readonly source: string;
  count: number;
}
