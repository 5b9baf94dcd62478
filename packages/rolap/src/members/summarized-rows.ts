import type { Result } from '@cubewright/dialects';
import type { SqlSession } from '../sql/sql-session.ts';
import type { HierarchySource } from '../star/hierarchy-source.ts';
import type { StarColumn } from '../star/star.ts';

/**
 * The distinct values of some columns of a hierarchy that lies in the fact table, from an aggregate table that has them
 * all and stands for every fact. Undefined if there is none. The result may have further columns after those.
 */
export type SummarizedRows = (
  source: HierarchySource,
  columns: readonly StarColumn[],
  sql: SqlSession,
) => Promise<Result | undefined>;
