import type { Database } from '@cubewright/dialects';
import type { Member } from '../src/index.ts';

/** The condition on a fact table that keeps the facts of one member. */
type Condition = (member: Member) => string;

const literal = (key: Member['key']) => (typeof key === 'string' ? `'${key.replaceAll("'", "''")}'` : String(key));

function within(foreignKey: string, rows: string, columns: readonly string[]): Condition {
  return (member) => {
    const tests: string[] = [];
    for (let each: Member | undefined = member; each && !each.isAll; each = each.parent) {
      tests.push(`${columns[each.level.depth - 1]} IS NOT DISTINCT FROM ${literal(each.key)}`);
    }
    return `${foreignKey} IN (SELECT ${rows} WHERE ${tests.join(' AND ')})`;
  };
}

const equal =
  (expression: string): Condition =>
  (member) =>
    `${expression} = ${literal(member.key)}`;
const period = (key: string) =>
  within(key, 'day_key FROM calendar', ['year_number', 'quarter_name', 'month_number', 'day_number']);
const subtree =
  (parent: string): Condition =>
  (member) =>
    `employee_id IN (WITH RECURSIVE team(id) AS (SELECT ${member.key} UNION SELECT employee_id FROM employee, team
    WHERE ${parent} = id) SELECT id FROM team)`;

const Product = within('product_id', 'product_id FROM product JOIN category USING (category_id)', [
  'department',
  'category_id',
  'brand',
  'product_id',
]);
const Store = within('store_id', 'store_id FROM store', ['region', 'country', 'store_name']);
const OF_SALES: Record<string, Condition> = {
  Product,
  Store,
  Time: period('order_day'),
  'Order Date': period('order_day'),
  'Ship Date': period('ship_day'),
  Customer: within('customer_id', 'customer_id FROM customer', ['country', 'city', 'customer_id']),
  Geography: within('store_id', 'store_id FROM store', ['country', 'province', 'city', 'store_id']),
  Audience: within('customer_id', 'customer_id FROM customer', ['segment', 'birth_year - birth_year % 10']),
  Employee: subtree('manager_id'),
  'Employee.Mentoring': subtree('mentor_id'),
  Channel: equal('channel'),
  'Line Size': equal("CASE WHEN revenue >= 1000 THEN 'Large' WHEN revenue >= 100 THEN 'Medium' ELSE 'Small' END"),
};

const sales = (aggregate: string) => ({ aggregate, table: 'sales', conditions: OF_SALES });
const MEASURES: Record<string, ReturnType<typeof sales>> = {
  Revenue: sales('sum(revenue)'),
  Units: sales('sum(quantity)'),
  Lines: sales('count(order_id)'),
  Orders: sales('count(DISTINCT order_id)'),
  Customers: sales('count(DISTINCT customer_id)'),
  'Smallest Line': sales('min(revenue)'),
  'Largest Line': sales('max(revenue)'),
  Ratings: sales('count(rating)'),
  Rating: sales('avg(rating)'),
  'Promoted Revenue': sales('sum(CASE WHEN promotion_id = 1 THEN 0 ELSE revenue END)'),
  Profit: sales('sum(revenue) - sum(cost)'),
  Refunds: {
    aggregate: 'sum(revenue)',
    table: "(SELECT * FROM sales WHERE outcome = 'Returned')",
    conditions: { Product, Store, Time: period('order_day') },
  },
  'Units Received': {
    aggregate: 'sum(units_received)',
    table: 'inventory',
    conditions: { Product, Time: period('day_key'), Depot: equal('depot') },
  },
};

/**
 * A cell of the sample by plain SQL: a measure at a tuple, under any tuple of the slicer. Undefined where that takes
 * more than SQL: at a calculated member, or at one that the measure's facts do not join.
 */
export async function cellBySql(
  database: Database,
  measure: Member,
  tuple: readonly Member[],
  slicer: readonly (readonly Member[])[],
): Promise<number | null | undefined> {
  if (!Object.hasOwn(MEASURES, measure.name)) return undefined;
  const { aggregate, table, conditions } = MEASURES[measure.name];
  const conditionOf = (member: Member) => conditions[member.hierarchy.uniqueName.slice(1, -1)];
  if ([tuple, ...slicer].flat().some((each) => each.isCalculated || !(each.isAll || conditionOf(each)))) {
    return undefined;
  }

  const at = (members: readonly Member[]) =>
    ['TRUE', ...members.flatMap((member) => (member.isAll ? [] : conditionOf(member)(member)))].join(' AND ');
  const where = `${at(tuple)} AND (${slicer.map(at).join(' OR ')})`;
  const { rows } = await database.execute(`SELECT CAST(${aggregate} AS DOUBLE), count(*) FROM ${table} WHERE ${where}`);
  const [value, factCount] = rows[0];
  return Number(factCount) === 0 ? null : (value as number | null);
}
