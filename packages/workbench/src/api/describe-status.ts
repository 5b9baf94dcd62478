import type { CatalogStatus, WorkbenchUser } from '../options.ts';
import type { JsonStatus } from './types.ts';

export function describeStatus(status: CatalogStatus, { maySeeSql }: WorkbenchUser): JsonStatus {
  const { schemaLoadedAt, dataLoadedAt, flushedAt, changedAt, failure, localCopy, doubts = [] } = status;
  return {
    asOf: new Date().toISOString(),
    schemaLoadedAt: schemaLoadedAt.toISOString(),
    dataLoadedAt: dataLoadedAt.toISOString(),
    flushedAt: flushedAt?.toISOString(),
    changedAt: changedAt.toISOString(),
    // The reason and the doubts can quote paths, hosts and cells that the role hides.
    failure: failure && { since: failure.since.toISOString(), reason: maySeeSql === true ? failure.reason : undefined },
    localCopy: localCopy && {
      asOf: localCopy.asOf,
      isRefreshing: localCopy.isRefreshing,
      failure: localCopy.failure && {
        at: localCopy.failure.at,
        reason: maySeeSql === true ? localCopy.failure.message : undefined,
      },
    },
    doubts: doubts.length > 0 ? { count: doubts.length, texts: maySeeSql === true ? doubts : undefined } : undefined,
  };
}
