import type { DataSource } from '@cubewright/calc';
import { StatementCells } from '../cells/statement-cells.ts';
import { StatementMembers } from '../members/statement-members.ts';
import type { Settings } from '../settings/settings.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { CubeCache } from './generation.ts';

/** One statement's view of a cube's members and cells. It hides nothing: a role is a decorator around it. */
export function openSource(cache: CubeCache, sql: SqlSession, settings: Settings): DataSource {
  const members = new StatementMembers({ store: cache.members, sql, isCaseSensitive: settings.caseSensitiveNames });
  const cells = new StatementCells({ store: cache.cells, members, sql, settings });
  return {
    members,
    unrestrictedMembers: members,
    cells,
    async load(): Promise<void> {
      // Facts take longest, so their statements are the first to get a connection.
      await Promise.all([cells.load(), members.load()]);
    },
  };
}
