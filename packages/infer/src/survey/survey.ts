import type { Database, Expression, Relation, TableName } from '@cubewright/dialects';
import type { Wording } from '../basics/wording.ts';
import type { InferOptions } from './infer-options.ts';

/** What every step of looking at a database is given. */
export interface Survey {
  readonly database: Database;
  /** Whether its tables are files, which the user has picked. */
  readonly isOfFiles: boolean;
  readonly options: InferOptions;
  readonly signal: AbortSignal | undefined;
  readonly wording: Wording;
  /** Tells the user of a guess or a doubt. */
  note(text: string): void;
}

export function relationOf({ schema, name }: TableName, alias: string): Relation {
  return { kind: 'table', schema, name, alias };
}

export function columnOf(table: string, name: string): Expression {
  return { kind: 'column', table, name };
}
