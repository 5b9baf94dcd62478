import type { Database, SqlValue } from '@cubewright/dialects';

/** What plain SQL says of the untidy warehouse: its members, and the value of any cell. */

export const AGGREGATES: Record<string, string> = {
  Amount: 'sum(amount)',
  Ratings: 'count(rating)',
  Rating: 'CAST(sum(rating) AS DOUBLE PRECISION) / NULLIF(count(rating), 0)',
  Least: 'min(amount)',
  'Last Note': 'max(note)',
  'Last Paid': 'max(paid_on)',
  Buyers: 'count(DISTINCT buyer)',
};

const DAY = 'JOIN untidy_day USING (day_id)';
const ITEM = 'JOIN untidy_item USING (item_id)';
const KIND = `${ITEM} JOIN untidy_kind USING (kind_id)`;
const SHOP = 'JOIN untidy_shop USING (shop_id)';
const DEPOT = 'JOIN untidy_depot USING (depot_id)';
const SUBTREES = `(WITH RECURSIVE below(top, clerk_id, path) AS (
    SELECT clerk_id, clerk_id, CAST(clerk_id AS TEXT) FROM untidy_clerk UNION ALL
    SELECT top, c.clerk_id, path || '].[' || c.clerk_id FROM below JOIN untidy_clerk c ON c.boss_id = below.clerk_id)
  SELECT * FROM below) subtrees`;

/** How a member of a level picks its facts: by some columns, after some joins. */
interface Reach {
  readonly join: string;
  readonly columns: readonly string[];
}

export interface KnownMember extends Reach {
  readonly hierarchy: string;
  readonly name: string;
  readonly keys: readonly SqlValue[];
}

const reach = (join: string, ...columns: string[]): Reach => ({ join, columns });

const HIERARCHIES = {
  Day: { from: 'untidy_day', levels: [reach(DAY, 'yr'), reach(DAY, 'yr', 'qtr'), reach(DAY, 'yr', 'qtr', 'mon')] },
  Item: {
    from: 'untidy_item JOIN untidy_kind USING (kind_id)',
    levels: [reach(KIND, 'family'), reach(KIND, 'family', 'kind'), reach(ITEM, 'item')],
  },
  Shop: { from: 'untidy_shop', levels: [reach(SHOP, 'region'), reach(SHOP, 'region', 'town'), reach(SHOP, 'shop_id')] },
  Depot: { from: 'untidy_depot', levels: [reach(DEPOT, 'side'), reach(DEPOT, 'depot_id')] },
  Channel: { from: 'untidy_sale', levels: [reach('', 'channel')] },
};

export class Oracle {
  /** By unique name. The All members are not among them. */
  readonly members = new Map<string, KnownMember>();
  private readonly answers = new Map<string, Map<string, SqlValue[]>>();

  private constructor(private readonly database: Database) {}

  static async open(database: Database): Promise<Oracle> {
    const oracle = new Oracle(database);
    const add = (hierarchy: string, path: readonly SqlValue[], level: Reach, keys: readonly SqlValue[]): void => {
      const name = [hierarchy, ...path].map((part) => `[${part ?? '#null'}]`).join('.');
      oracle.members.set(name, { ...level, hierarchy, name, keys });
    };
    for (const [hierarchy, { from, levels }] of Object.entries(HIERARCHIES)) {
      for (const [depth, level] of levels.entries()) {
        const path = levels.slice(0, depth + 1).map(({ columns }) => columns.at(-1));
        const { rows } = await database.execute(`SELECT DISTINCT ${path} FROM ${from} ORDER BY ${path}`);
        for (const row of rows) add(hierarchy, row, level, row.slice(-level.columns.length));
      }
    }
    const clerks = await database.execute(`SELECT path, clerk_id FROM ${SUBTREES} WHERE top IN (1, 7) ORDER BY 2`);
    for (const [path, key] of clerks.rows) {
      add('Clerk', [path!], reach(`JOIN ${SUBTREES} USING (clerk_id)`, 'top'), [key!]);
    }
    return oracle;
  }

  /** The cell of a measure at some members, over the facts that lie under any of the tuples of `slicer`. */
  async cell(
    measure: string,
    names: readonly string[],
    slicer: readonly (readonly string[])[] = [],
  ): Promise<SqlValue> {
    const members = this.known(names);
    const keys = members.flatMap((member) => member.columns);
    const where = slicer.map((tuple) => ['true', ...this.known(tuple).map(holds)].join(' AND ')).join(' OR ');
    const sql = `SELECT ${[...Object.values(AGGREGATES), ...keys]}
      FROM (SELECT * FROM untidy_sale sale WHERE ${where || 'true'}) sale ${members.map(({ join }) => join).join(' ')}
      ${keys.length > 0 ? `GROUP BY ${keys}` : ''} HAVING count(*) > 0`;

    const measures = Object.keys(AGGREGATES);
    if (!this.answers.has(sql)) {
      const { rows } = await this.database.execute(sql);
      this.answers.set(sql, new Map(rows.map((row) => [JSON.stringify(row.slice(measures.length)), row])));
    }
    const row = this.answers.get(sql)!.get(JSON.stringify(members.flatMap((member) => member.keys)));
    return row?.[measures.indexOf(measure)] ?? null;
  }

  private known(names: readonly string[]): KnownMember[] {
    return names.filter((name) => !name.includes('.[All ')).map((name) => this.members.get(name)!);
  }
}

function holds({ join, columns, keys }: KnownMember): string {
  const literal = (key: SqlValue): string => (typeof key === 'string' ? `'${key}'` : String(key));
  const tests = columns.map((column, index) => `${column} IS NOT DISTINCT FROM ${literal(keys[index]!)}`);
  const row = 'SELECT sale.day_id, sale.item_id, sale.shop_id, sale.clerk_id, sale.channel';
  return `EXISTS (SELECT 1 FROM (${row}) one ${join} WHERE ${tests.join(' AND ')})`;
}
