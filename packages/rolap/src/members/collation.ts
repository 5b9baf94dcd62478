/**
 * The order of members' texts under the setting `collation`. Members are read in parts and in no order, and any two
 * must be comparable in memory. So for the database's collation, each column that orders a level is read once, sorted,
 * and a text's rank in that list stands for it:
 *
 *     select name from item group by name order by name      -- apple 0, Élan 1, Zebra 2
 */
import type { TextOrder } from '@cubewright/calc/internal';
import type { Select, SqlValue, ValueColumn } from '@cubewright/dialects';
import { EngineError } from '../errors.ts';
import type { Settings } from '../settings/settings.ts';
import { SharedLoads } from '../sql/shared-load.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { StarColumn } from '../star/star.ts';
import type { HierarchyMembers } from './hierarchy-members.ts';
import type { LevelMembers } from './level-members.ts';
import type { MemberRows } from './member-rows.ts';

type Ranks = ReadonlyMap<SqlValue, number>;

export class Collation {
  private readonly loads = new SharedLoads<number>();

  constructor(
    private readonly hierarchy: HierarchyMembers,
    private readonly settings: Pick<Settings, 'collation' | 'maxMembers'>,
  ) {}

  /** Gives the levels down to `last` their order, before members are made of some rows. */
  async prepare(session: SqlSession, last: LevelMembers, rows: MemberRows): Promise<void> {
    const { collation } = this.settings;
    if (collation === '') return;
    const unordered = this.hierarchy.levels.slice(0, last.index + 1).filter(({ textOrder }) => !textOrder);
    await Promise.all(
      unordered.map((level) =>
        this.loads.run(level.index, session, async (sql) => {
          level.textOrder ??=
            collation === 'database' ? await this.readOrder(sql, level, rows) : new Intl.Collator(collation).compare;
        }),
      ),
    );
  }

  private async readOrder(sql: SqlSession, level: LevelMembers, rows: MemberRows): Promise<TextOrder> {
    const { ordinal, order, key } = level.source;
    const texts = [...new Set([ordinal ?? order, key].flat())].filter((each) => rows.column(each).type === 'text');
    const lists = await Promise.all(texts.map((column) => this.readRanks(sql, level, column)));
    return (a, b) => {
      const ranks = lists.find((each) => each.has(a) && each.has(b));
      if (ranks !== undefined) return ranks.get(a)! - ranks.get(b)!;
      // A text that is newer than the lists comes last.
      const isListed = (text: string): number => Number(lists.some((each) => each.has(text)));
      return isListed(b) - isListed(a);
    };
  }

  private async readRanks(sql: SqlSession, { level }: LevelMembers, column: StarColumn): Promise<Ranks> {
    const { maxMembers } = this.settings;
    const { expression } = column;
    const select: Select = {
      ...this.hierarchy.source.star.fromOnly([column]),
      columns: [{ expression, read: 'each' }],
      groupBy: [expression],
      orderBy: [{ expression }],
      limit: Number.isFinite(maxMembers) ? maxMembers + 1 : undefined,
    };
    const result = await sql.query(select, 'members');
    if (result.rowCount > maxMembers) {
      const message = `To take the database's collation, ${level.uniqueName} is read whole. It has more than the ${maxMembers} members that maxMembers allows.`;
      throw new EngineError({ code: 'LIMIT_MEMBERS', message });
    }
    const { codes, values } = result.columns[0] as ValueColumn;
    return new Map(Array.from(codes, (code, rank) => [values[code]!, rank]));
  }
}
