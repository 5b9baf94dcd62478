import { type ColumnInfo, type Database, DatabaseError, type Dialect, type Reader } from '@cubewright/dialects';
import { NotInCopy } from '../../sql/not-in-copy.ts';
import type { CopiedTable } from '../contents/manifest.ts';
import { habitsOf } from './aggregates.ts';
import { Rewriter } from './rewrite.ts';
import type { Term } from './scope.ts';

/** The name under which a copy's file is attached. */
export const CATALOG = 'local_copy';

/** Takes statements that are written for the source, and answers them from an attached copy with the source's types. */
export function copyReader(duckdb: Database, tables: readonly CopiedTable[], source: Dialect): Reader {
  const rewriter = new Rewriter(tables, CATALOG, habitsOf(source));
  return {
    dialect: source,
    async query(original, options) {
      const { select, terms } = rewriter.rewrite(original);
      const result = await duckdb.query(select, options).catch(leaveToSource);
      const columns = result.columns.map((column, index) => {
        const isPadded = column.kind === 'value' && terms[index]!.traits?.padded;
        return { ...withSourceType(column, terms[index]!), ...(isPadded && { padded: true }) };
      });
      return { ...result, columns };
    },
    async *stream(original, options) {
      const { select, terms } = rewriter.rewrite(original);
      let hasBegun = false;
      try {
        for await (const { columns, rows } of duckdb.stream(select, options)) {
          hasBegun = true;
          yield { columns: columns.map((column, index) => withSourceType(column, terms[index]!)), rows };
        }
      } catch (error) {
        // Rows that were given cannot be taken back.
        if (hasBegun) throw error;
        leaveToSource(error);
      }
    },
  };
}

function withSourceType<Column extends ColumnInfo>(column: Column, { traits }: Term): Column {
  return traits === undefined ? column : { ...column, type: traits.type };
}

/** An overflow, a lack of memory or a damaged file is the copy's own failure, which the source would not have. */
function leaveToSource(error: unknown): never {
  if (!(error instanceof DatabaseError) || error.code === 'DATABASE_CANCELLED') throw error;
  throw new NotInCopy(`The copy failed: ${error.message}`, { cause: error });
}
